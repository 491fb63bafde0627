import { mapped } from '../numeric/lists.js';
import { type Bounds, type Matrix, emptyBounds, includePoints } from '../numeric/plane.js';
import { type Bezier, reverse, transform } from './bezier.js';

/** Segments end to end. The last segment of a closed contour ends where the first begins. */
export interface Contour {
  readonly segments: readonly Bezier[];
  readonly closed: boolean;
}

/** Plain data, never changed once made, so that what is built from a shape can be kept with it. */
export interface Shape {
  readonly contours: readonly Contour[];
}

export const FILL_RULES = ['nonzero', 'evenodd'] as const;
export type FillRule = (typeof FILL_RULES)[number];

/** The area inside a shape. Open contours count as closed by a line. */
export interface Fill {
  readonly shape: Shape;
  readonly fillRule: FillRule;
  /** How far its coordinates may be off. Gaps this narrow are seams, and are closed whatever the tolerance. */
  readonly noise?: number;
}

/** Artwork treated as one: the union of some fills and some curves that have no area. */
export interface Figure {
  readonly fills: readonly Fill[];
  readonly curves: readonly Shape[];
}

export const shapesOf = ({ fills, curves }: Figure): Shape[] => [...fills.map(({ shape }) => shape), ...curves];

export function transformShape(shape: Shape, matrix: Matrix): Shape {
  return {
    contours: mapped(shape.contours, ({ segments, closed }) => ({
      segments: mapped(segments, (segment) => transform(segment, matrix)),
      closed,
    })),
  };
}

export function includeSegments(bounds: Bounds, segments: readonly Bezier[]): Bounds {
  for (let i = 0; i < segments.length; i++) includePoints(bounds, segments[i].points);
  return bounds;
}

/** The bounds of the control points, which hold the curves. */
export function controlBounds(shapes: readonly Shape[]): Bounds {
  const bounds = emptyBounds();
  for (const { contours } of shapes) for (const { segments } of contours) includeSegments(bounds, segments);
  return bounds;
}

/** An open contour has one more node than segments. */
export function nodeCount(shape: Shape): number {
  return shape.contours.reduce((count, { segments, closed }) => count + segments.length + (closed ? 0 : 1), 0);
}

export function segmentCount(shape: Shape): number {
  return shape.contours.reduce((count, contour) => count + contour.segments.length, 0);
}

export function reverseContour<T extends Contour>(contour: T): T {
  return { ...contour, segments: mapped(contour.segments, reverse).reverse() };
}
