export interface Parameter {
  name: string;
  key: string;
  description?: string;
  allowFreeform?: boolean;
  optional?: boolean;
}

export interface MenuItem {
  name?: string;
  command?: string;
  separator?: boolean;
  menu?: MenuItem[];
  parameters?: Parameter[];
  parameterOnly?: boolean;
}

export interface Manifest extends MenuItem {
  id?: string;
  api?: string;
  main?: string;
  ui?: string;
  editorType?: string[];
  documentAccess?: string;
  networkAccess?: { allowedDomains: string[] };
  relaunchButtons?: { command: string; name: string; multipleSelection?: boolean }[];
}

export interface Command {
  name: string;
  command: string;
  parameters: Parameter[];
  /** The command cannot run without its parameters. */
  parameterOnly: boolean;
}

/** The menu's commands. A plugin with no menu has one, with the empty name that `figma.command` then gives. */
export function commandsOf(item: MenuItem): Command[] {
  if (item.menu) return item.menu.filter(({ separator }) => !separator).flatMap(commandsOf);
  const { name = 'Plugin', command = '', parameters = [], parameterOnly = true } = item;
  return [{ name, command, parameters, parameterOnly: parameters.length > 0 && parameterOnly }];
}

export function checkManifest(manifest: Manifest): void {
  const rules: [boolean, string][] = [
    [!!manifest.name && !!manifest.main, 'a name and a main script'],
    [manifest.api === '1.0.0', 'api "1.0.0"'],
    [!!manifest.editorType?.includes('figma'), 'the editorType "figma"'],
    [manifest.documentAccess === 'dynamic-page', 'documentAccess "dynamic-page"'],
    [manifest.networkAccess?.allowedDomains.join() === 'none', 'allowedDomains ["none"]'],
  ];
  for (const [holds, need] of rules) if (!holds) throw new Error(`The manifest needs ${need}`);
}
