// Triangles as the camera sees them, and their depth buffer.
import { EquidistError } from '../../../core/errors.js';
import { type Bounds, emptyBounds } from '../../../core/numeric/plane.js';
import { type Camera, dotAt, normalsOf } from './camera.js';
import { LIGHT, toneOf } from './light.js';
import type { Scene, SceneMesh } from './types.js';

/** A facet is four functions a·x + b·y + c on the screen: two barycentric coordinates, its depth and its tone. */
export const [U, V, DEPTH, TONE, STRIDE] = [0, 3, 6, 9, 12];
/** Facets overlap by this share of their size, so that rounding leaves no cracks. */
const OVERLAP = 1e-7;
/** A facet with less area than this share of its sides' squares is edge on, and its planes would be noise. */
const EDGE_ON = 1e-8;
/** With more of its normals than this towards the viewer, they say which side shows: a sliver's own plane may lie. */
const PLAINLY_FACING = 0.35;
/** Where normals are wild, as at a pinch point, a facet's bulge counts as no more than this share of its size. */
const MOST_BULGE = 0.06;

export interface SeenMesh {
  readonly mesh: SceneMesh;
  readonly opacity: number;
  /** The mesh's tolerance in px, if it states one. */
  readonly bulge?: number;
  readonly points: Float64Array;
  readonly normals: Float64Array;
}

export function seeMeshes(scene: Scene, camera: Camera): SeenMesh[] {
  return scene.meshes.map(({ mesh, opacity = 1 }) => {
    const { positions, triangles } = mesh;
    for (let i = 0; i < triangles.length; i++)
      if (positions[3 * triangles[i] + 2] === undefined || triangles.length % 3)
        throw new EquidistError('invalid-shape', 'A triangle of the mesh names a vertex that is not there.');
    const bulge = mesh.tolerance && mesh.tolerance * camera.scale;
    return { mesh, opacity, bulge, points: camera.points(positions), normals: camera.directions(normalsOf(mesh)) };
  });
}

export function screenBounds(lists: readonly Float64Array[]): Bounds {
  let [x0, y0, x1, y1] = emptyBounds();
  for (const points of lists)
    for (let i = 0; i < points.length; i += 3) {
      x0 = Math.min(x0, points[i]);
      x1 = Math.max(x1, points[i]);
      y0 = Math.min(y0, points[i + 1]);
      y1 = Math.max(y1, points[i + 1]);
    }
  return x0 <= x1 ? [x0, y0, x1, y1] : [0, 0, 0, 0];
}

/** Samples at (x + column·step, y + row·step). */
export interface Grid {
  readonly x: number;
  readonly y: number;
  readonly step: number;
  readonly width: number;
  readonly height: number;
}

/** A grid of `size` samples on its longer side, with `margin` of them clear all round the bounds. */
export function gridOver([x0, y0, x1, y1]: Bounds, size: number, margin: number): Grid {
  const inner = size - 1 - 2 * margin;
  const step = (Math.max(x1 - x0, y1 - y0) || 1) / inner;
  const count = (span: number): number => Math.min(inner, Math.ceil(span / step)) + 1 + 2 * margin;
  return { x: x0 - margin * step, y: y0 - margin * step, step, width: count(x1 - x0), height: count(y1 - y0) };
}

export class Facets {
  count = 0;
  readonly planes: Float64Array;
  /** The least and greatest y of each. */
  private readonly heights: Float64Array;
  /** The number of each facet's mesh. */
  readonly owners: Int32Array;
  /** About how far the smooth surface bulges from each, in px. */
  readonly bulges: Float32Array;
  /** The longest side of each, in space. */
  readonly sizes: Float32Array;

  constructor(meshes: readonly SeenMesh[], wanted: (mesh: SeenMesh) => boolean) {
    const most = meshes.filter(wanted).reduce((sum, { mesh }) => sum + mesh.triangles.length / 3, 0);
    this.planes = new Float64Array(STRIDE * most);
    this.heights = new Float64Array(2 * most);
    this.owners = new Int32Array(most);
    this.bulges = new Float32Array(most);
    this.sizes = new Float32Array(most);
    meshes.forEach((seen, owner) => {
      const list = wanted(seen) ? seen.mesh.triangles : [];
      for (let t = 0; t < list.length; t += 3) this.add(seen, owner, 3 * list[t], 3 * list[t + 1], 3 * list[t + 2]);
    });
  }

