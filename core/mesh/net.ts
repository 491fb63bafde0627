// Triangular Bézier nets of homogeneous points. Row r holds the r + 1 points that are r steps from corner 0.
import type { Vector } from '../numeric/space.js';

/** X, Y, Z, W, and the sum of the sizes of the terms they were made from, which bounds their rounding. */
export const STRIDE = 5;
export const W = 3;
export const MAGNITUDE = 4;

export interface Net {
  readonly degree: number;
  /** A plain array: typed ones of this size are several times slower to make. */
  readonly values: number[];
}

/** The offset of the point j steps towards corner 1 and k towards corner 2. */
export function offsetOf(j: number, k: number): number {
  return STRIDE * (((j + k) * (j + k + 1)) / 2 + k);
}

export function emptyNet(degree: number): Net {
  return { degree, values: new Array<number>(offsetOf(degree + 1, 0)).fill(0) };
}

export function eachIndex(degree: number, visit: (j: number, k: number, offset: number) => void): void {
  for (let row = 0; row <= degree; row++) for (let k = 0; k <= row; k++) visit(row - k, k, offsetOf(row - k, k));
}

export function multinomial(degree: number, j: number, k: number): number {
  let result = 1;
  for (let i = 0; i < j + k; i++) result = (result * (degree - i)) / (i < j ? i + 1 : i - j + 1);
  return result;
}

/** The same patch with corner 1 or 2 first. */
export function turnNet({ degree, values }: Net, corner: number): Net {
  const turned = values.slice();
  for (let row = 0, from = 0; row <= degree; row++)
    for (let k = 0; k <= row; k++) {
      const to = corner === 1 ? offsetOf(k, degree - row) : offsetOf(degree - row, row - k);
      for (let c = 0; c < STRIDE; c++) turned[to + c] = values[from++];
    }
  return { degree, values: turned };
}

/** Cuts at the point M, a share t from corner 1 to corner 2. The parts have the corners (M, 0, 1) and (M, 2, 0). */
export function splitNet({ degree, values }: Net, t: number): [Net, Net] {
  const first = values.slice();
  const second = values.slice();
  const work = values.slice();
  for (let row = 0; row <= degree; row++) {
    const start = offsetOf(row, 0);
    for (let left = row; left >= 0; left--) {
      const end = start + STRIDE * left;
      const a = offsetOf(degree - row, left);
      const b = offsetOf(left, degree - row);
      for (let c = 0; c < STRIDE; c++) {
        first[a + c] = work[start + c];
        second[b + c] = work[end + c];
      }
      for (let i = start; i < end; i++) work[i] = (1 - t) * work[i] + t * work[i + STRIDE];
    }
  }
  return [
    { degree, values: first },
    { degree, values: second },
  ];
}

/** A linear form, given by its values at the corners, and its exponent. */
type Factor = readonly [form: Vector, exponent: number];

/** The coefficients of a product of linear forms, by the monomials of the barycentric coordinates. */
function expand(factors: readonly Factor[], degree: number): Float64Array {
  const product = new Float64Array(offsetOf(degree + 1, 0) / STRIDE);
  product[0] = 1;
  let rows = 0;
  for (const [[a, b, c], exponent] of factors)
    for (let count = 0; count < exponent; count++)
      for (let row = ++rows; row >= 0; row--)
        for (let k = 0, at = (row * (row + 1)) / 2; k <= row; k++, at++)
          product[at] = a * product[at] + (k < row ? b * product[at - row] : 0) + (k ? c * product[at - row - 1] : 0);
  return product;
}

/** Replaces each monomial of the net by a product of linear forms of the given degree, or by nothing. */
export function substitute(net: Net, degree: number, term: (i: number, j: number, k: number) => Factor[] | null): Net {
  const result = emptyNet(degree);
  const { values } = result;
  eachIndex(net.degree, (j, k, from) => {
    const factors = net.values[from + MAGNITUDE] > 0 && term(net.degree - j - k, j, k);
    if (!factors) return;
    const count = multinomial(net.degree, j, k);
    expand(factors, degree).forEach((share, to) => {
      for (let c = 0; c < STRIDE; c++) values[STRIDE * to + c] += count * share * net.values[from + c];
    });
  });
  eachIndex(degree, (j, k, at) => {
    const count = multinomial(degree, j, k);
    for (let c = 0; c < STRIDE; c++) values[at + c] /= count;
  });
  return result;
}

/** The derivative towards corner 1 or 2, over the degree. */
export function differenceNet({ degree, values }: Net, corner: 1 | 2): Net {
  const result = emptyNet(Math.max(0, degree - 1));
  eachIndex(degree - 1, (j, k, at) => {
    const next = corner === 1 ? offsetOf(j + 1, k) : offsetOf(j, k + 1);
    for (let c = 0; c <= W; c++) result.values[at + c] = values[next + c] - values[at + c];
    result.values[at + MAGNITUDE] = values[next + MAGNITUDE] + values[at + MAGNITUDE];
  });
  return result;
}

/** All five channels at the barycentric point (1 − b − c, b, c). */
export function netAt({ degree, values }: Net, b: number, c: number): number[] {
  const work = values.slice();
  for (let rows = degree; rows > 0; rows--)
    for (let row = 0, at = 0; row < rows; row++)
      for (const step = STRIDE * (row + 1), end = at + step; at < end; at++)
        work[at] = (1 - b - c) * work[at] + b * work[at + step] + c * work[at + step + STRIDE];
  return work.slice(0, STRIDE);
}

export function affinePoint(values: readonly number[], at: number): Vector {
  const weight = values[at + W];
  return [values[at] / weight, values[at + 1] / weight, values[at + 2] / weight];
}

export function mix(a: Vector, b: Vector, t: number): Vector {
  return [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1]), a[2] + t * (b[2] - a[2])];
}

export const times = (a: Vector, factor: number): Vector => [a[0] * factor, a[1] * factor, a[2] * factor];
