// Artwork is full of symmetry and of round numbers, so a probe in the middle of a curve, or a sweep along an axis, meets
// exact ties. These numbers are chosen only to be unlike anything that people draw.

/** Where to probe along something, as a share of it. */
export const OFF_CENTRE = 0.4871;

/** The multiples of the golden ratio, less their whole parts, spread evenly and never repeat. */
export const GOLDEN = 0.6180339887498949;

/** A direction along which points of a grid do not line up. It is no longer than 1, so it never stretches a distance. */
export const SLANT = { x: 0.8137, y: 0.5812 };
