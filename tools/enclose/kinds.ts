import type { Kind } from './settings.js';

/** What each kind's layer is called, and what it promises. */
export const KINDS: Record<Kind, { name: string; promise: string }> = {
  outside: { name: 'outer polygon', promise: 'Surely contains the whole shape' },
  inside: { name: 'inner polygon', promise: 'Surely lies within the shape' },
  best: { name: 'best-fit polygon', promise: 'Strays half the gap to either side' },
  band: { name: 'sleeve', promise: 'A band that the outline never leaves' },
  middle: { name: 'mid-path', promise: 'Straight lines down the middle of the band' },
  strips: { name: 'strips', promise: 'Rectangles that turn with the outline' },
  affine: { name: 'affine strips', promise: 'Tilted rectangles, worked out from each curve’s formula' },
  boxes: { name: 'boxes', promise: 'Upright boxes round the same pieces' },
  hulls: { name: 'hulls', promise: 'Wraps each piece’s points and handles' },
};
