// Evenly spaced samples, smoothed within a slack, and arcs through them.
import type { Mark } from '../curve/thin.js';
import { type Point, clamp, distanceToSegment, norm, turnAt } from '../numeric/plane.js';
import { floats } from '../numeric/slab.js';
import { Arc } from './arc.js';

interface Smoothing {
  /** How far a sample may move, times its play. */
  readonly slack: number;
  /** About how many samples the smoothing reaches over. */
  readonly window: number;
  readonly rounds: number;
  /** How many samples stay where they are, at the start and at the end. One each by default. */
  readonly held?: readonly [number, number];
}

/** An arc pair spans at most this many samples, and this turn. */
const [PAIR_SAMPLES, PAIR_TURN] = [16, 0.2];
/** In radians: where a tangent is further than this from the chord, the chord is used. */
const STEEP = 0.55;
const THIRD_DIFFERENCE = [-1, 3, -3, 1];

/** Whittaker's smoother: the points nearest the samples, by weight, with the least third differences. */
function whittaker(samples: readonly Point[], weights: Float64Array, stiffness: number): [Float64Array, Float64Array] {
  const n = samples.length;
  // The upper band of the normal equations, four entries a row.
  const band = floats(4 * n);
  for (let i = 0; i + 3 < n; i++)
    for (let j = 0; j < 4; j++)
      for (let k = j; k < 4; k++) band[4 * (i + j) + k - j] += stiffness * THIRD_DIFFERENCE[j] * THIRD_DIFFERENCE[k];
  const [xs, ys] = [floats(n), floats(n)];
  for (let i = 0; i < n; i++) {
    band[4 * i] += weights[i];
    xs[i] += weights[i] * samples[i].x;
    ys[i] += weights[i] * samples[i].y;
    for (let j = 1; j < 4 && i + j < n; j++) {
      const factor = band[4 * i + j] / band[4 * i];
      for (let k = j; k < 4; k++) band[4 * (i + j) + k - j] -= factor * band[4 * i + k];
      xs[i + j] -= factor * xs[i];
      ys[i + j] -= factor * ys[i];
    }
  }
  for (let i = n - 1; i >= 0; i--) {
    for (let j = 1; j < 4 && i + j < n; j++) {
      xs[i] -= band[4 * i + j] * xs[i + j];
      ys[i] -= band[4 * i + j] * ys[i + j];
    }
    xs[i] /= band[4 * i];
    ys[i] /= band[4 * i];
  }
  return [xs, ys];
}

/** A sample that strays beyond its slack is given more weight, until none does. `strays` are in slacks. */
export function smoothed(
  samples: readonly Mark[],
  { slack, window, rounds, held = [1, 1] }: Smoothing,
): { points: Point[]; strays: Float64Array } {
  const n = samples.length;
  const weights = floats(n)
    .fill(window ** 10)
    .fill(1, held[0], n - held[1]);
  const strays = floats(n);
  for (let round = 1; ; round++) {
    const [xs, ys] = whittaker(samples, weights, window ** 6);
    let worst = 0;
    for (let i = held[0]; i < n - held[1]; i++) {
      // Sliding along the curve changes nothing that shows.
      const { x, y, play = 1 } = samples[i];
      const before = distanceToSegment(xs[i], ys[i], x, y, samples[i - 1].x, samples[i - 1].y);
      const after = distanceToSegment(xs[i], ys[i], x, y, samples[i + 1].x, samples[i + 1].y);
      strays[i] = Math.min(before, after) / (slack * play);
      worst = Math.max(worst, strays[i]);
      if (1.4 * strays[i] > 1) weights[i] *= Math.min((1.4 * strays[i]) ** 4, 30);
    }
    if (worst <= 1 || round === rounds) return { points: samples.map((_, i) => ({ x: xs[i], y: ys[i] })), strays };
  }
}

/** Arcs through the points from `first` to `last`, with tangents from their neighbours unless `ends` gives them. */
export function pairsThrough(
  points: readonly Point[],
  first: number,
  last: number,
  ends: readonly (Point | undefined)[] = [],
): { arcs: Arc[]; from: number; to: number }[] {
  const tangentAt = (i: number): Point => {
    const middle = clamp(i, 1, points.length - 2);
    const [a, b, c] = points.slice(middle - 1, middle + 2);
    const x = (c.x - a.x) / 2 + (i - middle) * (a.x - 2 * b.x + c.x);
    const y = (c.y - a.y) / 2 + (i - middle) * (a.y - 2 * b.y + c.y);
    return (i === first && ends[0]) || (i === last && ends[1]) || { x: x / norm(x, y), y: y / norm(x, y) };
  };
  const pairs: ReturnType<typeof pairsThrough> = [];
  for (let from = first, to = first + 1, turn = 0; to <= last; to++) {
    if (to < last) turn += turnAt(points[to - 1], points[to], points[to + 1]);
    if (to < last && turn < PAIR_TURN && to - from < PAIR_SAMPLES) continue;
    const [a, b] = [points[from], points[to]];
    const [leaving, arriving] = [tangentAt(from), tangentAt(to)];
    const chord = Arc.line(a.x, a.y, b.x, b.y);
    const ahead = ({ x, y }: Point): boolean => x * chord.tx + y * chord.ty > Math.cos(STEEP);
    if (ahead(leaving) && ahead(arriving)) pairs.push({ arcs: Arc.pair(a, leaving, b, arriving), from, to });
    else if (chord.span > 0) pairs.push({ arcs: [chord], from, to });
    [from, turn] = [to, 0];
  }
  return pairs;
}
