import { distanceToSegment } from '../numeric/plane.js';
import { type Bezier, degreeOf, polynomial } from './bezier.js';
import type { Contour } from './shape.js';

/** The one line that stands for two, if the second runs back along the first. */
function folded(out: Bezier, back: Bezier, width: number): Bezier | undefined {
  if (degreeOf(out) > 1 || degreeOf(back) > 1) return undefined;
  const [[ax, ay, bx, by], [, , cx, cy]] = [out.points, back.points];
  const turnsBack = (bx - ax) * (cx - bx) + (by - ay) * (cy - by) < 0;
  const apart = Math.min(distanceToSegment(cx, cy, ax, ay, bx, by), distanceToSegment(ax, ay, bx, by, cx, cy));
  return turnsBack && apart <= width ? polynomial([ax, ay, cx, cy]) : undefined;
}

/** A fill's contour without the straight needles that are no wider than `width`. Stray points leave them. */
export function withoutNeedles(contour: Contour, width: number): Contour {
  const kept: Bezier[] = [];
  for (const segment of contour.segments) {
    const line = kept.length > 0 ? folded(kept[kept.length - 1], segment, width) : undefined;
    if (line) kept[kept.length - 1] = line;
    else kept.push(segment);
  }
  const across = contour.closed && kept.length > 2 ? folded(kept[kept.length - 1], kept[0], width) : undefined;
  return { ...contour, segments: across ? [across, ...kept.slice(1, -1)] : kept };
}
