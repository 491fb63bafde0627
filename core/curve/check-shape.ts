import { EquidistError } from '../errors.js';
import { MAX_COORDINATE, MAX_DEGREE, MAX_SEGMENTS, MAX_WEIGHT_RATIO } from '../limits.js';
import type { Bezier } from './bezier.js';
import type { Shape } from './shape.js';

const invalid = (message: string): EquidistError => new EquidistError('invalid-shape', message);
const tooLarge = (message: string): EquidistError => new EquidistError('too-large', message);

export function checkCoordinates(values: readonly number[]): void {
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (typeof value !== 'number' || Number.isNaN(value))
      throw invalid('The shape has a coordinate that is not a number.');
    if (Math.abs(value) > MAX_COORDINATE)
      throw tooLarge(`The shape has the coordinate ${value}, beyond the limit of ${MAX_COORDINATE.toExponential()}.`);
  }
}

function checkSegment(segment: Bezier): void {
  const count = Array.isArray(segment?.points) ? segment.points.length / 2 : 0;
  if (!Number.isInteger(count) || count < 2) throw invalid('A curve needs at least two points, each with x and y.');
  if (count > MAX_DEGREE + 1) throw tooLarge(`A curve of degree ${count - 1} is beyond the limit of ${MAX_DEGREE}.`);
  checkCoordinates(segment.points);
  const { weights } = segment;
  if (!weights) return;
  if (!Array.isArray(weights) || weights.length !== count || !weights.every((w) => Number.isFinite(w) && w > 0))
    throw invalid(`A curve of ${count} points needs ${count} weights, each a number greater than 0.`);
  if (Math.max(...weights) > MAX_WEIGHT_RATIO * Math.min(...weights))
    throw tooLarge(`A curve's weights may differ by a factor of ${MAX_WEIGHT_RATIO.toExponential()} at most.`);
}

/** Returns the shape if it is well formed and within the limits. */
export function checkShape(shape: Shape): Shape {
  if (!Array.isArray(shape?.contours) || !shape.contours.every((contour) => Array.isArray(contour?.segments)))
    throw invalid('A shape must be SVG path data, or a shape or result made by this library.');
  let count = 0;
  for (const { segments, closed } of shape.contours as Shape['contours']) {
    count += segments.length;
    if (count > MAX_SEGMENTS) throw tooLarge(`The shape has over ${MAX_SEGMENTS} segments. Work on it in parts.`);
    segments.forEach(checkSegment);
    for (let i = closed ? 0 : 1; i < segments.length; i++) {
      const before = segments[(i || segments.length) - 1].points;
      const { points } = segments[i];
      if (points[0] !== before[before.length - 2] || points[1] !== before[before.length - 1])
        throw invalid('Each segment of a contour must begin where the one before it ends.');
    }
  }
  return shape;
}
