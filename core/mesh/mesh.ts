export type Box3 = readonly [x0: number, y0: number, z0: number, x1: number, y1: number, z1: number];

/** Formulas in s and t. */
export interface SurfaceFormulas {
  readonly x: string;
  readonly y: string;
  readonly z: string;
}

/** Triangles that share their vertices. Where a whole line of parameters maps to one point, some have no area. */
export interface Mesh {
  /** x, y, z for each vertex. */
  positions: number[] | Float64Array;
  /** Three vertex indices for each triangle. */
  triangles: number[] | Uint32Array;
  /** The curves that base points map to, each a polyline x, y, z, … */
  seams: number[][];
  /** A unit normal for each vertex. A surface may be one-sided, so shade both sides alike. */
  normals: number[] | Float64Array;
  /** (s·w, t·w, w) for each vertex, of unit length with w ≥ 0. */
  parameters: number[] | Float64Array;
  tolerance: number;
}
