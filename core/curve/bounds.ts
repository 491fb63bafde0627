import { type Bounds, emptyBounds, extent, includePoints } from '../numeric/plane.js';
import { type Bezier, endOf, split, startOf } from './bezier.js';
import { type Shape, controlBounds } from './shape.js';

/** The share of a shape's size by which its bounds may fall short: trades halvings against sharpness. */
const SLACK = 1e-9;
/** More halvings than this gain nothing in double precision. */
const MAX_HALVINGS = 26;

/** The bounds of the curves themselves, which control points may lie well outside. */
export function tightBounds(shape: Shape): Bounds {
  const bounds = emptyBounds();
  const slack = SLACK * extent(controlBounds([shape]));
  const include = (curve: Bezier, halvings: number): void => {
    const [start, end] = [startOf(curve), endOf(curve)];
    includePoints(bounds, [start.x, start.y, end.x, end.y]);
    const sticksOut = curve.points.some((v, i) => v < bounds[i % 2] - slack || v > bounds[2 + (i % 2)] + slack);
    if (sticksOut && halvings < MAX_HALVINGS) for (const half of split(curve, 0.5)) include(half, halvings + 1);
  };
  for (const { segments } of shape.contours) for (const segment of segments) include(segment, 0);
  return bounds;
}
