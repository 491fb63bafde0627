// Nodes where a curve runs level or upright, which type design and cutting both ask for.
import type { Point } from '../numeric/plane.js';
import type { Arc } from './arc.js';
import type { Stretch } from './run.js';

/** Two unit vectors. A curve has an extremum where it stops advancing along one of them. */
export type Axes = readonly Point[];
export const UPRIGHT: Axes = [
  { x: 1, y: 0 },
  { x: 0, y: 1 },
];

/** A tangent this close to square with an axis, in radians, makes a joint an extremum. */
const ON_AXIS = 1e-3;

export const isExtremum = ({ tx, ty }: Arc, axes = UPRIGHT): boolean =>
  Math.min(Math.abs(axes[0].x * tx + axes[0].y * ty), Math.abs(axes[1].x * tx + axes[1].y * ty)) < ON_AXIS;

/** The parameter at which an arc turns back along an axis, or 0 if it does not between its ends. */
function turningPoint(arc: Arc, { x, y }: Point): number {
  const leaving = x * arc.tx + y * arc.ty;
  const arriving = x * arc.ux + y * arc.uy;
  if (leaving * arriving >= 0 || Math.min(Math.abs(leaving), Math.abs(arriving)) < ON_AXIS) return 0;
  // With t = ku / 2, the tangent's part along the axis is in proportion to leaving·(1 − t²) + 2·across·t.
  const across = y * arc.tx - x * arc.ty;
  return (2 * (across + Math.sign(leaving * arc.k))) / (leaving * arc.k);
}

/** Appends the extrema from which the run goes back by over `depth` on both sides, each a stretch's number plus a share of its span. */
function addExtrema(run: readonly Stretch[], axis: Point, depth: number, places: number[]): void {
  let heading = 0;
  let peak = axis.x * run[0].arc.x0 + axis.y * run[0].arc.y0;
  let peakAt = 0;
  // Each arc's turning point, and then its end.
  for (let step = 0; step < 2 * run.length; step++) {
    const { arc } = run[step >> 1];
    const u = step & 1 ? arc.span : turningPoint(arc, axis);
    if (u === 0) continue;
    const value = step & 1 ? axis.x * arc.x1 + axis.y * arc.y1 : axis.x * arc.xAt(u) + axis.y * arc.yAt(u);
    const goesOn = heading * (value - peak) > 0;
    if (!goesOn && Math.abs(value - peak) <= depth) continue;
    if (!goesOn && heading !== 0) places.push(peakAt);
    heading = Math.sign(value - peak);
    peak = value;
    peakAt = (step >> 1) + u / arc.span;
  }
}

/** Appends a smooth run, in parts between its extrema. One that stands out from an end by no more than `depth` needs no node. */
export function splitAtExtrema(run: Stretch[], axes: Axes, depth: number, parts: Stretch[][]): void {
  const places: number[] = [];
  for (let i = 0; i < 2; i++) addExtrema(run, axes[i], depth, places);
  if (places.length === 0) parts.push(run);
  else
    splitAt(
      run,
      places.sort((a, b) => a - b),
      parts,
    );
}

function splitAt(run: readonly Stretch[], places: readonly number[], parts: Stretch[][]): void {
  parts.push([]);
  for (let i = 0, next = 0; i < run.length; i++) {
    const { arc, spent } = run[i];
    let { start, atNode } = run[i];
    let from = 0;
    for (; next < places.length && places[next] < i + 1; next++) {
      const to = (places[next] - i) * arc.span;
      if (to > from) {
        const before = arc.part(from, to);
        parts[parts.length - 1].push({ arc: before, start, atNode, spent });
        start = { x: before.x1, y: before.y1 };
        atNode = false;
        from = to;
      }
      if (parts[parts.length - 1].length > 0) parts.push([]);
    }
    parts[parts.length - 1].push(from > 0 ? { arc: arc.part(from, arc.span), start, atNode, spent } : run[i]);
  }
}
