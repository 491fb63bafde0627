import { readPath } from '../../core/curve/read-path.js';
import { boxesOfFigure } from '../../core/offset/certificate.js';
import { offsetFigure } from '../../core/offset/offset.js';
import type { OffsetResult } from '../../core/offset/options.js';
import { parallelOfFigure } from '../../core/offset/parallel.js';
import { roundFigure } from '../../core/redraw/round-corners.js';
import { type Outcome, type SceneItem, blaming } from '../common/outcome.js';
import { proofItem, proofSize } from '../common/proof.js';
import { type Subject, layerFor } from '../common/subject.js';
import type { Progress, Work } from '../common/tool.js';
import { warning } from '../common/warning.js';
import { whatIsMissing, whatIsNotProven } from './notices.js';
import { type Task, planTasks } from './plan.js';
import type { OffsetSettings } from './settings.js';

const OPERATIONS = { offset: offsetFigure, parallel: parallelOfFigure, round: roundFigure };

function run(
  { subject, operation, figure, distance }: Task,
  settings: OffsetSettings,
  onProgress: Progress,
): OffsetResult {
  const { join, miterLimit, cap, corners, tolerance } = settings;
  const fillHoles = operation === 'offset' && settings.fillHoles;
  const options = { join, miterLimit, cap, corners, fillHoles, tolerance: tolerance ?? undefined, onProgress };
  return blaming(subject.layers, () => OPERATIONS[operation](figure, distance, options));
}

/** One item for each subject, with the boxes of all its rings. */
async function prove(
  tasks: readonly Task[],
  results: readonly SceneItem[],
  { distance, steps: rings, fillHoles, writeProof }: OffsetSettings,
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

export async function computeOffset(settings: OffsetSettings, { sources, steps }: Work): Promise<Outcome> {
  const { includeStrokes } = settings;
  const usable = sources.usable({ includeStrokes });
  if (usable.layers.length === 0) return { items: [], notice: usable.notice };

  const sets = settings.layers === 'united' ? [usable.layers] : usable.layers.map((layer) => [layer]);
  const subjects = sets.map((layers): Subject => ({ layers, figure: sources.figure(layers, { includeStrokes }) }));
  const tasks = subjects.flatMap((subject) => planTasks(subject, settings));
  const results = await steps(tasks, (task, onProgress) => run(task, settings, onProgress));
  const drawn = tasks.filter((_, i) => results[i].pathData);
  const items = tasks.flatMap(({ operation, layer }, i): SceneItem[] =>
    results[i].pathData
      ? [{ ...results[i], role: 'result', form: operation === 'parallel' ? 'line' : 'area', layer }]
      : [],
  );
  const proves = settings.showProof && settings.mode === 'offset' && items.length > 0;
  const proofs = proves ? await prove(drawn, items, settings, steps) : [];

  const notice = warning(
    whatIsMissing(subjects, tasks, drawn, settings),
    proves && whatIsNotProven(drawn, settings),
    usable.notice?.text,
  );
  return { items: [...items, ...proofs], notice };
}
