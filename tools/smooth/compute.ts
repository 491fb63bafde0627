import { fitChannel } from '../../core/channel/fit-channel.js';
import type { SmoothResult } from '../../core/channel/result.js';
import { smoothShape } from '../../core/channel/smooth-within.js';
import { fitBarrierToFigure } from '../../core/channel/support.js';
import { type Contour, type Figure, type Shape, shapesOf } from '../../core/curve/shape.js';
import { EquidistError } from '../../core/errors.js';
import { simplifyShape } from '../../core/redraw/simplify/simplify.js';
import type { LayerSnapshot } from '../../protocol/messages.js';
import { edges } from '../common/edges.js';
import { nameLength } from '../common/lengths.js';
import { type Outcome, type SceneItem, blaming } from '../common/outcome.js';
import { type Layer, type Subject, areUnfilled, layerFor, layerForCoat } from '../common/subject.js';
import type { Progress, Work } from '../common/tool.js';
import type { Sources } from '../sources/sources.js';
import { paddingFor, widthFor } from './lengths.js';
import { type SmoothSettings, readingOf } from './settings.js';

/** In px. A result is the curve itself, not a stand-in for another, so this only keeps its decimals. */
const WRITTEN_TO = 0.001;

function item({ pathData, nodes }: SmoothResult, form: SceneItem['form'], layer: Layer): SceneItem[] {
  return pathData ? [{ role: 'result', form, pathData, nodes, tolerance: WRITTEN_TO, layer }] : [];
}

/** With the automatic lengths chosen. */
type FullSettings = SmoothSettings & Record<'within' | 'padding', number>;

/** The fills and the open paths, each redrawn by itself. */
function redrawn(
  subject: Subject,
  { fills, curves }: Figure,
  { mode, within, unit, cornerAngle, keepsForm }: FullSettings,
  onProgress: Progress,
): SceneItem[] {
  const isSimplified = mode === 'simplify';
  const redraw = (shape: Shape): SmoothResult =>
    isSimplified
      ? simplifyShape(shape, within, { cornerAngle, onProgress })
      : smoothShape(shape, within, keepsForm, { onProgress });
  const what = `${isSimplified ? 'simplified' : 'smooth'} ${nameLength(within, unit)}`;
  const parts = subject.layers.flatMap((layer) => layer.parts);
  const stroked = isSimplified && parts.some(({ stroke }) => stroke) && { stroked: true as const };
  const layer = (paint: Layer['paint']): Layer => ({ ...layerFor(subject, what, 'above', paint), ...stroked });
  const isLineArt = stroked && areUnfilled(subject.layers);
  // Closed strokes that overlap are no one area, and keep their own paths.
  if (isLineArt) return item(redraw({ contours: wallsOf({ fills, curves }) }), 'line', layer('stroke'));
  return [
    ...item(redraw(edges({ fills, curves: [] })), 'area', layer('fill')),
    ...item(redraw(edges({ fills: [], curves })), 'line', layer('stroke')),
  ];
}

/** A trace in several colours keeps them, as a group with a result for each. */
function simplified(subject: Subject, settings: FullSettings, onProgress: Progress, sources: Sources): SceneItem[] {
  const [layer] = subject.layers;
  const coats = layer.parts.some(({ stroke }) => stroke) ? [] : sources.coats(layer);
  if (coats.length < 2) return redrawn(subject, subject.figure, settings, onProgress);
  return coats.flatMap((coat, i) =>
    redrawn(subject, coat.figure, settings, (done) => onProgress((i + done) / coats.length)).map((made) => ({
      ...made,
      layer: layerForCoat(subject, made.layer!.name, coat, i),
    })),
  );
}

const near = (subject: Subject, settings: FullSettings, onProgress: Progress): SceneItem[] =>
  redrawn(subject, subject.figure, settings, onProgress);

function blob(subject: Subject, { smoothness, padding }: FullSettings, onProgress: Progress): SceneItem[] {
  const result = fitBarrierToFigure(subject.figure, { smoothness: smoothness / 100, padding, onProgress });
  return item(result, 'area', layerFor(subject, 'blob', 'behind', 'fill'));
}

function between(subject: Subject, { clearance }: SmoothSettings, onProgress: Progress): SceneItem[] {
  const [left, right] = wallsOf(subject.figure).map((wall) => ({ contours: [wall] }));
  return item(
    fitChannel(left, right, { clearance, onProgress }),
    'line',
    layerFor(subject, 'channel', 'above', 'stroke'),
  );
}

function beside(subject: Subject, { side, smoothness }: SmoothSettings, onProgress: Progress): SceneItem[] {
  const result = fitBarrierToFigure(subject.figure, { side, smoothness: smoothness / 100, onProgress });
  if (side === 'outside') return item(result, 'area', layerFor(subject, 'blob', 'behind', 'fill'));
  const isArea = side === 'inside';
  const layer = layerFor(subject, `smooth ${side}`, 'above', isArea ? 'fill' : 'stroke');
  return item(result, isArea ? 'area' : 'line', layer).map((made) => ({ ...made, inset: isArea }));
}

/** The paths as drawn: two closed walls, one inside the other, must not be united. */
function wallsOf(figure: Figure): Contour[] {
  return shapesOf(figure).flatMap(({ contours }) => contours);
}

/** The error names its place relative to the scene, which means nothing to the user. A mark shows it instead. */
function showBlockage(error: unknown): Outcome {
  if (!(error instanceof EquidistError) || !error.at) throw error;
  const text = error.message.replace(/ at \([-\d.e+]+, [-\d.e+]+\)/, ' at the red cross');
  return { items: [], markers: [{ ...error.at, glyph: 'cross' }], notice: { tone: 'error', text } };
}

export async function computeSmooth(asked: SmoothSettings, { sources, steps }: Work): Promise<Outcome> {
  const { mode } = asked;
  const reading = readingOf(asked);
  const { layers, notice } = sources.usable(reading);
  if (layers.length === 0) return { items: [], notice };
  const subjectOf = (some: LayerSnapshot[]): Subject => ({ layers: some, figure: sources.figure(some, reading) });
  const redraws = mode === 'simplify' || mode === 'near';
  const subjects = redraws ? layers.map((layer) => subjectOf([layer])) : [subjectOf(layers)];
  const walls = mode === 'between' ? wallsOf(subjects[0].figure).length : 2;
  if (walls !== 2) {
    const text = `Select two paths as walls, or one ring. This selection has ${walls} ${walls === 1 ? 'path' : 'paths'}.`;
    return { items: [], notice: { tone: 'warning', text } };
  }
  const figures = subjects.map(({ figure }) => figure);
  const chosen = {
    ...(redraws && { within: asked.within ?? widthFor(figures, mode) }),
    ...(mode === 'blob' && { padding: asked.padding ?? paddingFor(figures) }),
  };
  const settings = { ...asked, within: 0, padding: 0, ...chosen };
  const solve = { simplify: simplified, near, between, beside, blob }[mode];
  try {
    const items = await steps(subjects, (subject, onProgress) =>
      blaming(subject.layers, () => solve(subject, settings, onProgress, sources)),
    );
    return { items: items.flat(), notice, chosen };
  } catch (error) {
    return showBlockage(error);
  }
}
