// The strip trees of de Figueiredo, Stolfi and Velho, "Approximating Parametric Curves with Strip Trees using Affine
// Arithmetic".
import { type ShapeInput, toShape } from '../../curve/input.js';
import { FILL_RULES, type FillRule, controlBounds } from '../../curve/shape.js';
import { EquidistError } from '../../errors.js';
import { MIN_RELATIVE_TOLERANCE } from '../../limits.js';
import { type Point, extent } from '../../numeric/plane.js';
import { type PointInput, checkOptions, checkPoint, invalidOption, oneOf, positiveNumber } from '../../options.js';
import { ENCLOSURE_SIZE, FRAME_ERROR, OX } from '../../spatial/enclosure.js';
import { STRIP_METHODS, type StripCurve, type StripMethod, stripCurveOf } from './curves.js';
import { MAX_LEVEL, StripCut } from './cut.js';

export interface StripTreeOptions {
  /** Halves each curved segment this many times. Give this or `width`. */
  level?: number;
  /** Halves each piece until its rectangle is at most this wide. By default, a hundredth of the shape's size. */
  width?: number;
  /** What bounds a Bézier piece: its control points (the default), or affine arithmetic. */
  method?: StripMethod;
  /** For `side`. */
  fillRule?: FillRule;
  onProgress?: (done: number) => void;
}

/** A rectangle that holds the piece of a segment between two parameters. */
export interface Strip {
  /** Counted through all contours. */
  segment: number;
  from: number;
  to: number;
  /** Clockwise on a screen. The first two span its length. */
  corners: [Point, Point, Point, Point];
  width: number;
}

export interface StripTree {
  /** In order along the curves. */
  strips: Strip[];
  /** Of the widest. */
  width: number;
  /** Bounds on the length of the curves. */
  length(): { atLeast: number; atMost: number };
  /** Open contours count as closed by a line. Only a point in a strip or on such a line, up to rounding, is undecided. */
  side(point: PointInput): 'inside' | 'outside' | 'undecided';
}

const DEFAULT_WIDTH_OF_SIZE = 1 / 100;

/** The corners of a node's strip, grown by their own rounding. */
function cornersOf({ tree }: StripCut, node: number): Strip['corners'] {
  const strip = tree.enclosures.subarray(ENCLOSURE_SIZE * node + OX, ENCLOSURE_SIZE * (node + 1));
  const [ox, oy, ux, uy, along0, along1, across0, across1] = strip;
  const pad = FRAME_ERROR * strip.reduce((sum, value, i) => (i === 2 || i === 3 ? sum : sum + Math.abs(value)), 0);
  const corner = (along: number, across: number): Point => ({
    x: ox + ux * along - uy * across,
    y: oy + uy * along + ux * across,
  });
  return [
    corner(along0 - pad, across0 - pad),
    corner(along1 + pad, across0 - pad),
    corner(along1 + pad, across1 + pad),
    corner(along0 - pad, across1 + pad),
  ];
}

function checkedLevel(level: unknown): number {
  if (Number.isInteger(level) && (level as number) >= 0 && (level as number) <= MAX_LEVEL) return level as number;
  throw invalidOption('level', `a whole number from 0 to ${MAX_LEVEL}`, level);
}

/**
 * For curves of any kind, to a level or else to a width. Parameters are shares of each curve. A piece with no bound is
 * a strip of infinite width whose corners mean nothing, and one with no point is left out.
 */
export function stripTreeOf(contours: readonly (readonly StripCurve[])[], options: StripTreeOptions): StripTree {
  if (options.level !== undefined && options.width !== undefined)
    throw new EquidistError('invalid-option', 'Give a level or a width, not both.');
  const byLevel = options.level !== undefined;
  const level = byLevel ? checkedLevel(options.level) : MAX_LEVEL;
  const width = byLevel ? -1 : positiveNumber('width', options.width);
  const fillRule = oneOf('fill rule', options.fillRule, FILL_RULES);
  const cut = new StripCut(contours, level, width, options.onProgress);
  const { from, to, curveOf } = cut.tree;
  const strips = cut.leaves.map((node): Strip => {
    const corners = cornersOf(cut, node);
    const bounded = corners.every(({ x, y }) => Number.isFinite(x + y));
    return {
      segment: curveOf[node],
      from: from[node],
      to: to[node],
      corners,
      width: bounded ? cut.widthOf(node) : Infinity,
    };
  });
  const widest = strips.reduce((most, strip) => Math.max(most, strip.width), 0);
  if (!byLevel && cut.continuous && widest > width)
    throw new EquidistError('unresolved', `No rectangles as narrow as ${width} were found. Use a larger width.`);
  return {
    strips,
    width: widest,
    length() {
      const { lo, hi } = cut.length();
      return { atLeast: lo, atMost: hi };
    },
    side(point) {
      const winding = cut.windingAround(checkPoint(point));
      if (Number.isNaN(winding)) return 'undecided';
      return (fillRule === 'evenodd' ? winding % 2 : winding) === 0 ? 'outside' : 'inside';
    },
  };
}

/**
 * Rectangles that follow a shape's curves and surely hold them, with bounds on its length and an inside test.
 *
 * @example
 * stripTree('M 0 0 C 0 50 100 50 100 0', { width: 1 }).side([50, 20]);
 * // → 'inside'
 * @throws An `EquidistError` with the code `invalid-shape`, `invalid-option`, `too-large` or `unresolved`.
 */
export function stripTree(input: ShapeInput, options: StripTreeOptions = {}): StripTree {
  checkOptions(options);
  if (options === null) throw invalidOption('options', 'an object, or left out', options);
  const shape = toShape(input);
  const method = oneOf('method', options.method, STRIP_METHODS);
  const size = extent(controlBounds([shape]));
  const width = options.width ?? (options.level === undefined ? DEFAULT_WIDTH_OF_SIZE * (size || 1) : undefined);
  if (width !== undefined && positiveNumber('width', width) < MIN_RELATIVE_TOLERANCE * size)
    throw new EquidistError('too-large', `A width of ${width} is too fine for a shape this large.`);
  const contours = shape.contours.map(({ segments }) => segments.map((segment) => stripCurveOf(segment, method)));
  return stripTreeOf(contours, { ...options, width });
}
