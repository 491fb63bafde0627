// Runs Weight twice, with values that are measured once for the whole library.
import type { LayerSnapshot } from '../../protocol/messages.js';
import { namesProblem } from '../../protocol/variants.js';
import { type FamilyWeight, type Outcome, nameLayers } from '../common/outcome.js';
import { type Settings, loadSettings } from '../common/settings.js';
import type { Tool, Work } from '../common/tool.js';
import { hint, warning } from '../common/warning.js';
import { runTool } from '../run.js';
import { Sources } from '../sources/sources.js';
import { inBundles } from '../sources/targets.js';
import { weightTool } from '../weight/tool.js';
import { type Icon, iconsIn, spreadThrough } from './icons.js';
import { type FamilySettings, namesOf } from './settings.js';
import { sheetOf } from './sheet.js';

/** So many pieces of artwork are measured, and so many icons shown. More would slow every change of a setting. */
const [MEASURED, SHOWN] = [12, 3];
const DIRECTIONS = ['lighter', 'bolder'] as const;

export const WEIGHT_DEFAULTS = loadSettings(weightTool.schema, undefined);

const subsets = new WeakMap<Sources, Map<string, Sources>>();

/** Weight's outcome for some of the layers. Their figures are kept for the next change of a setting. */
function weigh(layers: readonly LayerSnapshot[], settings: Settings, work: Work): Promise<Outcome> {
  const known = subsets.get(work.sources) ?? new Map<string, Sources>();
  const key = layers.map(({ id }) => id).join();
  const sources = known.get(key) ?? new Sources(layers, work.sources.origin);
  subsets.set(work.sources, known.set(key, sources));
  return runTool(weightTool as Tool, settings, { ...work, sources });
}

const layersOf = (icons: readonly Icon[]): LayerSnapshot[] => icons.flatMap(({ layers }) => layers);

/** Weight's settings for each direction, with nothing left to be chosen icon by icon. */
async function measure(icons: readonly Icon[], settings: FamilySettings, work: Work): Promise<Settings[]> {
  const sample = spreadThrough(inBundles(layersOf(icons)), MEASURED).flat();
  const all: Settings[] = [];
  for (const direction of DIRECTIONS) {
    const asked = { ...WEIGHT_DEFAULTS, direction, amount: settings[direction], unit: settings.unit };
    all.push({ ...asked, ...(await weigh(sample, asked, work)).chosen });
  }
  return all;
}

export async function computeFamily(settings: FamilySettings, work: Work): Promise<Outcome> {
  const names = namesOf(settings);
  const badName = namesProblem(names);
  if (badName) return { items: [], notice: { tone: 'error', text: badName } };
  const { icons, problems } = iconsIn(work.sources.layers, names);
  const passed = problems.length > 1 ? `${problems[0]} ${problems.length - 1} more passed over.` : problems[0];
  if (icons.length === 0) return { items: [], notice: warning(passed) };

  const due = icons.filter(({ missing }) => missing.length > 0);
  const shown = spreadThrough(due.length > 0 ? due : icons, SHOWN);
  const measured = await measure(icons, settings, work);
  const isSample = !work.whole && due.length > shown.length;
  const outcomes: Outcome[] = [];
  const weights: FamilyWeight[] = [];
  for (const [i, name] of names.others.entries()) {
    const lacking = due.filter(({ missing }) => missing.includes(name));
    const drawn = isSample ? shown : icons.filter((icon) => shown.includes(icon) || icon.missing.includes(name));
    outcomes.push(await weigh(layersOf(drawn), measured[i], work));
    weights.push({ name, iconIds: lacking.map(({ id }) => id), tool: weightTool.id, settings: measured[i] });
  }
  const written = weights.flatMap(({ name }, i) => {
    const ids = new Set(layersOf(due.filter(({ missing }) => missing.includes(name))).map(({ id }) => id));
    const own = outcomes[i].items.filter(({ layer }) => ids.has(layer?.anchorId ?? ''));
    return own.map((item) => ({ ...item, unseen: true, variant: name }));
  });
  const regular = await weigh(layersOf(shown), { ...measured[1], amount: 0 }, work);
  const sheet = sheetOf(shown, [outcomes[0].items, regular.items, outcomes[1].items]);
  const warned = outcomes.find(({ notice }) => notice && notice.tone !== 'hint')?.notice?.text;
  return {
    ...sheet,
    items: [...sheet.items, ...written],
    ...(isSample && { isSample }),
    family: { property: names.property, regular: names.regular, weights },
    chosen: { lighter: measured[0].amount, bolder: measured[1].amount },
    notice:
      warning(passed, warned) ??
      hint(due.length === 0 && `${nameLayers(icons)} ${icons.length > 1 ? 'have' : 'has'} these weights already.`) ??
      hint(due.length > shown.length && `Showing ${shown.length} of ${due.length.toLocaleString('en')} icons.`),
  };
}
