// Art whose crossings are mostly buried, or very many. All contours turn the same way, so nonzero filling unites them.
import { type Art, plainPath } from '../../test/support/path-data.js';
import { between, seeded } from '../../test/support/random.js';

/** Rounds that change a little from one to the next, as an illustrator's blend between two shapes does. */
export function blend(count: number): Art {
  const round = (i: number): string => {
    const d = i / count;
    return `M20 ${50 + d}C20 ${30 - d} ${35 + d} 20 50 20S80 ${30 + d} 80 ${50 - d} ${65 - d} 80 50 80 20 ${70 + d} 20 ${50 + d}Z`;
  };
  return {
    name: `blend of ${count} shapes`,
    pathData: plainPath(Array.from({ length: count }, (_, i) => round(i)).join('')),
  };
}

function bar([x0, y0, x1, y1]: readonly number[], width: number): string {
  const scale = width / 2 / Math.hypot(x1 - x0, y1 - y0);
  const [dx, dy] = [(y1 - y0) * scale, (x0 - x1) * scale];
  return `M${x0 + dx} ${y0 + dy}L${x1 + dx} ${y1 + dy} ${x1 - dx} ${y1 - dy} ${x0 - dx} ${y0 - dy}Z`;
}

function randomNumbers(count: number): number[] {
  const random = seeded(1);
  return Array.from({ length: count }, () => between(random, 0, 400));
}

export function crossingLines(count: number): Art {
  const ends = randomNumbers(4 * count);
  const bars = Array.from({ length: count }, (_, i) => bar(ends.slice(4 * i, 4 * i + 4), 1));
  return { name: `${count} crossing stroked lines`, pathData: plainPath(bars.join('')) };
}

export function hatch(count: number): Art {
  const side = 2.5 * count;
  const bars = Array.from(
    { length: count },
    (_, i) => bar([0, 2.5 * i, side, 2.5 * i], 0.3) + bar([2.5 * i, 0, 2.5 * i, side], 0.3),
  );
  return { name: `hatch of ${count} by ${count} lines`, pathData: plainPath(bars.join('')) };
}

export function scribble(count: number): Art {
  return { name: `filled scribble of ${count} lines`, pathData: plainPath(`M${randomNumbers(2 * count).join(' ')}Z`) };
}
