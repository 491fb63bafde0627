// The vertices of a polyline that a channel's guide must keep.
import { type Edge, shareOf } from '../curve/polyline.js';
import { douglasPeucker } from '../curve/thin.js';
import { type Point, distanceBetween, pointBetween } from '../numeric/plane.js';

/** A longer run of vertices is halved if its worst is near its start, or an even zigzag would take quadratic time. */
const LONG_RUN = 2048;

/** Their numbers, where vertex i may be missed by allowed(i). */
export function keyVertices(line: readonly Point[], allowed: (i: number) => number): number[] {
  return douglasPeucker(0, line.length - 1, (from, to) => {
    const chord: Edge = [line[from], line[to]];
    let [worst, most] = [-1, 0];
    let reached = 0;
    for (let i = from + 1; i < to; i++) {
      // Going back along the chord is a departure from it too.
      reached = Math.max(reached, shareOf(line[i], chord));
      const miss = distanceBetween(line[i], pointBetween(...chord, reached));
      if (miss > allowed(i) && miss > most) [worst, most] = [i, miss];
    }
    return worst >= 0 && to - from > LONG_RUN && worst - from < LONG_RUN / 8 ? (from + to) >> 1 : worst;
  });
}
