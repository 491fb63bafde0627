// Figma's 2×3 transforms.
import type { SnapshotTransform } from './snapshot.js';

/** Axes that differ by less than this are the same but for float32 rounding. */
export const AXIS_NOISE = 1e-5;

export function translation(x: number, y: number): SnapshotTransform {
  return [
    [1, 0, x],
    [0, 1, y],
  ];
}

/** The last transform is applied first. Always a fresh array, fit for a message. */
export function compose(...transforms: SnapshotTransform[]): SnapshotTransform {
  return transforms.reduce(
    (left, [[a, c, e], [b, d, f]]) => {
      const row = ([x, y, z]: number[]): [number, number, number] => [x * a + y * b, x * c + y * d, x * e + y * f + z];
      return [row(left[0]), row(left[1])];
    },
    translation(0, 0),
  );
}

/** Not finite for a transform that flattens the plane. */
export function invert([[a, c, e], [b, d, f]]: SnapshotTransform): SnapshotTransform {
  const k = 1 / (a * d - b * c);
  return [
    [k * d, -k * c, k * (c * f - d * e)],
    [-k * b, k * a, k * (b * e - a * f)],
  ];
}

export function isFiniteTransform(transform: SnapshotTransform): boolean {
  return transform.every((row) => row.every(Number.isFinite));
}
