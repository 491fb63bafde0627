import type { Figure } from '../../core/curve/shape.js';
import { filletShape } from '../../core/redraw/fillet/fillet.js';
import { roundFigure } from '../../core/redraw/round-corners.js';
import type { LayerSnapshot } from '../../protocol/messages.js';
import { edges, halvesOf } from '../common/edges.js';
import { nameLength } from '../common/lengths.js';
import { roundLength, typicalSize, typicalThickness } from '../common/measures.js';
import { type Outcome, type SceneItem, blaming, nameLayers } from '../common/outcome.js';
import { type Layer, type Subject, areUnfilled, layerFor, layerForCoat, sayOf } from '../common/subject.js';
import type { Work } from '../common/tool.js';
import { warning } from '../common/warning.js';
import { readPart } from '../sources/read-part.js';
import type { Sources } from '../sources/sources.js';
import { type PictureFacts, keepsStroke, readingOf, withSubjects } from '../sources/subjects.js';
import { hasMelted } from './melted.js';
import type { RoundCornersSettings } from './settings.js';

/** The automatic radius, as a share of the strokes' width. A line has no width that tells, and goes by its size. */
const [OF_THICKNESS, OF_SIZE] = [0.3, 1 / 30];
/** In percent. More fills the crotches of bold type, and blots the junctions of light type. */
const INNER_SHARE = 50;

/** With every automatic value chosen. */
type Chosen = RoundCornersSettings & { radius: number; innerShare: number; includeStrokes: boolean };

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

/** A mask or a picture gives an outline that is no layer's own path. */
const canKeepStrokes = (layers: readonly LayerSnapshot[]): boolean =>
  layers.every(({ clips, pictures }) => clips.length === 0 && !pictures);

/** Melting takes the fills as one. Fillets take each colour by itself, and open paths stay lines. */
function plan(subject: Subject, settings: Chosen, sources: Sources): Task[] {
  if (settings.method === 'melt')
    return subject.figure.fills.length > 0 ? [taskFor(subject, subject.figure, settings)] : [];
  const filleted = (figure: Figure): Task[] =>
    halvesOf(figure).flatMap((half) =>
      half.fills.length + half.curves.length > 0 ? taskFor(subject, half, settings) : [],
    );
  const { layers } = subject;
  const isMixed =
    settings.keepsParts && keepsStroke(subject, settings) && !areUnfilled(layers) && canKeepStrokes(layers);
  const parts = isMixed
    ? layers.flatMap((layer) => layer.parts.map((part, i) => ({ part, member: layer.members?.[i] ?? layer })))
    : [];
  if (parts.length > 1)
    return parts.flatMap(({ part, member }) =>
      filleted(readPart(part, false, sources.origin)).map(({ item: { layer }, figure }): Task => {
        const form = part.filled && figure.fills.length > 0 ? 'area' : 'line';
        const own = {
          name: member.name,
          group: layer.name,
          styleSourceId: member.id,
          paint: form === 'area' ? 'fill' : 'stroke',
        } as const;
        return { subject, figure, item: { form, layer: { ...layer, ...own } } };
      }),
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
  const { method, radius, innerShare, corners, includeStrokes, hideOriginal } = settings;
  const tasks = subjects.flatMap((subject) => plan(subject, settings, sources));
  const results = await steps(tasks, ({ subject, figure }, onProgress) => {
    const options = { corners, tolerance: settings.tolerance ?? undefined, onProgress };
    return blaming(subject.layers, () =>
      method === 'melt'
        ? roundFigure(figure, radius, options)
        : filletShape(edges(figure, options.tolerance), radius, options, innerShare / 100),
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
    chosen: { radius, innerShare, includeStrokes },
    wish: keepsPaint ? { style: 'source' } : undefined,
  };
}

export function computeRoundCorners(asked: RoundCornersSettings, work: Work): Promise<Outcome<PictureFacts>> {
  const { layers } = work.sources;
  const isStroked = layers.some(({ parts }) => parts.some(({ stroke }) => stroke)) && canKeepStrokes(layers);
  const includeStrokes = asked.includeStrokes ?? (asked.method === 'melt' || !(isStroked || areUnfilled(layers)));
  return withSubjects({ ...asked, includeStrokes }, work, ({ subjects }) => {
    const isLineArt = !includeStrokes && areUnfilled(layers);
    const suited = (): number => {
      const thickness = isLineArt ? Infinity : typicalThickness(subjects);
      return Number.isFinite(thickness) ? OF_THICKNESS * thickness : OF_SIZE * typicalSize(subjects);
    };
    const radius = asked.radius ?? roundLength(suited(), asked.unit);
    const innerShare = asked.innerShare ?? (asked.radius === null ? INNER_SHARE : 100);
    return round(subjects, { ...asked, includeStrokes, radius, innerShare }, work);
  });
}
