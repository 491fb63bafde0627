// One cubic along a chain of arcs, with given ends and end tangents. Only the two handle lengths are free.
import { type Point, clamp, norm } from '../numeric/plane.js';
import type { Arc } from './arc.js';
import { deviation } from './deviation.js';

export interface Target {
  readonly arcs: readonly Arc[];
  readonly from: Point;
  readonly leaving: Point;
  readonly to: Point;
  readonly arriving: Point;
}

export interface Fitted {
  /** Four numbers for a line, eight for a cubic. */
  readonly points: number[];
  /** A bound on the distance from the target. */
  readonly error: number;
}

/** The samples only steer the search. `deviation` decides. */
const SAMPLES = 9;
const MAX_STEPS = 12;
/** The usual cubic for a quarter circle is off by 0.00027 of the radius. A target this close gets that cubic. */
const CIRCULAR = 4e-4;
/** Handles that differ by less than this share are those of a circle. Its cubic may use this share of the tolerance. */
const EQUAL_HANDLES = 0.002;
const CIRCULAR_SHARE = 0.95;
/** In radians and as a sine: less turning than this is none, and tangents closer than this are parallel. */
const NO_TURN = 1e-3;
const PARALLEL = 1e-9;

// The rest were found by trial. They trade time against nodes, and cannot make a result wrong.
/** How much turning counts in placing the samples, against length. */
const TURN_WEIGHT = 0.5;
/** Newton steps towards a sample's foot on the cubic, which end once it is this share of the tolerance from settled. */
const FOOT_STEPS = 6;
const FOOT_SHARE = 0.02;
/** What a sample with no error keeps of its emphasis in each step. */
const LEAST_EMPHASIS = 0.3;
/** A step has stalled if it leaves more than this share of the error. */
const STALLED = 0.9;
/** In tolerances. With an error below the first the search ends at once, and below the second at the first stall. */
const STOP_AT_ONCE = 0.05;
const STOP_AT_STALL = 0.8;
/** It is given up if the error is foreseen to stay above the first, stalls above the second, or is above the third after two steps. */
const GIVE_UP_FORESEEN = 1.2;
const GIVE_UP_AT_STALL = 4;
const GIVE_UP_EARLY = 12;
/** Stalled steps to sit out when the error lies between those. */
const PATIENCE = 3;
const DAMPING = 1e-4;
/** In one step a handle moves by at most this share of the length, and shrinks by at most this factor. */
const MAX_MOVE = 0.2;
const MAX_SHRINK = 3;
/** Over this share of the length, the errors change in proportion to a handle's move. */
const SMALL_MOVE = 0.05;

const sampleX = new Float64Array(SAMPLES);
const sampleY = new Float64Array(SAMPLES);
const sampleT = new Float64Array(SAMPLES);
const emphasis = new Float64Array(SAMPLES);

/** Spreads the samples by length and by turning alike, so that a short tight bend is seen. */
function placeSamples(arcs: readonly Arc[], length: number, turning: number): void {
  const perTurn = turning > NO_TURN ? (TURN_WEIGHT * length) / turning : 0;
  const stride = (length + perTurn * turning) / (SAMPLES + 1);
  let next = 0;
  let weightBefore = 0;
  let lengthBefore = 0;
  for (let i = 0; i < arcs.length; i++) {
    const arc = arcs[i];
    const weight = arc.span * (1 + perTurn * Math.abs(arc.k));
    for (; next < SAMPLES && (next + 1) * stride <= weightBefore + weight; next++) {
      const u = (((next + 1) * stride - weightBefore) / weight) * arc.span;
      sampleX[next] = arc.xAt(u);
      sampleY[next] = arc.yAt(u);
      sampleT[next] = (lengthBefore + u) / length;
      emphasis[next] = 1;
    }
    weightBefore += weight;
    lengthBefore += arc.span;
  }
}

/** Handle lengths that are exact for a circle and good for other conics, or a third of the length each. */
function firstGuess({ from, leaving, to, arriving }: Target, length: number): { alpha: number; beta: number } {
  const cross = leaving.x * arriving.y - leaving.y * arriving.x;
  const out = ((to.x - from.x) * arriving.y - (to.y - from.y) * arriving.x) / cross;
  const back = (leaving.x * (to.y - from.y) - leaving.y * (to.x - from.x)) / cross;
  if (!(out > 0 && back > 0 && Math.abs(cross) > PARALLEL)) return { alpha: length / 3, beta: length / 3 };
  // For a circular arc that turns by θ, a handle is (4/3)·tan(θ/4) radii, and the tangents meet tan(θ/2) radii away.
  const cosHalf = norm(leaving.x + arriving.x, leaving.y + arriving.y) / 2;
  const share = ((4 / 3) * cosHalf) / (1 + cosHalf);
  return { alpha: share * out, beta: share * back };
}

