export interface Parameter {
  name: string;
  key: string;
  description?: string;
  allowFreeform?: boolean;
  optional?: boolean;
}

interface MenuItem {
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

const FIELDS =
  `name id api main ui editorType documentAccess networkAccess menu parameters parameterOnly relaunchButtons
  permissions capabilities enableProposedApi enablePrivatePluginApi build codegenLanguages codegenPreferences`.split(
    /\s+/,
  );

const isWhole = ({ separator, name, command, menu }: MenuItem): boolean =>
  !!separator || (!!name && (menu ? menu.every(isWhole) : !!command));

const areInOrder = (parameters: Parameter[]): boolean =>
  new Set(parameters.map(({ key }) => key)).size === parameters.length &&
  parameters.every(({ name, key, optional }, i) => name && key && (optional || !parameters[i - 1]?.optional));

export function checkManifest(manifest: Manifest): void {
  const rules: [boolean, string][] = [
    [!!manifest.name && !!manifest.main, 'a name and a main script'],
    [manifest.api === '1.0.0', 'api "1.0.0"'],
    [!!manifest.editorType?.includes('figma'), 'the editorType "figma"'],
    [manifest.documentAccess === 'dynamic-page', 'documentAccess "dynamic-page"'],
    [manifest.networkAccess?.allowedDomains.join() === 'none', 'allowedDomains ["none"]'],
    [Object.keys(manifest).every((field) => FIELDS.includes(field)), 'only fields that Figma knows'],
    [(manifest.menu ?? []).every(isWhole), 'a name, and a command or a menu, in each menu item'],
    [
      commandsOf(manifest).every(({ parameters }) => areInOrder(parameters)),
      'named parameters with distinct keys, optional ones last',
    ],
    [
      (manifest.relaunchButtons ?? []).every(({ name, command }) => name && command),
      'a name and a command in each relaunch button',
    ],
  ];
  for (const [holds, need] of rules) if (!holds) throw new Error(`The manifest needs ${need}`);
}
