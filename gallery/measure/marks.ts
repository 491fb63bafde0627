// Drawings as plain data, for art and results alike.

export type Point = readonly [x: number, y: number];
export type Box = readonly [x0: number, y0: number, x1: number, y1: number];

export interface Pen {
  color: string;
  width: number;
  cap: 'butt' | 'round' | 'square';
  join: 'miter' | 'round' | 'bevel';
}

export interface Mark {
  /** Absolute M, L, C and Z. */
  path: string;
  /** #rrggbb. */
  fill?: string;
  evenOdd?: boolean;
  stroke?: Pen;
  opacity?: number;
  /** A picture that fills the path's bounds. */
  png?: Uint8Array;
}

export const roundPen = (color: string, width: number): Pen => ({ color, width, cap: 'round', join: 'round' });

/** What the marks' paths enclose, however they are painted. */
export const asAreas = (marks: readonly Mark[]): Mark[] => marks.map(({ path }) => ({ path, fill: '#000000' }));
