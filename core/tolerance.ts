import { EquidistError } from './errors.js';
import { MIN_RELATIVE_TOLERANCE } from './limits.js';
import type { Point } from './numeric/plane.js';
import { positiveNumber } from './options.js';

/** A twentieth of a pixel: invisible up to about 1,000% zoom. */
export const COARSEST_DEFAULT = 0.05;
/** The default is also at most these shares of the art's size and of the distance. */
const OF_SIZE = 1 / 2000;
const OF_DISTANCE = 1 / 20;
/** A tolerance above this share of the result's size would leave nothing of its shape, so a finer one is used. */
const COARSEST_OF_SIZE = 1 / 50;
/** Far from the origin doubles are sparse. The tolerance spans at least some hundreds of them. */
const OF_POSITION = 1e-13;

export function finestTolerance({ origin, size }: { origin: Point; size: number }, distance = 0): number {
  const position = Math.abs(origin.x) + Math.abs(origin.y);
  return Math.max(MIN_RELATIVE_TOLERANCE * (size + distance), OF_POSITION * position, 1e-30);
}

/** The caller's tolerance, checked, or else the default for art of this size and this distance. */
export function toleranceFor(asked: unknown, art: { origin: Point; size: number }, distance = 0): number {
  const { size } = art;
  const finest = finestTolerance(art, distance);
  const span = size + 2 * distance || Infinity;
  const byDefault = asked === undefined;
  const coarsest = byDefault ? COARSEST_DEFAULT : positiveNumber('tolerance', asked);
  const wanted = byDefault ? Math.min(OF_SIZE * span, OF_DISTANCE * (distance || Infinity)) : COARSEST_OF_SIZE * span;
  // Halvings only, so that a dragged distance mostly keeps its tolerance, and with it the shape's tree.
  const tolerance = coarsest / 2 ** Math.max(0, Math.ceil(Math.log2(coarsest / Math.max(wanted, 200 * finest))));
  if (tolerance >= finest) return tolerance;
  throw new EquidistError(
    'too-large',
    `A tolerance of ${tolerance} is too fine for a result this large. Use ${(1.05 * finest).toPrecision(2)} or more.`,
  );
}
