// The public interface. Whatever is exported here is supported for good.
export { type ShapeInput, bezier, toShape as shape } from './curve/input.js';
export type { FillRule, Shape } from './curve/shape.js';
export { EquidistError, type ErrorCode } from './errors.js';
export { offset, outline } from './offset/offset.js';
export type { Cap, Join, OffsetOptions, OffsetResult, OutlineOptions } from './offset/options.js';
