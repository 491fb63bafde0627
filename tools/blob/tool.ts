import { fitBarrierToFigure } from '../../core/channel/support.js';
import { fittedItem, longerSideOf, roundWidth, showBlockage } from '../common/fitted.js';
import { UNITS, automaticLength } from '../common/lengths.js';
import { type Outcome, blaming } from '../common/outcome.js';
import { quickLength } from '../common/quick.js';
import { type SettingsOf, choice, formerly, number } from '../common/settings.js';
import { layerFor } from '../common/subject.js';
import type { Tool, Work } from '../common/tool.js';
import { STYLE_SCHEMA } from '../style/settings.js';

/** The automatic padding, as a share of the artwork's longer side. */
const OF_SIZE = 1 / 20;
const AS_PAINTED = { includeStrokes: true };

export const BLOB_SCHEMA = {
  unit: choice(UNITS),
  padding: formerly(0, automaticLength(0)),
  /** In percent. */
  smoothness: number(50, { min: 0, max: 100 }),
  ...STYLE_SCHEMA,
};

export type BlobSettings = SettingsOf<typeof BLOB_SCHEMA>;

async function compute(settings: BlobSettings, { sources, steps }: Work): Promise<Outcome> {
  const { layers, notice } = sources.usable(AS_PAINTED);
  if (layers.length === 0) return { items: [], notice };
  const subject = { layers, figure: sources.figure(layers, AS_PAINTED) };
  const padding = settings.padding ?? roundWidth(OF_SIZE * longerSideOf([subject]));
  const smoothness = settings.smoothness / 100;
  const [blob] = await steps([subject.figure], (figure, onProgress) =>
    blaming(layers, () => fitBarrierToFigure(figure, { smoothness, padding, onProgress })),
  );
  return { items: fittedItem(blob, 'area', layerFor(subject, 'blob', 'behind', 'fill')), notice, chosen: { padding } };
}

export const blobTool: Tool<BlobSettings> = {
  id: 'blob',
  label: 'Blob',
  group: 'add',
  summary: 'One soft shape behind everything',
  emptyHint: 'Select a logo or any shapes to put a blob behind them.',
  schema: BLOB_SCHEMA,
  ...quickLength<BlobSettings>('padding', ['12', '3 mm']),
  styled: () => true,
  reading: () => AS_PAINTED,
  compute: (settings, work) => compute(settings, work).catch(showBlockage),
};
