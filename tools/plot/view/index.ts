// Meshes and space curves as a quick picture, or as a few vector layers. See docs/internals/methods.md.
export { lineLayers } from './lines.js';
export { renderPicture } from './picture.js';
export { shadedLayers } from './shaded.js';
export type * from './types.js';
