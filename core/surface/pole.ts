// What the control points prove about a patch: no pole, outside the box, or flat. The box is centred on the origin.
import { affinePoint, cross, dot, MAGNITUDE, minus, norm, offsetOf, STRIDE, times, W } from './mesh-net.js';
import type { Net, Triple } from './mesh-net.js';

/** A value's rounding over its magnitude: 9,000 roundings, more than the deepest cut at the highest degree makes. */
const ROUNDING = 1e-12;

/** 1 or −1 if the channel provably has that sign all over the patch, otherwise 0. */
export function signOf({ values }: Net, channel: number): number {
  const sign = Math.sign(values[channel]);
  for (let at = 0; at < values.length; at += STRIDE)
    if (!(sign * values[at + channel] > ROUNDING * values[at + MAGNITUDE])) return 0;
  return sign;
}

/** Whether a·X > b·W throughout. Points where both vanish add to neither side. */
function exceeds({ values }: Net, axis: number, a: number, b: number): boolean {
  let any = false;
  for (let at = 0; at < values.length; at += STRIDE) {
    if (values[at + axis] === 0 && values[at + W] === 0) continue;
    if (!(a * values[at + axis] - b * values[at + W] > 2 * ROUNDING * values[at + MAGNITUDE])) return false;
    any = true;
  }
  return any;
}

/** |X| > half·|W| needs no division, so it also holds across a pole curve. */
export function isOutside(net: Net, half: Triple): boolean {
  const sign = signOf(net, W);
  for (let axis = 0; axis < 3; axis++)
    for (let side = -1; side <= 1; side += 2) {
      if (!exceeds(net, axis, side, (sign || 1) * half[axis])) continue;
      if (sign !== 0 || exceeds(net, axis, side, -half[axis])) return true;
    }
  return false;
}

function squaredToSegment(p: Triple, a: Triple, b: Triple): number {
  const along = minus(b, a);
  const from = minus(p, a);
  const t = Math.min(1, Math.max(0, dot(from, along) / dot(along, along) || 0));
  const away = minus(from, times(along, t));
  return dot(away, away);
}

/**
 * Whether a patch without poles and the triangle of its corners are within the tolerance of each other.
 * The hull bounds patch to triangle. With each border close to its own side, the patch also spans the triangle.
 */
export function isFlat({ degree, values }: Net, tolerance: number): boolean {
  const [a, b, c] = [0, offsetOf(degree, 0), offsetOf(0, degree)].map((at) => affinePoint(values, at));
  const normal = cross(minus(b, a), minus(c, a));
  const area = norm(normal);
  const inside = (p: Triple, from: Triple, to: Triple): boolean =>
    dot(cross(minus(to, from), minus(p, from)), normal) > 0;
  for (let row = degree; row >= 0; row--)
    for (let k = 0; k <= row; k++) {
      const at = offsetOf(row - k, k);
      const p = affinePoint(values, at);
      const room = tolerance - (4 * ROUNDING * values[at + MAGNITUDE]) / Math.abs(values[at + W]);
      let squared: number;
      if (row === degree) squared = squaredToSegment(p, b, c);
      else if (k === 0) squared = squaredToSegment(p, a, b);
      else if (k === row) squared = squaredToSegment(p, a, c);
      else if (inside(p, a, b) && inside(p, b, c) && inside(p, c, a)) squared = (dot(minus(p, a), normal) / area) ** 2;
      else squared = Math.min(squaredToSegment(p, a, b), squaredToSegment(p, b, c), squaredToSegment(p, c, a));
      if (!(Math.sqrt(squared) <= room)) return false;
    }
  return true;
}
