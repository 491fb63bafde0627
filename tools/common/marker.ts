// Points of interest. Each glyph has a shape and a colour of its own, so that either tells them apart.
import { readPath } from '../../core/curve/read-path.js';
import { type Shape, transformShape } from '../../core/curve/shape.js';
import type { Point } from '../../core/numeric/plane.js';

/** Paths of radius about 1, with the colour that they are written in. The panel's is the variable --marker-<glyph>. */
export const GLYPHS = {
  dot: {
    path: 'M.8 0C.8 .442 .442 .8 0 .8C-.442 .8-.8 .442-.8 0C-.8-.442-.442-.8 0-.8C.442-.8 .8-.442 .8 0Z',
    color: '#009951',
  },
  square: { path: 'M-.75-.75H.75V.75H-.75Z', color: '#007be5' },
  diamond: { path: 'M0-1.1L1.1 0L0 1.1L-1.1 0Z', color: '#9747ff' },
  triangle: { path: 'M0-1.2L1.15 .8H-1.15Z', color: '#e07c00' },
  cross: {
    path: 'M0-.45L.6-1.05L1.05-.6L.45 0L1.05 .6L.6 1.05L0 .45L-.6 1.05L-1.05 .6L-.45 0L-1.05-.6L-.6-1.05Z',
    color: '#e0301e',
  },
};

export type Glyph = keyof typeof GLYPHS;

export interface Marker extends Point {
  glyph: Glyph;
}

const shapes: Partial<Record<Glyph, Shape>> = {};

export function markerShape({ glyph, x, y }: Marker, radius: number): Shape {
  return transformShape((shapes[glyph] ??= readPath(GLYPHS[glyph].path)), [radius, 0, 0, radius, x, y]);
}
