import { offsetFigure } from '../../core/offset/offset.js';
import { gapFor } from '../../core/weight/embolden.js';
import { roundLength, typicalSize, typicalThickness } from '../common/measures.js';
import { type Outcome, type SceneItem, blaming } from '../common/outcome.js';
import type { Progress } from '../common/steps.js';
import type { Subject } from '../common/subject.js';
import type { Work } from '../common/tool.js';
import { grow } from '../growth/grow.js';
import { planCoats } from '../growth/plan.js';
import { type Growth, growthOf, hasOvalPen } from '../growth/settings.js';
import type { Sources } from '../sources/sources.js';
import { type PictureFacts, readingOf, withSubjects } from '../sources/subjects.js';
import { bolder, lighter } from './coats.js';
import { WEIGHT_GROWTH, WEIGHT_SCHEMA, type WeightSettings } from './settings.js';
import { strokeWidthOf } from './stroke-width.js';

export interface WeightFacts extends PictureFacts {
  /** Of a typical stroke, in px, before and after. */
  widths?: [number, number];
}

/** The automatic amount, as a share of the strokes' thickness and at most of the artwork's size. */
const [OF_THICKNESS, OF_SIZE] = [1 / 8, 1 / 50];

function weighed(subject: Subject, growth: Growth, gap: number, sources: Sources, onProgress: Progress): SceneItem[] {
  const { distance, join, miterLimit } = growth;
  const options = { gap, join, miterLimit, tolerance: growth.tolerance ?? undefined, onProgress };
  const job = subject.figure.curves.length > 0 ? undefined : distance < 0 ? 'lighter' : 'bolder';
  const tasks = planCoats(subject, sources.coatsOf(subject.layers, readingOf(growth).tracing), growth, job);
  const coats = tasks.map(({ figure }) => figure);
  // A path with no paint has no weight to change, and is outlined.
  const results = coats.some(({ curves }) => curves.length > 0)
    ? coats.map((coat) => offsetFigure(coat, distance, options))
    : (distance < 0 ? lighter : bolder)({ coats, whole: subject.figure, amount: Math.abs(distance), options });
  return results.flatMap(({ pathData, nodes, tolerance, error }, i) =>
    pathData ? [{ pathData, nodes, tolerance, error, role: 'result', ...tasks[i].item }] : [],
  );
}

export async function computeWeight(settings: WeightSettings, work: Work): Promise<Outcome<WeightFacts>> {
  const asked = growthOf(settings, WEIGHT_GROWTH);
  let widths: WeightFacts['widths'];
  const outcome = await withSubjects(asked, work, async (selected) => {
    const { subjects } = selected;
    const [thickness, size] = [typicalThickness(subjects), typicalSize(subjects)];
    const amount = settings.amount ?? roundLength(Math.min(OF_THICKNESS * thickness, OF_SIZE * size), settings.unit);
    const growth = { ...asked, distance: settings.direction === 'lighter' ? -amount : amount };
    const width = strokeWidthOf(subjects);
    if (!settings.keepsGaps || settings.carried || hasOvalPen(growth)) {
      widths = [width, Math.max(0, width + 2 * growth.distance)];
      return { ...(await grow(selected, growth, work)), chosen: { amount } };
    }
    const gap = settings.gap ?? Math.max(WEIGHT_SCHEMA.gap.min, Number(gapFor(thickness, size).toPrecision(2)));
    widths = [width, Math.max(Math.min(width, gap), width + 2 * growth.distance)];
    const items = await work.steps(subjects, (subject, onProgress) =>
      blaming(subject.layers, () => weighed(subject, growth, gap, work.sources, onProgress)),
    );
    return { items: items.flat(), chosen: { amount, gap }, wish: { style: 'source' } };
  });
  return { ...outcome, data: { ...outcome.data!, widths: widths?.every(Number.isFinite) ? widths : undefined } };
}
