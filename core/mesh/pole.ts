// What the control points prove about a patch: no pole, outside the box, or flat. The box is centred on the origin.
import { cross, minus, unit } from '../numeric/space.js';
import type { Vector } from '../numeric/space.js';
import { affinePoint, MAGNITUDE, offsetOf, STRIDE, W } from './net.js';
import type { Net } from './net.js';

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
export function isOutside(net: Net, half: Vector): boolean {
  const sign = signOf(net, W);
  for (let axis = 0; axis < 3; axis++)
    for (let side = -1; side <= 1; side += 2) {
      if (!exceeds(net, axis, side, (sign || 1) * half[axis])) continue;
      if (sign !== 0 || exceeds(net, axis, side, -half[axis])) return true;
    }
  return false;
}

/** From the point (x, y, z) to the segment from a to b. */
function squaredToSegment(x: number, y: number, z: number, a: Vector, b: Vector): number {
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  const dz = b[2] - a[2];
  const along = ((x - a[0]) * dx + (y - a[1]) * dy + (z - a[2]) * dz) / (dx * dx + dy * dy + dz * dz);
  const t = along > 0 ? Math.min(1, along) : 0;
  return (x - a[0] - t * dx) ** 2 + (y - a[1] - t * dy) ** 2 + (z - a[2] - t * dz) ** 2;
}

function height(x: number, y: number, z: number, origin: Vector, up: Vector): number {
  return (x - origin[0]) * up[0] + (y - origin[1]) * up[1] + (z - origin[2]) * up[2];
}

/**
 * Whether a patch without poles and the triangle of its corners are within the tolerance of each other.
 * The hull bounds patch to triangle. With each border close to its own side, the patch also spans the triangle.
 */
export function isFlat({ degree, values }: Net, tolerance: number): boolean {
  const a = affinePoint(values, 0);
  const b = affinePoint(values, offsetOf(degree, 0));
  const c = affinePoint(values, offsetOf(0, degree));
  const normal = unit(cross(minus(b, a), minus(c, a)));
  const inA = cross(normal, minus(b, a));
  const inB = cross(normal, minus(c, b));
  const inC = cross(normal, minus(a, c));
  for (let row = degree; row >= 0; row--)
    for (let k = 0; k <= row; k++) {
      const at = offsetOf(row - k, k);
      const x = values[at] / values[at + W];
      const y = values[at + 1] / values[at + W];
      const z = values[at + 2] / values[at + W];
      let squared: number;
      if (row === degree) squared = squaredToSegment(x, y, z, b, c);
      else if (k === 0) squared = squaredToSegment(x, y, z, a, b);
      else if (k === row) squared = squaredToSegment(x, y, z, a, c);
      else if (height(x, y, z, a, inA) > 0 && height(x, y, z, b, inB) > 0 && height(x, y, z, c, inC) > 0)
        squared = height(x, y, z, a, normal) ** 2;
      else
        squared = Math.min(
          squaredToSegment(x, y, z, a, b),
          squaredToSegment(x, y, z, b, c),
          squaredToSegment(x, y, z, c, a),
        );
      const rounding = (4 * ROUNDING * values[at + MAGNITUDE]) / Math.abs(values[at + W]);
      if (!(Math.sqrt(squared) + rounding <= tolerance)) return false;
    }
  return true;
}
