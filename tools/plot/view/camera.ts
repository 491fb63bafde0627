// A scene in the camera's frame: px to the right, down and towards the viewer.
import { EquidistError } from '../../../core/errors.js';
import { MAX_COORDINATE } from '../../../core/limits.js';
import { finiteNumber, invalidOption, positiveNumber } from '../../../core/options.js';
import type { SceneMesh, View } from './types.js';

const DEGREE = Math.PI / 180;

export class Camera {
  private readonly axes: readonly number[];
  private readonly centre: readonly number[];
  readonly scale: number;

  constructor(view: View) {
    const yaw = finiteNumber('yaw', view.yaw) * DEGREE;
    const pitch = finiteNumber('pitch', view.pitch) * DEGREE;
    this.centre = [0, 1, 2].map((i) => finiteNumber('centre of the view', view.centre[i]));
    this.scale = positiveNumber('scale', view.scale);
    const [cy, sy, cp, sp] = [Math.cos(yaw), Math.sin(yaw), Math.cos(pitch), Math.sin(pitch)];
    this.axes = [cy, sy, 0, sy * sp, -cy * sp, -cp, sy * cp, -cy * cp, sp];
  }

  points(flat: ArrayLike<number>): Float64Array {
    const seen = this.turn(flat, this.centre, this.scale);
    for (let i = 0; i < seen.length; i++)
      if (!(Math.abs(seen[i]) <= MAX_COORDINATE))
        throw new EquidistError('invalid-shape', 'A point of the scene is not a number, or is too far away to draw.');
    return seen;
  }

  directions(flat: ArrayLike<number>): Float64Array {
    return this.turn(flat, [0, 0, 0], 1);
  }

  private turn(flat: ArrayLike<number>, [ox, oy, oz]: readonly number[], scale: number): Float64Array {
    const m = this.axes;
    const seen = new Float64Array(flat.length);
    for (let i = 0; i < flat.length; i += 3) {
      const x = (flat[i] - ox) * scale;
      const y = (flat[i + 1] - oy) * scale;
      const z = (flat[i + 2] - oz) * scale;
      for (let k = 0; k < 3; k++) seen[i + k] = m[3 * k] * x + m[3 * k + 1] * y + m[3 * k + 2] * z;
    }
    return seen;
  }
}

/** The product of the vectors that begin at two places of a flat list. */
export function dotAt(flat: ArrayLike<number>, a: number, b: number): number {
  return flat[a] * flat[b] + flat[a + 1] * flat[b + 1] + flat[a + 2] * flat[b + 2];
}

const averaged = new WeakMap<SceneMesh, Float64Array>();

/** The mesh's own normals, or else the average of the faces at each vertex. Their signs mean nothing. */
export function normalsOf(mesh: SceneMesh): ArrayLike<number> {
  const { positions: p, triangles } = mesh;
  const known = mesh.normals?.length === p.length ? mesh.normals : averaged.get(mesh);
  if (known) return known;
  const sums = new Float64Array(p.length);
  for (let t = 0; t < triangles.length; t += 3) {
    const corners = [3 * triangles[t], 3 * triangles[t + 1], 3 * triangles[t + 2]];
    const [u, v] = [1, 2].map((i) => [0, 1, 2].map((k) => p[corners[i] + k] - p[corners[0] + k]));
    const face = [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
    for (const at of corners) {
      const sign = face[0] * sums[at] + face[1] * sums[at + 1] + face[2] * sums[at + 2] < 0 ? -1 : 1;
      for (let k = 0; k < 3; k++) sums[at + k] += sign * face[k];
    }
  }
  for (let at = 0; at < sums.length; at += 3) {
    const length = Math.sqrt(dotAt(sums, at, at)) || 1;
    for (let k = 0; k < 3; k++) sums[at + k] /= length;
  }
  averaged.set(mesh, sums);
  return sums;
}

export function readColor(color: unknown): number[] {
  if (typeof color !== 'string' || !/^#[0-9a-f]{6}$/i.test(color)) throw invalidOption('colour', '#rrggbb', color);
  return [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16));
}
