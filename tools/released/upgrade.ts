// Brings what earlier releases stored to the present format.
import { type Settings, type Stored, areAccepted, loadSettings, storeSettings } from '../common/settings.js';
import { type FormerTool, VERSION_1 } from './version-1.js';

function formerTool(tool: string, stored: unknown): FormerTool | undefined {
  return (stored as Partial<Stored> | null | undefined)?.version === 1 ? VERSION_1.get(tool) : undefined;
}

/** A result's tool and stored settings. What cannot be understood is given back as it is. */
export function upgradeRecord(tool: string, stored: unknown): { tool: string; stored: unknown } {
  const former = formerTool(tool, stored);
  if (!former || !areAccepted(former.schema, (stored as Stored).values)) return { tool, stored };
  const heir = former.heirOf(loadSettings(former.schema, stored) as never);
  return { tool: heir.tool, stored: storeSettings(heir.values) };
}

/** Version 1 never saved “Hide the original”, so a job that needs it has it again. Melting never did. */
const needsHiding = (tool: string, { method }: Settings): boolean =>
  ['clean-up', 'close-gaps', 'taper'].includes(tool) || method === 'fillet';

function heirsOf(former: FormerTool, stored: Stored): [string, Stored][] {
  const old = loadSettings(former.schema, stored);
  const { tool, schema, values } = former.heirOf(old as never);
  const others = former.others.map(([other, fields, keys]): [string, Stored] => {
    const taken = (keys?.filter((key) => key in Object(stored.values)) ?? Object.keys(fields)).filter((key) =>
      fields[key].accepts(old[key]),
    );
    const given = Object.fromEntries(taken.map((key) => [key, old[key]]));
    return [other, storeSettings({ ...loadSettings(fields, undefined), ...given })];
  });
  // Unlike a record, saved settings take today's defaults for what came later.
  const fresh = loadSettings(schema, undefined);
  return [
    ...others,
    [tool, storeSettings({ ...fresh, ...values, ...(needsHiding(tool, values) && { hideOriginal: true }) })],
  ];
}

/** The entries that older saved settings give, by tool. A tool that has saved its own since gets none. */
export function upgradeSaved(saved: Record<string, unknown>): Record<string, Stored> {
  const entries = Object.entries(saved).flatMap(([tool, stored]) => {
    const former = formerTool(tool, stored);
    return former ? heirsOf(former, stored as Stored) : [];
  });
  return Object.fromEntries(entries.filter(([tool]) => saved[tool] === undefined || formerTool(tool, saved[tool])));
}
