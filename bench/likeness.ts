// How near one filled drawing is to another, by brute force.
import { EdgeSet } from '../test/support/edge-set.js';
import { SignedDistance } from '../test/support/signed-distance.js';

/** In px: how closely curves are followed, and how far apart an edge is sampled. */
const [FLATNESS, STEP] = [0.01, 0.5];

/** Edges that are buried in the fill, as where a glyph's strokes overlap, are left out. */
export const outlineOf = (shape: string): EdgeSet =>
  new SignedDistance({ fills: [{ shape }] }, FLATNESS, FLATNESS).boundary;

/** Moved and stretched to the bounds of `model`. */
export function fittedTo(model: EdgeSet, { edges, bounds }: EdgeSet): EdgeSet {
  const to = model.bounds;
  return new EdgeSet(
    Array.from(edges, (value, i) => {
      const axis = i % 2;
      return to[axis] + ((value - bounds[axis]) * (to[axis + 2] - to[axis])) / (bounds[axis + 2] - bounds[axis]);
    }),
  );
}

function meanFrom({ edges }: EdgeSet, other: EdgeSet): number {
  let [total, length] = [0, 0];
  for (let at = 0; at < edges.length; at += 4) {
    const [x, y, dx, dy] = [edges[at], edges[at + 1], edges[at + 2] - edges[at], edges[at + 3] - edges[at + 1]];
    const own = Math.hypot(dx, dy);
    const samples = Math.ceil(own / STEP);
    for (let k = 0.5; k < samples; k++)
      total += (own / samples) * other.distance(x + (dx * k) / samples, y + (dy * k) / samples);
    length += own;
  }
  return total / length;
}

/** From each outline to the other, by length, so that a lost part costs as an added one does. */
export const meanDistance = (a: EdgeSet, b: EdgeSet): number => (meanFrom(a, b) + meanFrom(b, a)) / 2;
