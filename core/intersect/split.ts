// Cuts a shape's contours into pieces at given places.
import { type Bezier, portion } from '../curve/bezier.js';
import type { Contour, Shape } from '../curve/shape.js';
import { polygonLength } from '../curve/simple-pieces.js';

/** Segments are counted from 0 through all the contours of the shape. */
export interface Cut {
  segment: number;
  t: number;
}

function splitContour(contour: Contour, cutsOn: (segment: number) => number[], precision: number): Contour[] {
  const runs: Bezier[][] = [[]];
  let cutAtStart = false;
  const cut = (): void => {
    if (runs[runs.length - 1].length > 0) runs.push([]);
    else if (runs.length === 1) cutAtStart = true;
  };
  contour.segments.forEach((segment, i) => {
    const isSliver = (a: number, b: number): boolean => a >= b || polygonLength(portion(segment, a, b)) <= precision;
    let from = 0;
    let cutAtEnd = false;
    for (const t of cutsOn(i).sort((a, b) => a - b)) {
      if (isSliver(t, 1)) cutAtEnd = true;
      else {
        if (!isSliver(from, t)) {
          runs[runs.length - 1].push(portion(segment, from, t));
          from = t;
        }
        cut();
      }
    }
    runs[runs.length - 1].push(portion(segment, from, 1));
    if (cutAtEnd) cut();
  });
  if (runs.length === 1 && !cutAtStart) return [contour];
  // Where a closed contour happens to begin is no reason to break it.
  if (contour.closed && !cutAtStart) runs[0] = runs.pop()!.concat(runs[0]);
  return runs.filter((run) => run.length > 0).map((segments) => ({ segments, closed: false }));
}

/**
 * The pieces, as exact parts of the segments, in order and direction. A contour with no cut comes back whole.
 * A cut within `precision` px of a node or of another cut falls on that, so that no slivers are made.
 */
export function splitShape({ contours }: Shape, cuts: readonly Cut[], precision = 0): Contour[] {
  const bySegment = new Map<number, number[]>();
  for (const { segment, t } of cuts) if (!bySegment.get(segment)?.push(t)) bySegment.set(segment, [t]);
  let first = 0;
  return contours.flatMap((contour) => {
    const pieces = splitContour(contour, (i) => bySegment.get(first + i) ?? [], precision);
    first += contour.segments.length;
    return pieces;
  });
}
