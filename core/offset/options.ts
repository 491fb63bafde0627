import type { FillRule } from '../curve/shape.js';

export const JOINS = ['round', 'miter', 'bevel'] as const;
export const CAPS = ['round', 'butt', 'square'] as const;
export type Join = (typeof JOINS)[number];
export type Cap = (typeof CAPS)[number];

interface CommonOptions {
  join?: Join;
  /** As in SVG: a miter longer than this many times the distance becomes a bevel. At least 1; 4 by default. */
  miterLimit?: number;
  /** How far the result may stray from the true outline. By default 0.05, and finer for small art and distances. */
  tolerance?: number;
  /** Closes the holes of the source and of the result. */
  fillHoles?: boolean;
  /** Called now and then during long work with the share done, from 0 to 1. Throw from it to cancel. */
  onProgress?: (done: number) => void;
}

export interface OffsetOptions extends CommonOptions {
  fillRule?: FillRule;
}

export interface OutlineOptions extends CommonOptions {
  cap?: Cap;
}

export interface OffsetResult {
  /** Absolute M, L, C and Z; the same fill under both rules; '' for nothing. */
  pathData: string;
  /** Nodes in the result. */
  nodes: number;
  /** The tolerance that was applied. */
  tolerance: number;
}
