import type { SmoothResult } from '../../core/channel/result.js';
import type { Figure, Shape } from '../../core/curve/shape.js';
import { CORNER_ANGLE, simplifyShape } from '../../core/redraw/simplify/simplify.js';
import {
  NARROWEST,
  fittedItem,
  pathsAsDrawn,
  redrawnItems,
  showBlockage,
  widthAboveRoughness,
} from '../common/fitted.js';
import { UNITS, automaticLength, nameLength } from '../common/lengths.js';
import { type Outcome, type SceneItem, blaming } from '../common/outcome.js';
import { quickLength } from '../common/quick.js';
import { type SettingsOf, choice, number } from '../common/settings.js';
import type { Progress } from '../common/steps.js';
import { type Subject, areUnfilled, layerFor, layerForCoat } from '../common/subject.js';
import type { Tool, Work } from '../common/tool.js';
import { warning } from '../common/warning.js';
import { SCAN_SCHEMA, inkIn, inkOf, noInkNote, scanReading } from '../sources/scans.js';
import type { Reading, Sources } from '../sources/sources.js';
import { REPLACING_SCHEMA } from '../style/settings.js';

export const CLEAN_UP_SCHEMA = {
  unit: choice(UNITS),
  within: automaticLength(NARROWEST),
  /** In degrees. */
  cornerAngle: number(CORNER_ANGLE, { min: 0, max: 180 }),
  ...SCAN_SCHEMA,
  ...REPLACING_SCHEMA,
};

export type CleanUpSettings = SettingsOf<typeof CLEAN_UP_SCHEMA>;

/** A traced picture has no paint to pass on, but its ink has a colour. */
const inColour = (items: SceneItem[], color?: string): SceneItem[] =>
  color ? items.map((item) => ({ ...item, layer: { ...item.layer!, color, opacity: 1 } })) : items;

function cleaned(
  subject: Subject,
  { within, unit, cornerAngle }: CleanUpSettings & { within: number },
  sources: Sources,
  reading: Reading,
  onProgress: Progress,
): SceneItem[] {
  const name = `simplified ${nameLength(within, unit)}`;
  const redraw =
    (onProgress: Progress) =>
    (shape: Shape): SmoothResult =>
      simplifyShape(shape, within, { cornerAngle, onProgress });
  const itemsOf = (figure: Figure, report: Progress): SceneItem[] =>
    redrawnItems(subject, figure, name, redraw(report));
  const [layer] = subject.layers;
  const ink = inkIn(layer, reading);
  if (!ink && layer.parts.some(({ stroke }) => stroke)) {
    // Closed strokes that overlap are no one area, and keep their own paths.
    const items = areUnfilled([layer])
      ? fittedItem(
          redraw(onProgress)({ contours: pathsAsDrawn(subject.figure) }),
          'line',
          layerFor(subject, name, 'above', 'stroke'),
        )
      : itemsOf(subject.figure, onProgress);
    return items.map((item) => ({ ...item, layer: { ...item.layer!, stroked: true } }));
  }
  const coats = sources.coats(layer, reading.tracing);
  if (coats.length < 2) return inColour(itemsOf(subject.figure, onProgress), ink);
  // A trace in several colours keeps them, as a group with a result for each.
  return coats.flatMap((coat, i) =>
    inColour(
      itemsOf(coat.figure, (done) => onProgress((i + done) / coats.length)).map((item) => ({
        ...item,
        layer: layerForCoat(subject, item.layer!.name, coat, i),
      })),
      inkOf(coat.picture, reading),
    ),
  );
}

async function compute(settings: CleanUpSettings, { sources, steps }: Work): Promise<Outcome> {
  const reading = scanReading(settings);
  if (reading.tracing) await sources.tracePictures(reading.tracing, steps);
  const { layers, notice } = sources.usable(reading);
  if (layers.length === 0) return { items: [], notice };
  const subjects = layers.map((layer) => ({ layers: [layer], figure: sources.figure([layer], reading) }));
  const within = settings.within ?? widthAboveRoughness(subjects);
  const items = await steps(subjects, (subject, onProgress) =>
    blaming(subject.layers, () => cleaned(subject, { ...settings, within }, sources, reading, onProgress)),
  );
  return { items: items.flat(), notice: warning(noInkNote(layers, reading), notice?.text), chosen: { within } };
}

export const cleanUpTool: Tool<CleanUpSettings> = {
  id: 'clean-up',
  label: 'Clean up',
  group: 'redraw',
  summary: 'Redraw a rough trace with few nodes',
  emptyHint: 'Select a rough trace, a scan or a path with too many nodes.',
  schema: CLEAN_UP_SCHEMA,
  ...quickLength<CleanUpSettings>('within', ['2', '0.5']),
  styled: () => true,
  reading: (settings) => scanReading(settings),
  compute: (settings, work) => compute(settings, work).catch(showBlockage),
};
