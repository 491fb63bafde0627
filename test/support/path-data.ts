import svgpath from 'svgpath';

export interface Art {
  readonly name: string;
  /** Absolute M, L, Q, C and Z with single spaces. */
  readonly pathData: string;
}

/** Any path data, scaled and then moved, in the form of `Art`. */
export function plainPath(pathData: string, scale = 1, dx = 0, dy = 0): string {
  const words: (string | number)[] = [];
  svgpath(pathData)
    .abs()
    .unarc()
    .unshort()
    .scale(scale)
    .translate(dx, dy)
    .round(3)
    .iterate((segment, _, x, y) => {
      if (segment[0] === 'H') words.push('L', segment[1], y);
      else if (segment[0] === 'V') words.push('L', x, segment[1]);
      else {
        if (words.at(-1) === 'Z' && segment[0] !== 'M') words.push('M', x, y);
        words.push(...segment);
      }
    });
  return words.join(' ');
}

/** A gap under this, at the end of a contour, is rounding in relative path data and not a side. */
const CLOSED_GAP = 1e-3;

/** Lines and curves, with the line that closes a contour if it has any length. */
export function countSegments(pathData: string): number {
  let count = 0;
  let start = [0, 0];
  svgpath(pathData)
    .abs()
    .iterate((segment, _, x, y) => {
      if (segment[0] === 'M') start = [segment[1], segment[2]];
      else if (segment[0] !== 'Z' || Math.hypot(x - start[0], y - start[1]) > CLOSED_GAP) count++;
    });
  return count;
}
