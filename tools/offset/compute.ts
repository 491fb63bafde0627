import { readPath } from '../../core/curve/read-path.js';
import { boxesOfFigure } from '../../core/offset/certificate.js';
import { offsetFigure } from '../../core/offset/offset.js';
import type { EllipticalPen, OffsetResult } from '../../core/offset/options.js';
import { parallelOfFigure } from '../../core/offset/parallel.js';
import { filletShape } from '../../core/redraw/fillet/fillet.js';
import { onePieceOffset } from '../../core/redraw/one-piece.js';
import { roundFigure } from '../../core/redraw/round-corners.js';
import { edges } from '../common/edges.js';
import { PX_PER } from '../common/lengths.js';
import { type Outcome, type SceneItem, blaming } from '../common/outcome.js';
import { proofItem, proofSize } from '../common/proof.js';
import { type Subject, layerFor } from '../common/subject.js';
import type { Progress, Work } from '../common/tool.js';
import { hint, warning } from '../common/warning.js';
import type { Coat } from '../sources/coats.js';
import { overBackground, raised, withCutLine } from './finish.js';
import { cutDrawingOf } from './kerf.js';
import { withLengths } from './lengths.js';
import { type PictureFacts, whatHasMelted, whatIsMissing, whatIsNotProven, whatToKnow } from './notices.js';
import { type Task, keepsStroke, planCoats, planTasks, splitsByColour } from './plan.js';
import { CUT_LINE, STICKER_WHITE } from './presets.js';
import { type FullSettings, type OffsetSettings, hasOvalPen, readingOf } from './settings.js';

/** In px: half of a usual laser's cut of 0.2 mm. */
const HALF_KERF = 0.1 * PX_PER.mm;

/** The pen for one ring, or for the whole distance. */
function penFor(x: number, settings: FullSettings): number | EllipticalPen {
  const { distance, distanceY, penAngle } = settings;
  if (!hasOvalPen(settings)) return x;
  return { x, y: distanceY! * (distance === 0 ? 1 : x / Math.abs(distance)), angle: -penAngle };
}

function run(
  { subject, operation, figure, distance }: Task,
  settings: FullSettings,
  onProgress: Progress,
): OffsetResult {
  const { join, miterLimit, cap, corners, tolerance, bladeRadius } = settings;
  const fillHoles = operation === 'offset' && settings.fillHoles;
  const options = { join, miterLimit, cap, corners, fillHoles, tolerance: tolerance ?? undefined, onProgress };
  const operations = {
    offset: () => offsetFigure(figure, penFor(distance, settings), options),
    onePiece: () => onePieceOffset(figure, distance, bladeRadius, options),
    parallel: () => parallelOfFigure(figure, distance, { ...options, crossings: settings.crossings }),
    fillet: () => filletShape(edges(figure, options.tolerance), distance, options),
    round: () => roundFigure(figure, distance, options),
  };
  return blaming(subject.layers, operations[operation]);
}

function wishOf(settings: FullSettings, subjects: readonly Subject[]): Outcome['wish'] {
  if (settings.style === 'line' && (settings.onePiece || settings.regions)) return { color: CUT_LINE.color };
  if (settings.preset === 'sticker') return { color: STICKER_WHITE };
  const hasCoats = splitsByColour(settings) && (settings.mode !== 'fillet' || settings.hideOriginal);
  return hasCoats || subjects.some((subject) => keepsStroke(subject, settings)) ? { style: 'source' } : undefined;
}

/** One item for each subject, with the boxes of all its rings. */
async function prove(
  tasks: readonly Task[],
  results: readonly SceneItem[],
  { distance, steps: rings, fillHoles, writeProof }: FullSettings,
  steps: Work['steps'],
): Promise<SceneItem[]> {
  const size = proofSize(
    results.map(({ pathData }) => readPath(pathData)),
    distance / rings,
  );
  const proofs = await steps(tasks, (task, onProgress) =>
    blaming(task.subject.layers, () => boxesOfFigure(task.figure, task.distance, { size, fillHoles, onProgress })),
  );
  const bySubject = new Map<Subject, number[]>();
  tasks.forEach(({ subject }, i) => bySubject.set(subject, [...(bySubject.get(subject) ?? []), ...proofs[i].boxes]));
  return [...bySubject]
    .filter(([, boxes]) => boxes.length > 0)
    .map(([subject, boxes]) =>
      proofItem(boxes, writeProof ? layerFor(subject, 'proof', 'above', 'stroke') : undefined),
    );
}

export async function computeOffset(asked: OffsetSettings, { sources, steps }: Work): Promise<Outcome<PictureFacts>> {
  const reading = readingOf(asked);
  const traces = reading.tracing ? await sources.tracePictures(reading.tracing, steps) : [];
  const data = { hasBackground: traces.some(({ hasBackground }) => hasBackground) };
  const usable = sources.usable(reading);
  if (usable.layers.length === 0) return { items: [], data, notice: usable.notice };

  const sets = asked.layers === 'united' ? [usable.layers] : usable.layers.map((layer) => [layer]);
  const cutDrawings =
    asked.regions && asked.mode === 'offset' ? sets.map((layers) => cutDrawingOf(sources, layers)) : [null];
  const isKerf = cutDrawings.every(Boolean);
  const subjects = sets.map((layers, i): Subject => ({
    layers,
    figure: isKerf ? cutDrawings[i]! : sources.figure(layers, reading),
  }));
  const settings = withLengths(
    isKerf ? { ...asked, onePiece: false, byColour: false, distance: asked.distance ?? HALF_KERF } : asked,
    subjects,
  );
  const coatsOf = ({ layers }: Subject): Coat[] => layers.flatMap((layer) => sources.coats(layer, reading.tracing));
  const tasks = subjects.flatMap((subject) =>
    splitsByColour(settings) ? planCoats(subject, coatsOf(subject), settings) : planTasks(subject, settings),
  );
  const results = await steps(tasks, (task, onProgress) => run(task, settings, onProgress));
  const drawn = tasks.filter((_, i) => results[i].pathData);
  const bySubject = new Map(subjects.map((subject): [Subject, SceneItem[]] => [subject, []]));
  tasks.forEach(({ subject, item }, i) => {
    if (results[i].pathData) bySubject.get(subject)!.push({ ...results[i], role: 'result', ...item });
  });
  const cuts = settings.cutLine && settings.onePiece && settings.mode === 'offset';
  const isCovered =
    data.hasBackground && settings.picture === 'subject' && settings.mode === 'offset' && settings.distance > 0;
  const items = [...bySubject].flatMap(([subject, own]) => {
    if (isKerf) return own.map((item) => raised(item, subject));
    const all = cuts ? withCutLine(own) : own;
    return isCovered ? overBackground(all, subject, settings.style !== 'line') : all;
  });
  const proves = settings.showProof && settings.mode === 'offset' && items.length > 0;
  const proofs = proves && !hasOvalPen(settings) ? await prove(drawn, items, settings, steps) : [];

  const notice =
    warning(
      whatIsMissing(subjects, tasks, drawn, settings),
      whatHasMelted(tasks, results),
      proves &&
        (hasOvalPen(settings)
          ? 'There is no proof for separate distances across and down.'
          : whatIsNotProven(drawn, settings)),
      usable.notice?.text,
    ) ?? hint(whatToKnow(subjects, settings, data));
  const { distance, radius, bladeRadius } = settings;
  return {
    items: [...items, ...proofs],
    data,
    notice,
    chosen: { distance, radius, bladeRadius },
    wish: wishOf(settings, subjects),
  };
}
