// Where a picture's alpha crosses a level, as closed polylines: marching squares, one outline at a time.
import { signedAreaOf } from '../../curve/polyline.js';
import { EquidistError } from '../../errors.js';
import type { Point } from '../../numeric/plane.js';

/** RGBA pixels, row by row from the top, as in a canvas's ImageData. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: ArrayLike<number>;
}

/** Where the outline passes between two pixels. */
export interface Crossing extends Point {
  /** The way from the pixel inside to the one outside, as an index into STEPS. */
  readonly side: number;
  /** The one is opaque and the other clear, so the place is known only to half a pixel. */
  readonly hard: boolean;
}

/** Left, up, right, down. An outline runs along the step after its side, which is clockwise round the inside. */
export const STEPS = [
  [-1, 0],
  [0, -1],
  [1, 0],
  [0, 1],
];
/** Crossings in all outlines. A page of text at 4,096 pixels has about half a million. */
const MAX_CROSSINGS = 2_000_000;
const ROWS_A_REPORT = 64;

/** Outlines round less than `leastArea` are left out. The first crossing is not repeated. */
export function outlinesOf(
  { width, height, data }: Pixels,
  level: number,
  leastArea: number,
  onProgress?: (done: number) => void,
): Crossing[][] {
  const isOff = (x: number, y: number): boolean => x < 0 || y < 0 || x >= width || y >= height;
  const alpha = (x: number, y: number): number => (isOff(x, y) ? 0 : data[4 * (y * width + x) + 3]);
  /** Pixels whose left side is on an outline that has been followed. */
  const followed = new Uint8Array(width * height);

  const follow = (startX: number, startY: number): Crossing[] => {
    const outline: Crossing[] = [];
    let [x, y, side] = [startX, startY, 0];
    do {
      if (side === 0) followed[y * width + x] = 1;
      const [outX, outY] = STEPS[side];
      const [onX, onY] = STEPS[(side + 1) % 4];
      const [inner, outer] = [alpha(x, y), alpha(x + outX, y + outY)];
      const atBorder = isOff(x + outX, y + outY);
      // What reaches the picture's border is cut off there, however faint it is.
      const [behind, beyond] = [alpha(x - outX, y - outY), alpha(x + 2 * outX, y + 2 * outY)];
      // Across a crisp edge the two alphas add up to its place, which a straight ramp between them misses by up to 0.09.
      const isCrisp = beyond === 0 && Math.abs(behind - 2 * level) <= 1;
      const share = atBorder ? 0.5 : isCrisp ? (inner + outer) / behind - 0.5 : (inner - level) / (inner - outer);
      outline.push({ x: x + 0.5 + share * outX, y: y + 0.5 + share * outY, side, hard: inner - outer === 255 });
      const [ahead, across] = [alpha(x + onX, y + onY), alpha(x + onX + outX, y + onY + outY)];
      // Pixels that touch only at a corner are joined if the mean of all four is inside.
      if (across > level && (ahead > level || inner + outer + ahead + across >= 4 * level))
        [x, y, side] = [x + onX + outX, y + onY + outY, (side + 3) % 4];
      else if (ahead > level) [x, y] = [x + onX, y + onY];
      else side = (side + 1) % 4;
    } while (x !== startX || y !== startY || side !== 0);
    return outline;
  };

  const outlines: Crossing[][] = [];
  let count = 0;
  for (let y = 0; y < height; y++) {
    if (y % ROWS_A_REPORT === 0) onProgress?.(y / height);
    for (let x = 0, wasInside = false; x < width; x++) {
      const isInside = data[4 * (y * width + x) + 3] > level;
      if (isInside && !wasInside && !followed[y * width + x]) {
        const outline = follow(x, y);
        if (Math.abs(signedAreaOf(outline)) >= leastArea) count += outlines[outlines.push(outline) - 1].length;
        if (count > MAX_CROSSINGS)
          throw new EquidistError(
            'too-large',
            `The picture's outline is over ${MAX_CROSSINGS / 1e6} million pixels long. Use a smaller picture, or another threshold.`,
          );
      }
      wasInside = isInside;
    }
  }
  return outlines;
}
