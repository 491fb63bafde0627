// Meshes and space curves as a quick picture, or as a few vector layers. See docs/surface-views.md.
export { lineLayers } from './view-lines.js';
export { renderPicture } from './view-picture.js';
export { shadedLayers } from './view-shaded.js';
export type * from './view-types.js';
