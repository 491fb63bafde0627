import { subdivide, valueAt } from './bernstein.js';
import { clamp } from './plane.js';

/** A root of f between a and b, where it has the opposite signs fa and fb (the Illinois method). */
export function bracketedRoot(f: (t: number) => number, a: number, b: number, fa: number, fb: number): number {
  for (let step = 0; step < 400; step++) {
    const least = Number.EPSILON * Math.max(Math.abs(a), Math.abs(b));
    if (Math.abs(b - a) <= 2 * least) break;
    // Every fourth step bisects, which bounds the work at a multiple root.
    const guess = step % 4 === 3 ? (a + b) / 2 : (a * fb - b * fa) / (fb - fa);
    const t = clamp(guess, Math.min(a, b) + least, Math.max(a, b) - least);
    const ft = f(t);
    if (ft === 0) return t;
    if (ft < 0 === fb < 0) fa /= 2;
    else [a, fa] = [b, fb];
    [b, fb] = [t, ft];
  }
  return b;
}

/** Where a Bernstein polynomial changes sign strictly inside (0, 1), in order. */
export function signChanges(coefficients: readonly number[]): number[] {
  const roots: number[] = [];
  const search = (c: readonly number[], from: number, to: number): void => {
    const signs = c.filter((value) => value !== 0).map(Math.sign);
    const changes = signs.filter((sign, i) => i > 0 && sign !== signs[i - 1]).length;
    if (changes === 0) return;
    const last = c[c.length - 1];
    const middle = (from + to) / 2;
    if (changes === 1 && c[0] !== 0 && last !== 0) {
      roots.push(from + (to - from) * bracketedRoot((t) => valueAt(c, t), 0, 1, c[0], last));
    } else if (to - from < 1e-13) {
      if (changes % 2 === 1) roots.push(middle);
    } else {
      const [left, right] = subdivide(c, 0.5);
      search(left, from, middle);
      if (right[0] === 0 && firstSign(right) !== firstSign(left.slice().reverse())) roots.push(middle);
      search(right, middle, to);
    }
  };
  search(coefficients, 0, 1);
  return roots;
}

function firstSign(values: readonly number[]): number {
  return Math.sign(values.find((value) => value !== 0) ?? 0);
}
