// A path cut into dashes, as SVG does it.
import { EquidistError } from '../errors.js';
import { type Bezier, endOf, partBetween, startOf, withEnds } from './bezier.js';
import { Ruler } from './ruler.js';
import type { Contour, Shape } from './shape.js';

/** More than this in one shape would take minutes, and could not be told apart. */
const MAX_DASHES = 200_000;
/** A dash that ends within this share of the pattern of a path's end, ends there. */
const ROUNDING = 1e-9;

export interface Dashing {
  /** The lengths of dashes and gaps in turn. None is negative. */
  readonly dashes: readonly number[];
  /** How far into the pattern each contour begins. */
  readonly dashOffset: number;
}

/** Where each dash of a contour begins and ends. The last ends at Infinity if the contour's end cuts it short. */
function rangesOf(length: number, pattern: readonly number[], period: number, offset: number): [number, number][] {
  const ranges: [number, number][] = [];
  const slack = ROUNDING * period;
  for (
    let at = -(((offset % period) + period) % period), i = 0;
    at <= length - slack || at <= 0;
    i = (i + 2) % pattern.length
  ) {
    const end = at + pattern[i];
    if (end > slack || (pattern[i] === 0 && at >= 0))
      ranges.push([Math.max(0, at), end > length + slack ? Infinity : end >= length - slack ? length : end]);
    at = end + pattern[i + 1];
  }
  return ranges;
}

/** A dash of no length gets the length `dot`, so that its caps have a heading. With a `dot` of 0, it is left out. */
export function dashed(shape: Shape, { dashes, dashOffset }: Dashing, dot: number): Shape {
  const pattern = dashes.length % 2 ? [...dashes, ...dashes] : dashes;
  const period = pattern.reduce((sum, length) => sum + length, 0);
  if (period === 0) return shape;
  let count = 0;
  const contours = shape.contours.flatMap((contour): Contour[] => {
    const { segments, closed } = contour;
    const ruler = new Ruler(segments);
    if ((count += ((ruler.length / period) * pattern.length) / 2) > MAX_DASHES)
      throw new EquidistError('too-large', `The shape has over ${MAX_DASHES} dashes. Make them longer.`);
    const ranges = rangesOf(ruler.length, pattern, period, dashOffset);
    const isJoined = closed && ranges[0]?.[0] === 0 && ranges[0][1] > 0 && ranges[ranges.length - 1][1] === Infinity;
    if (ruler.length === 0 || (isJoined && ranges.length === 1)) return ranges.length > 0 ? [contour] : [];
    const runs = ranges.map(([from, to]): Bezier[] =>
      partBetween(segments, ruler.placeAt(from), ruler.placeAt(to > from ? to : from + dot)),
    );
    if (isJoined) {
      const [last, [first, ...rest]] = [runs.pop()!, runs[0]];
      runs[0] = [
        ...last,
        withEnds(first, last.length > 0 ? endOf(last[last.length - 1]) : startOf(first), endOf(first)),
        ...rest,
      ];
    }
    return runs.filter((run) => run.length > 0).map((run) => ({ segments: run, closed: false }));
  });
  return { contours };
}
