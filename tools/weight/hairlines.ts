// A quick look for parts that touch or nearly do, which spares most icons the offset that would join them.
import { distanceToEdge, flatten } from '../../core/curve/polyline.js';
import type { Figure } from '../../core/curve/shape.js';
import { type Point, distanceBetween } from '../../core/numeric/plane.js';
import { BoxTree } from '../../core/spatial/box-tree.js';
import { boundaryOf } from '../common/edges.js';

/** In widths: places that are nearer than this along one edge are the two sides of a corner. */
const CORNER = 4;

interface Chord {
  from: Point;
  to: Point;
  /** How far along its loop each end lies. */
  start: number;
  end: number;
  loop: { length: number };
}

const distanceTo = ({ from, to }: Chord, point: Point): number => distanceToEdge(point, [from, to]);

/** False only if no two edges come within `width` of each other. */
export function mayHaveHairline(figure: Figure, width: number): boolean {
  const chords = boundaryOf(figure).flatMap((contour) => {
    const [points, loop] = [flatten(contour, width / 4), { length: 0 }];
    return points.map((from, i): Chord => {
      const to = points[(i + 1) % points.length];
      return { from, to, start: loop.length, end: (loop.length += distanceBetween(from, to)), loop };
    });
  });
  const boxes = new Float64Array(4 * chords.length);
  chords.forEach(({ from, to }, i) =>
    boxes.set([Math.min(from.x, to.x), Math.min(from.y, to.y), Math.max(from.x, to.x), Math.max(from.y, to.y)], 4 * i),
  );
  const reach = 1.5 * width;
  let isFound = chords.some(({ loop }) => loop.length < 4 * CORNER * width);
  new BoxTree(boxes).pairs(reach, (i, k) => {
    const [a, b] = [chords[i], chords[k]];
    if (isFound || (a.loop === b.loop && Math.min(b.start - a.end, a.loop.length - b.end + a.start) < CORNER * width))
      return;
    isFound = Math.min(distanceTo(a, b.from), distanceTo(a, b.to), distanceTo(b, a.from), distanceTo(b, a.to)) < reach;
  });
  return isFound;
}
