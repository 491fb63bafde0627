// What the search for intersections returns.
import type { Point } from '../numeric/plane.js';

/** A place on two curves. Segments are counted from 0 through all the contours of their shape. */
export interface Site extends Point {
  segmentA: number;
  /** The parameter on `segmentA`. */
  s: number;
  segmentB: number;
  /** The parameter on `segmentB`. */
  t: number;
}

/**
 * 'tangent': the curves have one direction there. This wins over the others.
 * 'endpoint': a path ends on the other, or a corner rests on it without passing through.
 */
export type ContactKind = 'crossing' | 'tangent' | 'endpoint';

export interface Contact extends Site {
  kind: ContactKind;
  /** Between the tangents, in degrees from 0 to 90. */
  angle: number;
  /** Hermes's relative condition number of (s, t). It grows with distance from the origin. Infinity at a tangency. */
  condition: number;
  /** How far the point can move for each px that a curve moves, wherever the art lies. Infinity at a tangency. */
  sensitivity: number;
  /** The true point is within this many px. */
  radius: number;
  /** Whether interval arithmetic proved that exactly one crossing lies here, within `radius`. */
  proven: boolean;
}

/** A stretch of one segment that lies on a stretch of another. `s` rises; `t` falls if they run opposite ways. */
export interface OverlapRange {
  segmentA: number;
  s: [from: number, to: number];
  segmentB: number;
  t: [from: number, to: number];
}

/** A stretch along which the curves coincide, through any number of segments. */
export interface Overlap {
  from: Site;
  to: Site;
  ranges: OverlapRange[];
  /** In px. */
  length: number;
}

/** The narrowest place of a stretch where the curves come close and do not meet. x and y are midway between them. */
export interface NearMiss extends Site {
  gap: number;
}

export interface Intersections<Extra = unknown> {
  /** Each contact once, in order along the first shape. The ends of overlaps are not among them. */
  points: (Contact & Extra)[];
  overlaps: (Overlap & Extra)[];
  nearMisses: (NearMiss & Extra)[];
}

export interface IntersectOptions {
  /** Also find where the curves come within this many px without meeting. 0, the default, finds none. */
  gap?: number;
  /** How far the coordinates may be off, in px. Curves this close touch. By default, the rounding of doubles. */
  precision?: number;
  /** Called now and then during long work with the share done, from 0 to 1. Throw from it to cancel. */
  onProgress?: (done: number) => void;
}

/** Which of several shapes meet. `shapeA` is the lower number, or the same for a shape that meets itself. */
export interface ShapePair {
  shapeA: number;
  shapeB: number;
}
