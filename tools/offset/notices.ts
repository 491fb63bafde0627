// What the Offset tool says when a result is missing or is not all that was asked for.
import { edgesOf, flatten } from '../../core/curve/polyline.js';
import { readPath } from '../../core/curve/read-path.js';
import type { Contour } from '../../core/curve/shape.js';
import { type Point, distanceBetween } from '../../core/numeric/plane.js';
import { EdgeTree } from '../../core/spatial/edge-tree.js';
import { boundaryOf, hasHoles } from '../common/edges.js';
import { nameLayers } from '../common/outcome.js';
import type { Subject } from '../common/subject.js';
import type { Task } from './plan.js';
import type { FullSettings } from './settings.js';

function whyEmpty(subjects: readonly Subject[], tasks: readonly Task[], settings: FullSettings): string {
  const layers = subjects.flatMap((subject) => subject.layers);
  const say = (one: string, many: string, rest: string): string =>
    `${nameLayers(layers)} ${layers.length > 1 ? many : one} ${rest}`;
  const task = tasks.find(({ subject }) => subject === subjects[0]);
  if (!task) return say('has', 'have', 'no closed shape to round.');
  if (task.operation === 'round') return say('is', 'are', 'too thin for this radius. Try a smaller one.');
  if (task.operation === 'parallel') return say('has', 'have', 'no room on that side. Try a distance nearer to 0.');
  if (settings.distance < 0) return say('shrinks', 'shrink', 'to nothing. Try a distance nearer to 0.');
  return say('has', 'have', 'no area at this distance. Try a larger one.');
}

/** `drawn` are the tasks that gave a result. */
export function whatIsMissing(
  subjects: readonly Subject[],
  tasks: readonly Task[],
  drawn: readonly Task[],
  settings: FullSettings,
): string | undefined {
  const shown = new Set(drawn.map(({ subject }) => subject));
  const empty = subjects.filter((subject) => !shown.has(subject));
  if (empty.length > 0) return whyEmpty(empty, tasks, settings);
  if (drawn.length < tasks.length) return `There is room for only ${drawn.length} of the ${tasks.length} results.`;
  const mixed = tasks.some(({ figure }) => figure.fills.length > 0 && figure.curves.length > 0);
  if (mixed && settings.mode === 'round') return 'Open paths are not rounded, so they are left out.';
  if (mixed && settings.mode === 'offset' && settings.distance < 0)
    return 'Open paths cannot shrink, so they are left out.';
  return undefined;
}

/** In radii: melting takes no more than this off a corner that is blunter than about 30°. */
const CORNER_LOSS = 3;

/** Whether melting has done more than round corners. */
export function whatHasMelted(tasks: readonly Task[], results: readonly { pathData: string }[]): string | undefined {
  for (const [i, { operation, figure, distance, subject }] of tasks.entries()) {
    if (operation !== 'round' || !results[i].pathData || distance === 0) continue;
    const [before, after] = [boundaryOf(figure), readPath(results[i].pathData).contours];
    const lines = (contours: readonly Contour[]): Point[][] =>
      contours.map((contour) => flatten(contour, distance / 8));
    const kept = new EdgeTree(lines(after).flatMap(edgesOf));
    const isLost = (point: Point): boolean =>
      distanceBetween(point, kept.nearest(point, distance)) > CORNER_LOSS * distance;
    if (before.length !== after.length || lines(before).some((line) => line.some(isLost)))
      return `This radius removes or joins parts of ${nameLayers(subject.layers)}. Rounding only the corners would keep them.`;
  }
  return undefined;
}

/** Where the boxes are of something other than the results. */
export function whatIsNotProven(tasks: readonly Task[], { join, cap, fillHoles }: FullSettings): string | undefined {
  const capped = tasks.some(({ operation, figure }) => operation === 'offset' && figure.curves.length > 0);
  if (join !== 'round' || (capped && cap !== 'round'))
    return 'The proof is for round joins and caps, so other corners and ends leave its boxes.';
  if (tasks.some(({ operation }) => operation === 'onePiece'))
    return 'The proof is of the plain offset, before it is made one piece.';
  if (tasks.some(({ operation }) => operation === 'parallel')) return 'The proof shows both sides of an open path.';
  return fillHoles ? 'The proof also shows any hole that the offset encloses.' : undefined;
}

export interface PictureFacts {
  /** A picture has no transparency, but a plain background. */
  hasBackground: boolean;
}

/** What a setting does unseen, or could do. */
export function whatToKnow(
  subjects: readonly Subject[],
  settings: FullSettings,
  { hasBackground }: PictureFacts,
): string | false {
  if (hasBackground && settings.picture === 'alpha')
    return 'This picture has no transparency. Choose “No background” to follow what is in it.';
  if (!settings.fillHoles || settings.onePiece || settings.mode !== 'offset') return false;
  return subjects.some(({ figure }) => hasHoles(figure)) && '“Fill holes” is on, so holes are closed.';
}