  private add(seen: SeenMesh, owner: number, a: number, b: number, c: number): void {
    const { points: p, normals: n } = seen;
    const ux = p[b] - p[a];
    const uy = p[b + 1] - p[a + 1];
    const vx = p[c] - p[a];
    const vy = p[c + 1] - p[a + 1];
    const area = ux * vy - uy * vx;
    if (!(Math.abs(area) > EDGE_ON * (ux * ux + uy * uy + vx * vx + vy * vy))) return;
    const { planes } = this;
    const facet = this.count++;
    const at = STRIDE * facet;
    planes[at + U] = vy / area;
    planes[at + U + 1] = -vx / area;
    planes[at + U + 2] = (vx * p[a + 1] - vy * p[a]) / area;
    planes[at + V] = -uy / area;
    planes[at + V + 1] = ux / area;
    planes[at + V + 2] = (uy * p[a] - ux * p[a + 1]) / area;
    this.interpolate(at, DEPTH, p[a + 2], p[b + 2], p[c + 2]);

    const signB = dotAt(n, a, b) < 0 ? -1 : 1;
    const signC = dotAt(n, a, c) < 0 ? -1 : 1;
    let facing = n[a + 2] + signB * n[b + 2] + signC * n[c + 2];
    if (Math.abs(facing) < 3 * PLAINLY_FACING)
      for (let k = 0; k < 2; k++) facing -= planes[at + DEPTH + k] * (n[a + k] + signB * n[b + k] + signC * n[c + k]);
    const side = facing < 0 ? -1 : 1;
    this.interpolate(at, TONE, toneAt(n, a, side), toneAt(n, b, side * signB), toneAt(n, c, side * signC));

    this.owners[facet] = owner;
    this.heights[2 * facet] = Math.min(p[a + 1], p[b + 1], p[c + 1]);
    this.heights[2 * facet + 1] = Math.max(p[a + 1], p[b + 1], p[c + 1]);
    this.measure(facet, seen, a, b, signB);
    this.measure(facet, seen, a, c, signC);
    this.measure(facet, seen, b, c, signB * signC);
    this.bulges[facet] = seen.bulge ?? Math.min(this.bulges[facet], MOST_BULGE * this.sizes[facet]);
  }

  private interpolate(at: number, plane: number, a: number, b: number, c: number): void {
    const { planes } = this;
    for (let k = 0; k < 3; k++) planes[at + plane + k] = (b - a) * planes[at + U + k] + (c - a) * planes[at + V + k];
    planes[at + plane + 2] += a;
  }

  private measure(facet: number, { points: p, normals: n }: SeenMesh, a: number, b: number, sign: number): void {
    let squared = 0;
    let bend = 0;
    for (let k = 0; k < 3; k++) {
      squared += (p[b + k] - p[a + k]) ** 2;
      bend += (p[b + k] - p[a + k]) * (sign * n[b + k] - n[a + k]);
    }
    this.sizes[facet] = Math.max(this.sizes[facet], Math.sqrt(squared));
    this.bulges[facet] = Math.max(this.bulges[facet], Math.abs(bend) / 8 || 0);
  }

  value(facet: number, plane: number, x: number, y: number): number {
    const at = STRIDE * facet + plane;
    return this.planes[at] * x + this.planes[at + 1] * y + this.planes[at + 2];
  }

  covers(facet: number, x: number, y: number): boolean {
    const u = this.value(facet, U, x, y);
    if (u < -OVERLAP) return false;
    const v = this.value(facet, V, x, y);
    return v >= -OVERLAP && u + v <= 1 + OVERLAP;
  }

  /** Visits each row's run of samples in each facet. With a `reach` of 0.5, the samples whose cells it may touch. */
  scan(grid: Grid, reach: number, visit: (facet: number, row: number, first: number, last: number) => void): void {
    const { planes, heights } = this;
    const { step } = grid;
    const sides = new Float64Array(9);
    for (let facet = 0; facet < this.count; facet++) {
      const top = Math.max(0, Math.ceil((heights[2 * facet] - grid.y) / step - reach - OVERLAP));
      const bottom = Math.min(grid.height - 1, Math.floor((heights[2 * facet + 1] - grid.y) / step + reach + OVERLAP));
      if (top > bottom) continue;
      for (let k = 0, at = STRIDE * facet; k < 6; k += 3) {
        sides[k] = planes[at + k] * step;
        sides[k + 1] = planes[at + k + 1] * step;
        sides[k + 2] = this.value(facet, k, grid.x, grid.y);
      }
      for (let k = 0; k < 3; k++) sides[6 + k] = (k === 2 ? 1 : 0) - sides[k] - sides[3 + k];
      for (let k = 0; k < 9; k += 3) sides[k + 2] += OVERLAP + reach * (Math.abs(sides[k]) + Math.abs(sides[k + 1]));
      for (let row = top; row <= bottom; row++) {
        let low = 0;
        let high = grid.width - 1;
        for (let k = 0; k < 9; k += 3) {
          const rest = sides[k + 1] * row + sides[k + 2];
          if (sides[k] > 0) low = Math.max(low, -rest / sides[k]);
          else if (sides[k] < 0) high = Math.min(high, -rest / sides[k]);
          else if (rest < 0) high = -1;
        }
        if (Math.ceil(low) <= high) visit(facet, row, Math.ceil(low), Math.floor(high));
      }
    }
  }

  /** The nearest facet at each sample, or −1, and its depth. */
  rasterise(grid: Grid): { front: Int32Array; depths: Float32Array } {
    const front = new Int32Array(grid.width * grid.height).fill(-1);
    const depths = new Float32Array(front.length).fill(-Infinity);
    this.scan(grid, 0, (facet, row, first, last) => {
      const slope = this.planes[STRIDE * facet + DEPTH] * grid.step;
      let depth = this.value(facet, DEPTH, grid.x + first * grid.step, grid.y + row * grid.step);
      for (let at = row * grid.width + first, end = at + last - first; at <= end; at++, depth += slope) {
        if (depth <= depths[at]) continue;
        depths[at] = depth;
        front[at] = facet;
      }
    });
    return { front, depths };
  }
}

function toneAt(normals: Float64Array, at: number, sign: number): number {
  return toneOf(sign * (normals[at] * LIGHT[0] + normals[at + 1] * LIGHT[1] + normals[at + 2] * LIGHT[2]) || 0);
}

export function isOpaque({ opacity }: SeenMesh): boolean {
  return opacity >= 1;
}
