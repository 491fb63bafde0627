import { LONGEST, PX_PER, UNITS } from '../common/lengths.js';
import type { Outcome } from '../common/outcome.js';
import { quickLength } from '../common/quick.js';
import { type SettingsOf, choice, flag, number, startingAt } from '../common/settings.js';
import type { Subject } from '../common/subject.js';
import type { Tool, Work } from '../common/tool.js';
import { distanceOf } from '../growth/distance.js';
import { CUT_LINE, raised } from '../growth/finish.js';
import { bladeRadiusOf, grow } from '../growth/grow.js';
import { GROWTH_SCHEMA, growthFields, growthOf } from '../growth/settings.js';
import { type PictureFacts, type Selected, readingOf, withSubjects } from '../sources/subjects.js';
import { cutDrawingOf } from './kerf.js';

/** The automatic distance of a line round artwork, as a share of its size. */
const OF_SIZE = 1 / 30;
export const CUT_LINE_GROWTH = { onePiece: true };

export const CUT_LINE_SCHEMA = {
  ...growthFields('distance', 'bladeRadius', 'join', 'miterLimit', 'picture', 'threshold'),
  layers: startingAt('united', GROWTH_SCHEMA.layers),
  style: startingAt('line', GROWTH_SCHEMA.style),
  /** A drawing of closed, unfilled paths counts as parts and holes, and is made up for the kerf. */
  regions: flag(true),
  /** In px: the strip that the cutter takes away, at first that of a usual laser. It suits the machine, not the artwork. */
  kerf: number(0.2 * PX_PER.mm, { min: -2 * LONGEST, max: 2 * LONGEST }),
  kerfUnit: startingAt('mm', choice(UNITS)),
};

export type CutLineSettings = SettingsOf<typeof CUT_LINE_SCHEMA>;

/** Parts grow and holes shrink by half the kerf. The lines go on top, where they show. */
async function forKerf(subjects: readonly Subject[], settings: CutLineSettings, work: Work): Promise<Outcome> {
  const { kerf, kerfUnit: unit } = settings;
  const growth = { ...growthOf(settings), onePiece: false, byColour: false, distance: kerf / 2, unit };
  const outcome = await grow({ subjects, hasBackground: false }, growth, work);
  const owners = new Map(subjects.map((subject) => [subject.layers[0].id, subject]));
  const items = outcome.items.map((item) => (item.layer ? raised(item, owners.get(item.layer.sourceIds[0])!) : item));
  return { ...outcome, items };
}

async function roundArtwork(selected: Selected, settings: CutLineSettings, work: Work): Promise<Outcome> {
  const asked = growthOf(settings, CUT_LINE_GROWTH);
  const growth = { ...asked, distance: distanceOf(asked, selected.subjects, OF_SIZE) };
  const chosen = { distance: growth.distance, bladeRadius: bladeRadiusOf(growth, selected.subjects) };
  return { ...(await grow(selected, growth, work, 'cut line')), chosen };
}

function compute(settings: CutLineSettings, work: Work): Promise<Outcome<PictureFacts>> {
  return withSubjects(growthOf(settings), work, async (selected) => {
    const drawings = (settings.regions ? selected.subjects : []).flatMap(({ layers }) => {
      const figure = cutDrawingOf(work.sources, layers);
      return figure ? [{ layers, figure }] : [];
    });
    const isKerf = drawings.length === selected.subjects.length;
    const outcome = await (isKerf ? forKerf(drawings, settings, work) : roundArtwork(selected, settings, work));
    return settings.style === 'line' ? { ...outcome, wish: { color: CUT_LINE.color } } : outcome;
  });
}

export const cutLineTool: Tool<CutLineSettings, PictureFacts> = {
  id: 'cut-line',
  label: 'Cut line',
  group: 'add',
  summary: 'One smooth line for a blade, or the kerf for a laser',
  emptyHint: 'Select artwork to cut round, or a drawing of closed lines for a laser.',
  schema: CUT_LINE_SCHEMA,
  ...quickLength<CutLineSettings>('distance', ['3 mm', '0.1 mm'], (px) => ({ kerf: 2 * px })),
  styled: () => true,
  asOneShape: { layers: 'united' },
  reading: (settings) => readingOf(growthOf(settings)),
  compute,
};
