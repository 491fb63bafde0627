// How far a cubic and a chain of arcs stray from each other. A bound, not a sample, so no bulge can slip through.
import { clamp, distanceToSegment, norm } from '../numeric/plane.js';
import type { Arc } from './arc.js';

/** Each halving makes a Bernstein bound about four times tighter. */
const HALVINGS = 4;
/** The control polygon may run against the arc's chord by this share of the limit, as a handle of no length does. */
const BACKTRACK = 0.01;
/** Newton steps towards the cubic's point nearest an arc's end, until the square of a step is this share of the limit's. */
const MATCH_STEPS = 8;
const MATCHED = 0.001;

/** The cubic between two parameters. Shared, since this runs in the innermost loops. */
const part = new Float64Array(8);

/** Seven Bernstein coefficients, and room for those of a half at each halving. */
const sextics = new Float64Array(7 * (HALVINGS + 1));

/** A bound on the size of the sextic at an index, if that is at most `enough`; else an estimate. */
function sexticBound(at: number, enough: number, halvings: number): number {
  let bound = 0;
  for (let i = at; i < at + 7; i++) bound = Math.max(bound, Math.abs(sextics[i]));
  if (bound <= enough || halvings === 0) return bound;
  // De Casteljau's scheme leaves the second half in place, and puts the first behind it.
  for (let n = 0; n < 7; n++) {
    sextics[at + 7 + n] = sextics[at];
    for (let i = at; i < at + 6 - n; i++) sextics[i] = (sextics[i] + sextics[i + 1]) / 2;
  }
  const middle = Math.abs(sextics[at]);
  // A value past the limit settles it, and the size is only wanted roughly.
  if (middle > enough && halvings < HALVINGS) return middle;
  return Math.max(sexticBound(at + 7, enough, halvings - 1), sexticBound(at, enough, halvings - 1));
}

/** How far `part` gets from the arc's circle. Infinite unless it sweeps the arc once, end to end. */
// prettier-ignore
function fromCircle(arc: Arc, limit: number): number {
  const { tx, ty, k } = arc;
  const cx = arc.x1 - arc.x0, cy = arc.y1 - arc.y0;
  const backwards = -BACKTRACK * limit * arc.span;
  for (let i = 0; i < 6; i += 2)
    if (cx * (part[i + 2] - part[i]) + cy * (part[i + 3] - part[i + 1]) < backwards) return Infinity;
  const x0 = part[0] - arc.x0, y0 = part[1] - arc.y0, x1 = part[2] - arc.x0, y1 = part[3] - arc.y0;
  const x2 = part[4] - arc.x0, y2 = part[5] - arc.y0, x3 = part[6] - arc.x0, y3 = part[7] - arc.y0;
  const n0 = tx * y0 - ty * x0, n1 = tx * y1 - ty * x1, n2 = tx * y2 - ty * x2, n3 = tx * y3 - ty * x3;
  const h = k / 2;
  // The circle's equation, `arc.side`, along the cubic.
  sextics[0] = n0 - h * (x0 * x0 + y0 * y0);
  sextics[1] = (n0 + n1) / 2 - h * (x0 * x1 + y0 * y1);
  sextics[2] = (n0 + 3 * n1 + n2 - h * (2 * (x0 * x2 + y0 * y2) + 3 * (x1 * x1 + y1 * y1))) / 5;
  sextics[3] = (n0 + 9 * n1 + 9 * n2 + n3 - k * (x0 * x3 + y0 * y3 + 9 * (x1 * x2 + y1 * y2))) / 20;
  sextics[4] = (n1 + 3 * n2 + n3 - h * (2 * (x1 * x3 + y1 * y3) + 3 * (x2 * x2 + y2 * y2))) / 5;
  sextics[5] = (n2 + n3) / 2 - h * (x2 * x3 + y2 * y3);
  sextics[6] = n3 - h * (x3 * x3 + y3 * y3);
  const side = sexticBound(0, limit * (1 - Math.abs(h) * limit), HALVINGS);
  // At a distance d from the circle the equation's size is at least d − |k|·d² / 2. Solve that for d.
  const room = 1 - 2 * Math.abs(k) * side;
  return room > 0 ? (2 * side) / (1 + Math.sqrt(room)) : Infinity;
}

/** The cruder bound, for arcs about as small as the limit. */
function fromChord(arc: Arc): number {
  let most = 0;
  for (let i = 0; i < 8; i += 2)
    most = Math.max(most, distanceToSegment(part[i], part[i + 1], arc.x0, arc.y0, arc.x1, arc.y1));
  return most + arc.sagitta;
}

/**
 * A bound on the distance, in both directions, between a cubic (eight numbers) and consecutive arcs.
 * It stops at the first arc that is further than `limit`.
 */
// prettier-ignore
export function deviation(p: readonly number[], arcs: readonly Arc[], limit: number): number {
  const cx = 3 * (p[2] - p[0]), bx = 3 * (p[4] - p[2]) - cx, ax = p[6] - p[0] - cx - bx;
  const cy = 3 * (p[3] - p[1]), by = 3 * (p[5] - p[3]) - cy, ay = p[7] - p[1] - cy - by;
  let remaining = 0;
  for (let i = 0; i < arcs.length; i++) remaining += arcs[i].span;
  let worst = norm(p[0] - arcs[0].x0, p[1] - arcs[0].y0);
  let from = 0, x = p[0], y = p[1], dx = cx, dy = cy;

  for (let i = 0; i < arcs.length && worst <= limit; i++) {
    const arc = arcs[i];
    const last = i === arcs.length - 1;
    const leavingX = dx, leavingY = dy;
    part[0] = x;
    part[1] = y;
    // Match the arc's end with the cubic's nearest point. Any later parameter would do; that one is tightest.
    let t = last ? 1 : from + ((1 - from) * arc.span) / (remaining || 1);
    for (let step = 0; ; step++) {
      x = ((ax * t + bx) * t + cx) * t + p[0];
      y = ((ay * t + by) * t + cy) * t + p[1];
      dx = (3 * ax * t + 2 * bx) * t + cx;
      dy = (3 * ay * t + 2 * by) * t + cy;
      const pull = (arc.x1 - x) * dx + (arc.y1 - y) * dy;
      const speed = dx * dx + dy * dy;
      if (last || step === MATCH_STEPS || pull * pull <= MATCHED * limit * limit * speed) break;
      t = clamp(t + pull / speed, (3 * from + t) / 4, (1 + t) / 2);
    }
    const third = (t - from) / 3;
    part[2] = part[0] + third * leavingX;
    part[3] = part[1] + third * leavingY;
    part[4] = x - third * dx;
    part[5] = y - third * dy;
    part[6] = x;
    part[7] = y;
    let stray = fromCircle(arc, limit);
    if (stray > limit) stray = Math.min(stray, fromChord(arc));
    worst = Math.max(worst, stray, norm(x - arc.x1, y - arc.y1));
    remaining -= arc.span;
    from = t;
  }
  return worst;
}
