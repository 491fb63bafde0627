// Checks a result against the definition of a round offset, by brute force and with no code from core/.
// Each check returns what is wrong, in words: nothing, for a right result.
import { EdgeSet, edgesOf } from './edge-set.js';
import { type Source, flatten } from './flatten.js';
import { type Artwork, type Rule, SignedDistance, isFilled } from './signed-distance.js';

/** Source and result are each flattened to this share of the tolerance, so verdicts are sharp to twice that. */
const FLATNESS = 0.01;
/** Gaps and slivers in the source thinner than this share of the tolerance may count or not. */
const THIN = 0.2;
/** Samples along outlines, per size of the picture: trades time against the shortest stray stretch that is seen. */
const SAMPLES = 300;
/** Cells on the result's outline stop at this many sample steps; the probes beside the outline take over there. */
const CELL_STEPS = 4;
const MAX_FAULTS = 3;

/** Visits points along the edges, at most `step` apart, with the unit normal there. */
function walk({ edges }: EdgeSet, step: number, visit: (x: number, y: number, nx: number, ny: number) => void) {
  for (let at = 0; at < edges.length; at += 4) {
    const [dx, dy] = [edges[at + 2] - edges[at], edges[at + 3] - edges[at + 1]];
    const length = Math.hypot(dx, dy);
    const count = Math.ceil(length / step);
    for (let i = 0; i < count; i++)
      visit(edges[at] + (dx * i) / count, edges[at + 1] + (dy * i) / count, -dy / length, dx / length);
  }
}

export function figureFaults(artwork: Artwork, distance: number, result: Source, tolerance: number): string[] {
  const flatness = FLATNESS * tolerance;
  const allowed = tolerance + 2 * flatness;
  // Curves have no area, so they are nothing until they grow.
  const source = new SignedDistance(distance > 0 ? artwork : { fills: artwork.fills }, flatness, THIN * tolerance);
  const outline = new EdgeSet(edgesOf(flatten(result, flatness), true));
  if (!outline.edges.every(Number.isFinite)) return ['The result has a coordinate that is not finite.'];
  const boxes = [source.boundary, source.curves, outline].map((set) => set.bounds);
  const [x0, y0] = [0, 1].map((k) => Math.min(...boxes.map((box) => box[k])));
  const [x1, y1] = [2, 3].map((k) => Math.max(...boxes.map((box) => box[k])));
  if (x0 > x1) return [];
  const size = Math.max(x1 - x0, y1 - y0) + 2 * Math.max(0, distance) + 4 * allowed;
  const step = Math.max(tolerance, size / SAMPLES);
  const faults: string[] = [];
  const report = (fault: string) => faults.length < MAX_FAULTS && faults.push(fault);

  /** Checks the fill at a point, and returns how far from it the same filling would still be right. */
  const probe = (x: number, y: number) => {
    const [least, greatest] = source.range(x, y);
    const winding = outline.winding(x, y);
    const margin = (rule: Rule) => allowed + (isFilled(winding, rule) ? distance - least : greatest - distance);
    for (const rule of ['nonzero', 'evenodd'] as const)
      if (margin(rule) < 0)
        report(
          `(${x}, ${y}), at distance ${least}, is wrongly ${isFilled(winding, rule) ? 'filled' : 'empty'} (${rule}).`,
        );
    return Math.min(margin('nonzero'), margin('evenodd'));
  };

  let worst = { error: allowed, x: 0, y: 0 };
  let count = 0;
  walk(outline, step, (x, y, nx, ny) => {
    const [least, greatest] = source.range(x, y);
    const error = Math.max(least - distance, distance - greatest);
    if (error > worst.error) worst = { error, x, y };
    const side = (count++ % 2 ? 2.5 : -2.5) * allowed;
    probe(x + side * nx, y + side * ny);
  });
  if (worst.error > allowed) faults.unshift(`The outline at (${worst.x}, ${worst.y}) is off by ${worst.error}.`);

  // Just inside and outside wherever the true outline could run.
  for (const set of [source.boundary, source.curves])
    walk(set, CELL_STEPS * step, (x, y, nx, ny) => {
      const side = Math.abs(distance) + (count++ % 2 ? 1.25 : -1.25) * allowed;
      probe(x + side * nx, y + side * ny);
      probe(x - side * nx, y - side * ny);
    });

  // Distance changes no faster than position, so one probe settles a cell that is small enough and off the outline.
  const explore = (x: number, y: number, half: number) => {
    if (faults.length > 0) return;
    const radius = Math.SQRT2 * half;
    const margin = probe(x, y);
    const onOutline = outline.distance(x, y) < radius;
    if (onOutline ? 2 * half < CELL_STEPS * step : margin > radius || radius < tolerance / 4) return;
    for (let k = 0; k < 4; k++) explore(x + (k & 1 ? half : -half) / 2, y + (k & 2 ? half : -half) / 2, half / 2);
  };
  explore((x0 + x1) / 2, (y0 + y1) / 2, size / 2);
  return faults;
}

export function offsetFaults(shape: Source, distance: number, result: Source, tolerance: number, fillRule?: Rule) {
  return figureFaults({ fills: [{ shape, fillRule }] }, distance, result, tolerance);
}

export function outlineFaults(shape: Source, distance: number, result: Source, tolerance: number) {
  return figureFaults({ curves: [shape] }, distance, result, tolerance);
}

/** Checks that a result is the nonzero fill of a reference, to within the tolerance. */
export function regionFaults(reference: Source, result: Source, tolerance: number) {
  return offsetFaults(reference, 0, result, tolerance);
}
