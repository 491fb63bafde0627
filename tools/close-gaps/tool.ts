import { controlBounds } from '../../core/curve/shape.js';
import { extent } from '../../core/numeric/plane.js';
import { closeGaps } from '../../core/redraw/close-gaps.js';
import { median } from '../common/numbers.js';
import { type Outcome, blaming } from '../common/outcome.js';
import { quickLength } from '../common/quick.js';
import { type SettingsOf, flag, formerly } from '../common/settings.js';
import type { Tool, Work } from '../common/tool.js';
import { hint, warning } from '../common/warning.js';
import { groupWriter, mendedItems, mendedLayers } from '../intersections/layers.js';
import { farOutNote, precisionOf } from '../intersections/precision.js';
import { INTERSECTIONS_SCHEMA, gapFor } from '../intersections/settings.js';
import { AS_DRAWN } from '../sources/sources.js';
import { inBundles } from '../sources/targets.js';
import { REPLACING_SCHEMA } from '../style/settings.js';

export const CLOSE_GAPS_SCHEMA = {
  unit: INTERSECTIONS_SCHEMA.unit,
  gap: INTERSECTIONS_SCHEMA.gap,
  /** Each layer gets a result of its own, and not a place in one group. */
  keepsLayers: formerly(false, flag(true)),
  hideOriginal: REPLACING_SCHEMA.hideOriginal,
};

export type CloseGapsSettings = SettingsOf<typeof CLOSE_GAPS_SCHEMA>;

/** Each result lists all the layers, so more than this many go in one group. */
const MOST_APART = 50;

async function compute(settings: CloseGapsSettings, { sources, steps }: Work): Promise<Outcome> {
  const { layers, notice } = sources.usable(AS_DRAWN);
  if (layers.length === 0) return { items: [], notice };
  const drawings = inBundles(layers, 'loose').map((own) => ({
    own,
    outlines: own.flatMap((layer) => sources.outlines(layer)),
  }));
  const sizes = drawings.map(({ outlines }) => extent(controlBounds(outlines.map(({ shape }) => shape))));
  const gap = settings.gap ?? gapFor(median(sizes));
  const mended = await steps(drawings, ({ own, outlines }, onProgress) => {
    const shapes = outlines.map(({ shape }) => shape);
    const mending = blaming(own, () => closeGaps(shapes, gap, precisionOf(outlines), onProgress));
    const items = mending.places.length > 0 ? mendedItems(mending, outlines, groupWriter(own, 'closed')) : [];
    const owners = own.flatMap((layer) => sources.outlines(layer).map(() => layer));
    return {
      places: mending.places,
      items: settings.keepsLayers && own.length <= MOST_APART ? mendedLayers(items, owners) : items,
    };
  });
  const places = mended.flatMap((each) => each.places);
  const count = places.length;
  const nothing = count === 0 && 'No end stops short or runs over by this little. Try a larger gap.';
  const caution = warning(notice?.text, farOutNote(layers));
  return {
    items: mended.flatMap(({ items }) => items),
    markers: places.map(({ x, y }) => ({ x, y, glyph: 'dot' })),
    notice: caution
      ? warning(caution.text, nothing)
      : hint(nothing || `Mends ${count} ${count === 1 ? 'place' : 'places'}.`),
    chosen: { gap },
  };
}

export const closeGapsTool: Tool<CloseGapsSettings> = {
  id: 'close-gaps',
  label: 'Close gaps',
  group: 'construct',
  summary: 'Join the ends of lines that nearly meet',
  emptyHint: 'Select a line drawing to close its gaps.',
  schema: CLOSE_GAPS_SCHEMA,
  ...quickLength<CloseGapsSettings>('gap', ['2', '10']),
  reading: () => AS_DRAWN,
  compute,
};
