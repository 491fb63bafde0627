import { fitChannel } from '../../core/channel/fit-channel.js';
import type { SmoothResult } from '../../core/channel/result.js';
import { smoothWithin } from '../../core/channel/smooth-within.js';
import { fitBarrierToFigure } from '../../core/channel/support.js';
import type { Contour } from '../../core/curve/shape.js';
import { EquidistError } from '../../core/errors.js';
import type { LayerSnapshot } from '../../protocol/messages.js';
import { edges } from '../common/edges.js';
import { nameLength } from '../common/lengths.js';
import { type Outcome, type SceneItem, blaming } from '../common/outcome.js';
import { type Layer, type Subject, layerFor } from '../common/subject.js';
import type { Progress, Work } from '../common/tool.js';
import type { SmoothSettings } from './settings.js';

export const READING = { includeStrokes: false };
/** In px. A result is the curve itself, not a stand-in for another, so this only keeps its decimals. */
const WRITTEN_TO = 0.001;

function item({ pathData, nodes }: SmoothResult, form: SceneItem['form'], layer: Layer): SceneItem[] {
  return pathData ? [{ role: 'result', form, pathData, nodes, tolerance: WRITTEN_TO, layer }] : [];
}

function near(subject: Subject, { within, unit }: SmoothSettings, onProgress: Progress): SceneItem[] {
  const { fills, curves } = subject.figure;
  const layer = (paint: Layer['paint']): Layer =>
    layerFor(subject, `smooth ${nameLength(within, unit)}`, 'above', paint);
  return [
    ...item(smoothWithin(edges({ fills, curves: [] }), within, { onProgress }), 'area', layer('fill')),
    ...item(smoothWithin(edges({ fills: [], curves }), within, { onProgress }), 'line', layer('stroke')),
  ];
}

function between(subject: Subject, { clearance }: SmoothSettings, onProgress: Progress): SceneItem[] {
  const [left, right] = wallsOf(subject).map((wall) => ({ contours: [wall] }));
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
function wallsOf({ figure }: Subject): Contour[] {
  return [...figure.fills.map(({ shape }) => shape), ...figure.curves].flatMap(({ contours }) => contours);
}

/** The error names its place relative to the scene, which means nothing to the user. A mark shows it instead. */
function showBlockage(error: unknown): Outcome {
  if (!(error instanceof EquidistError) || !error.at) throw error;
  const text = error.message.replace(/ at \([-\d.e+]+, [-\d.e+]+\)/, ' at the red cross');
  return { items: [], markers: [{ ...error.at, glyph: 'cross' }], notice: { tone: 'error', text } };
}

export async function computeSmooth(settings: SmoothSettings, { sources, steps }: Work): Promise<Outcome> {
  const { layers, notice } = sources.usable(READING);
  if (layers.length === 0) return { items: [], notice };
  const subjectOf = (some: LayerSnapshot[]): Subject => ({ layers: some, figure: sources.figure(some, READING) });
  const subjects = settings.mode === 'near' ? layers.map((layer) => subjectOf([layer])) : [subjectOf(layers)];
  const walls = settings.mode === 'between' ? wallsOf(subjects[0]).length : 2;
  if (walls !== 2) {
    const text = `Select two paths as walls, or one ring. This selection has ${walls} ${walls === 1 ? 'path' : 'paths'}.`;
    return { items: [], notice: { tone: 'warning', text } };
  }
  const solve = { near, between, beside }[settings.mode];
  try {
    const items = await steps(subjects, (subject, onProgress) =>
      blaming(subject.layers, () => solve(subject, settings, onProgress)),
    );
    return { items: items.flat(), notice };
  } catch (error) {
    return showBlockage(error);
  }
}
