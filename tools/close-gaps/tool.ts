import { controlBounds } from '../../core/curve/shape.js';
import { extent } from '../../core/numeric/plane.js';
import { closeGaps } from '../../core/redraw/close-gaps.js';
import { type Outcome, blaming } from '../common/outcome.js';
import { quickLength } from '../common/quick.js';
import type { SettingsOf } from '../common/settings.js';
import type { Tool, Work } from '../common/tool.js';
import { hint, warning } from '../common/warning.js';
import { groupWriter, mendedItems } from '../intersections/layers.js';
import { farOutNote, precisionOf } from '../intersections/precision.js';
import { INTERSECTIONS_SCHEMA, gapFor } from '../intersections/settings.js';
import { AS_DRAWN } from '../sources/sources.js';
import { REPLACING_SCHEMA } from '../style/settings.js';

export const CLOSE_GAPS_SCHEMA = {
  unit: INTERSECTIONS_SCHEMA.unit,
  gap: INTERSECTIONS_SCHEMA.gap,
  hideOriginal: REPLACING_SCHEMA.hideOriginal,
};

export type CloseGapsSettings = SettingsOf<typeof CLOSE_GAPS_SCHEMA>;

async function compute(settings: CloseGapsSettings, { sources, steps }: Work): Promise<Outcome> {
  const { layers, notice } = sources.usable(AS_DRAWN);
  if (layers.length === 0) return { items: [], notice };
  const outlines = layers.flatMap((layer) => sources.outlines(layer));
  const drawn = outlines.map(({ shape }) => shape);
  const gap = settings.gap ?? gapFor(extent(controlBounds(drawn)));
  const [mending] = await steps([drawn], (shapes, onProgress) =>
    blaming(layers, () => closeGaps(shapes, gap, precisionOf(outlines), onProgress)),
  );
  const count = mending.places.length;
  const nothing = count === 0 && 'No end stops short or runs over by this little. Try a larger gap.';
  const caution = warning(notice?.text, farOutNote(layers));
  return {
    items: count > 0 ? mendedItems(mending, outlines, groupWriter(layers, 'closed')) : [],
    markers: mending.places.map(({ x, y }) => ({ x, y, glyph: 'dot' })),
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
