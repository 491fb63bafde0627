// What a view of a surface takes and gives. Output is in px about (0, 0), with y down.
import type { Box3, SurfaceFormulas } from '../../../core/mesh/mesh.js';
import type { Bounds } from '../../../core/numeric/plane.js';

/** An orthographic camera. At yaw 0 and pitch 0 it looks along +y, with x to the right and z up. */
export interface View {
  /** Degrees that the camera has gone round the z axis, anticlockwise seen from above. */
  readonly yaw: number;
  /** Degrees that the camera is above the plane z = 0. */
  readonly pitch: number;
  /** The point that lands on (0, 0). */
  readonly centre: readonly [x: number, y: number, z: number];
  /** Pixels a unit. */
  readonly scale: number;
}

/** As `#rrggbb`. */
type Color = string;

/** What a view needs of a `Mesh`. All lists are flat, with three numbers a vertex or triangle. */
export interface SceneMesh {
  readonly positions: ArrayLike<number>;
  readonly triangles: ArrayLike<number>;
  readonly normals?: ArrayLike<number>;
  readonly parameters?: ArrayLike<number>;
  readonly seams?: readonly ArrayLike<number>[];
  /** The greatest distance from the surface. Without it, it is estimated from the normals. */
  readonly tolerance?: number;
}

/** What a mesh was made from. */
export interface SurfaceSource {
  readonly formulas: SurfaceFormulas;
  readonly box: Box3;
}

export interface Scene {
  readonly meshes: readonly {
    readonly mesh: SceneMesh;
    readonly color: Color;
    /** Below 1, the mesh hides nothing. */
    readonly opacity?: number;
    /** With it, parameter lines are the surface's own. Without it, they may waver near poles. */
    readonly source?: SurfaceSource;
  }[];
  readonly lines: readonly { readonly points: ArrayLike<number>; readonly color: Color }[];
}

export interface PictureOptions {
  /** Transparent if left out. */
  readonly background?: Color;
  readonly seamColor?: Color;
  readonly hideSeams?: boolean;
}

export interface Picture {
  readonly width: number;
  readonly height: number;
  /** RGBA by rows from the top, as `ImageData` takes it. */
  readonly pixels: Uint8ClampedArray<ArrayBuffer>;
  /** What the picture covers, in the view's px. */
  readonly bounds: Bounds;
}

interface VectorOptions {
  /** In px. The default is 0.25. */
  readonly tolerance?: number;
  /** Called with the share done. Throw from it to cancel. */
  readonly onProgress?: (done: number) => void;
}

export interface ShadedOptions extends VectorOptions {
  /** Bands from dark to light, 1 to 32. The default is 8. */
  readonly shades?: number;
}

export interface LineOptions extends VectorOptions {
  /** Parameter lines each way, 0 to 200. The default is 24. */
  readonly lines?: number;
}

/** The path data is empty if nothing is visible. */
export interface PathLayer {
  readonly pathData: string;
  readonly nodes: number;
}

interface ColoredLayer extends PathLayer {
  readonly color: Color;
}

/** Either fill rule gives the same region. */
export interface FillLayer extends ColoredLayer {
  readonly opacity: number;
}

export interface LineLayers {
  readonly parameterLines: PathLayer;
  /** With the cut edges, and the curves where the surface crosses itself. */
  readonly silhouette: PathLayer;
  readonly seams: PathLayer;
  /** The scene's own lines, a layer for each colour. */
  readonly others: ColoredLayer[];
}
