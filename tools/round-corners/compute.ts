import type { Figure } from '../../core/curve/shape.js';
import { filletShape } from '../../core/redraw/fillet/fillet.js';
import { roundFigure } from '../../core/redraw/round-corners.js';
import { edges, halvesOf } from '../common/edges.js';
import { nameLength } from '../common/lengths.js';
import { roundLength, typicalSize } from '../common/measures.js';
import { type Outcome, type SceneItem, blaming, nameLayers } from '../common/outcome.js';
import { type Layer, type Subject, areUnfilled, layerFor, layerForCoat, sayOf } from '../common/subject.js';
import type { Work } from '../common/tool.js';
import { warning } from '../common/warning.js';
import type { Sources } from '../sources/sources.js';
import { type PictureFacts, keepsStroke, readingOf, withSubjects } from '../sources/subjects.js';
import { hasMelted } from './melted.js';
import type { RoundCornersSettings } from './settings.js';

/** The automatic radius, as a share of the size. A fillet's is half the stem of regular lettering. */
const OF_SIZE = { fillet: 1 / 30, melt: 1 / 25 };

/** With every automatic value chosen. */
type Chosen = RoundCornersSettings & { radius: number; includeStrokes: boolean };

interface Task {
  subject: Subject;
  figure: Figure;
  item: Pick<SceneItem, 'form'> & { layer: Layer };
}

function taskFor(subject: Subject, figure: Figure, settings: Chosen): Task {
  const { method, corners, radius, unit } = settings;
  const [isFill, isStroked] = [figure.fills.length > 0, keepsStroke(subject, settings)];
  const placement = method === 'melt' && corners === 'inner' ? 'behind' : 'above';
  const layer = layerFor(subject, `rounded ${nameLength(radius, unit)}`, placement, isFill ? 'fill' : 'stroke');
  const form = isFill && !(isStroked && areUnfilled(subject.layers)) ? 'area' : 'line';
  return { subject, figure, item: { form, layer: { ...layer, ...(isStroked && { stroked: true }) } } };
}

/** Melting takes the fills as one. Fillets take each colour by itself, and open paths stay lines. */
function plan(subject: Subject, settings: Chosen, sources: Sources): Task[] {
  if (settings.method === 'melt')
    return subject.figure.fills.length > 0 ? [taskFor(subject, subject.figure, settings)] : [];
  const filleted = (figure: Figure): Task[] =>
    halvesOf(figure).flatMap((half) =>
      half.fills.length + half.curves.length > 0 ? taskFor(subject, half, settings) : [],
    );
  const { tracing } = readingOf(settings);
  const coats = settings.includeStrokes ? sources.coatsOf(subject.layers, tracing) : [];
  if (coats.length < 2) return filleted(subject.figure);
  return coats.flatMap((coat, i) =>
    filleted(coat.figure).map(({ item, ...task }) => ({
      ...task,
      item: { ...item, layer: layerForCoat(subject, item.layer.name, coat, i) },
    })),
  );
}

/** `drawn` are the tasks that gave a result. */
function whatIsMissing(subjects: readonly Subject[], drawn: readonly Task[], { method }: Chosen): string | false {
  const shown = new Set(drawn.map(({ subject }) => subject));
  const empty = subjects.filter((subject) => !shown.has(subject));
  if (empty.length === 0)
    return (
      method === 'melt' &&
      drawn.some(({ figure }) => figure.curves.length > 0) &&
      'Open paths are not rounded, so they are left out.'
    );
  return empty[0].figure.fills.length === 0
    ? sayOf(empty, ['has', 'have'], 'no closed shape to round.')
    : sayOf(empty, ['is', 'are'], 'too thin for this radius. Try a smaller one.');
}

async function round(subjects: readonly Subject[], settings: Chosen, { sources, steps }: Work): Promise<Outcome> {
  const { method, radius, corners, includeStrokes, hideOriginal } = settings;
  const tasks = subjects.flatMap((subject) => plan(subject, settings, sources));
  const results = await steps(tasks, ({ subject, figure }, onProgress) => {
    const options = { corners, tolerance: settings.tolerance ?? undefined, onProgress };
    return blaming(subject.layers, () =>
      method === 'melt'
        ? roundFigure(figure, radius, options)
        : filletShape(edges(figure, options.tolerance), radius, options),
    );
  });
  const drawn = tasks.filter((_, i) => results[i].pathData);
  const melted = method === 'melt' && tasks.find(({ figure }, i) => hasMelted(figure, results[i].pathData, radius));
  const keepsPaint = hideOriginal || subjects.some((subject) => keepsStroke(subject, settings));
  return {
    items: tasks.flatMap(({ item }, i) => (results[i].pathData ? { ...results[i], role: 'result', ...item } : [])),
    notice: warning(
      whatIsMissing(subjects, drawn, settings),
      melted &&
        `This radius removes or joins parts of ${nameLayers(melted.subject.layers)}. Rounding only the corners would keep them.`,
    ),
    chosen: { radius, includeStrokes },
    wish: keepsPaint ? { style: 'source' } : undefined,
  };
}

export function computeRoundCorners(asked: RoundCornersSettings, work: Work): Promise<Outcome<PictureFacts>> {
  const includeStrokes = asked.includeStrokes ?? (asked.method === 'melt' || !areUnfilled(work.sources.layers));
  return withSubjects({ ...asked, includeStrokes }, work, ({ subjects }) => {
    const radius = asked.radius ?? roundLength(OF_SIZE[asked.method] * typicalSize(subjects), asked.unit);
    return round(subjects, { ...asked, includeStrokes, radius }, work);
  });
}
