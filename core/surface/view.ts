// Meshes and space curves as a quick picture, or as a few vector layers. See docs/surface-views.md.
import type * as T from './view-types.js';
export type * from './view-types.js';

/** The whole scene, in a picture whose longer side has `size` pixels. */
export declare function renderPicture(scene: T.Scene, view: T.View, size: number, options?: T.PictureOptions): T.Picture;
/** Bottom layer first. For the seams and lines over them, call `lineLayers` with `lines: 0`. */
export declare function shadedLayers(scene: T.Scene, view: T.View, options?: T.ShadedOptions): T.FillLayer[];
export declare function lineLayers(scene: T.Scene, view: T.View, options?: T.LineOptions): T.LineLayers;
