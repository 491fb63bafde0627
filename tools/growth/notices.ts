// What is said when a grown result is missing, or is not all that was asked for.
import { hasHoles } from '../common/edges.js';
import { type Subject, sayOf } from '../common/subject.js';
import type { Task } from './plan.js';
import { type Growth, hasOvalPen } from './settings.js';

function whyEmpty(subjects: readonly Subject[], tasks: readonly Task[], { distance }: Growth): string {
  if (tasks.find(({ subject }) => subject === subjects[0])?.operation === 'parallel')
    return sayOf(subjects, ['has', 'have'], 'no room on that side. Try a distance nearer to 0.');
  if (distance < 0) return sayOf(subjects, ['shrinks', 'shrink'], 'to nothing. Try a distance nearer to 0.');
  return sayOf(subjects, ['has', 'have'], 'no area at this distance. Try a larger one.');
}

/** `drawn` are the tasks that gave a result. */
export function whatIsMissing(
  subjects: readonly Subject[],
  tasks: readonly Task[],
  drawn: readonly Task[],
  growth: Growth,
): string | false {
  const shown = new Set(drawn.map(({ subject }) => subject));
  const empty = subjects.filter((subject) => !shown.has(subject));
  if (empty.length > 0) return whyEmpty(empty, tasks, growth);
  if (drawn.length < tasks.length) return `There is room for only ${drawn.length} of the ${tasks.length} results.`;
  const mixed = tasks.some(({ figure }) => figure.fills.length > 0 && figure.curves.length > 0);
  return mixed && growth.distance < 0 && 'Open paths cannot shrink, so they are left out.';
}

/** Where the boxes are missing, or are of something other than the results. */
export function whatIsNotProven(tasks: readonly Task[], growth: Growth): string | false {
  const { join, cap, fillHoles } = growth;
  if (hasOvalPen(growth)) return 'There is no proof for separate distances across and down.';
  const capped = tasks.some(({ operation, figure }) => operation === 'offset' && figure.curves.length > 0);
  if (join !== 'round' || (capped && cap !== 'round'))
    return 'The proof is for round joins and caps, so other corners and ends leave its boxes.';
  if (tasks.some(({ operation }) => operation === 'onePiece'))
    return 'The proof is of the plain offset, before it is made one piece.';
  if (tasks.some(({ operation }) => operation === 'parallel')) return 'The proof shows both sides of an open path.';
  return fillHoles && 'The proof also shows any hole that the offset encloses.';
}

/** What a setting does unseen. */
export const whatToKnow = (subjects: readonly Subject[], { fillHoles, onePiece }: Growth): string | false =>
  fillHoles &&
  !onePiece &&
  subjects.some(({ figure }) => hasHoles(figure)) &&
  '“Fill holes” is on, so holes are closed.';