/** Null if no cubic within the tolerance was found. */
// prettier-ignore
export function fitCubic(target: Target, tolerance: number): Fitted | null {
  const { arcs, from, leaving, to, arriving } = target;
  let length = 0, turning = 0;
  for (let i = 0; i < arcs.length; i++) {
    const { k, span } = arcs[i];
    length += span;
    turning += Math.abs(k) * span;
  }
  placeSamples(arcs, length, turning);
  let { alpha, beta } = firstGuess(target, length);
  const circular = Math.abs(alpha - beta) <= EQUAL_HANDLES * alpha ? Math.min(CIRCULAR_SHARE * tolerance, CIRCULAR * length) : 0;
  let best = Infinity, bestAlpha = alpha, bestBeta = beta;

  // Gauss-Newton on the distances from the samples to the cubic.
  for (let step = 0, stalled = 0; step < MAX_STEPS; step++) {
    const cx = 3 * alpha * leaving.x, bx = 3 * (to.x - beta * arriving.x - from.x) - 2 * cx, ax = to.x - from.x - cx - bx;
    const cy = 3 * alpha * leaving.y, by = 3 * (to.y - beta * arriving.y - from.y) - 2 * cy, ay = to.y - from.y - cy - by;
    let aa = 0, ab = 0, bb = 0, ra = 0, rb = 0, rr = 0, weight = 0, worst = 0;
    for (let i = 0; i < SAMPLES; i++) {
      let t = sampleT[i], ex = 0, ey = 0, dx = 0, dy = 0, speed = 1;
      for (let pass = 0; pass < FOOT_STEPS; pass++) {
        ex = sampleX[i] - from.x - ((ax * t + bx) * t + cx) * t;
        ey = sampleY[i] - from.y - ((ay * t + by) * t + cy) * t;
        dx = (3 * ax * t + 2 * bx) * t + cx;
        dy = (3 * ay * t + 2 * by) * t + cy;
        speed = dx * dx + dy * dy;
        const slide = (ex * dx + ey * dy) / speed;
        t = clamp(t + slide, t / 2, (1 + t) / 2);
        if (slide * slide * length < FOOT_SHARE * tolerance) break;
      }
      sampleT[i] = t;
      const scale = 1 / Math.sqrt(speed);
      const residual = (dx * ey - dy * ex) * scale;
      const byAlpha = 3 * t * (1 - t) * (1 - t) * (dx * leaving.y - dy * leaving.x) * scale;
      const byBeta = -3 * t * t * (1 - t) * (dx * arriving.y - dy * arriving.x) * scale;
      // Lawson's reweighting turns least squares into least worst error.
      if (step > 1) emphasis[i] *= LEAST_EMPHASIS + Math.abs(residual) / best;
      aa += emphasis[i] * byAlpha * byAlpha;
      ab += emphasis[i] * byAlpha * byBeta;
      bb += emphasis[i] * byBeta * byBeta;
      ra += emphasis[i] * byAlpha * residual;
      rb += emphasis[i] * byBeta * residual;
      rr += emphasis[i] * residual * residual;
      weight += emphasis[i];
      worst = Math.max(worst, Math.abs(residual));
    }
    stalled = worst > STALLED * best ? stalled + 1 : 0;
    if (worst < best) {
      best = worst;
      bestAlpha = alpha;
      bestBeta = beta;
    }
    if (best <= Math.max(STOP_AT_ONCE * tolerance, step === 0 ? circular : 0)) break;
    // Two steps get near the best there is, so a target that is still far off is hopeless.
    if (step >= 2 && best > GIVE_UP_EARLY * tolerance) break;
    if (stalled >= (best < STOP_AT_STALL * tolerance || best > GIVE_UP_AT_STALL * tolerance ? 1 : PATIENCE)) break;

    // Trading one handle for the other barely changes a round arc. Damping keeps it symmetric.
    const damping = DAMPING * (aa + bb);
    const determinant = (aa + damping) * (bb + damping) - ab * ab;
    if (!(determinant > 0)) break;
    const moveAlpha = ((bb + damping) * ra - ab * rb) / determinant;
    const moveBeta = ((aa + damping) * rb - ab * ra) / determinant;
    const move = Math.max(Math.abs(moveAlpha), Math.abs(moveBeta));
    // A small move leaves the mean square that was foreseen, and the worst error is no less than its root.
    const foreseen = (rr - moveAlpha * ra - moveBeta * rb) / weight;
    if (step > 0 && move < SMALL_MOVE * length && foreseen > (GIVE_UP_FORESEEN * tolerance) ** 2) break;
    const restraint = Math.min(1, (MAX_MOVE * length) / move);
    alpha = clamp(alpha + restraint * moveAlpha, alpha / MAX_SHRINK, length);
    beta = clamp(beta + restraint * moveBeta, beta / MAX_SHRINK, length);
  }
  if (!(best <= tolerance)) return null;

  const points = [
    from.x, from.y,
    from.x + bestAlpha * leaving.x, from.y + bestAlpha * leaving.y,
    to.x - bestBeta * arriving.x, to.y - bestBeta * arriving.y,
    to.x, to.y,
  ];
  const error = deviation(points, arcs, tolerance);
  return error <= tolerance ? { points, error } : null;
}
