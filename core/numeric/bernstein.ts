// Polynomials on [0, 1], given by their Bernstein coefficients.

export function valueAt(coefficients: readonly number[], t: number): number {
  const c = coefficients.slice();
  for (let n = c.length - 1; n > 0; n--) for (let i = 0; i < n; i++) c[i] = (1 - t) * c[i] + t * c[i + 1];
  return c[0];
}

/** The polynomial on [0, t] and on [t, 1], each stretched to [0, 1]. */
export function subdivide(coefficients: readonly number[], t: number): [number[], number[]] {
  const right = coefficients.slice();
  const left = [right[0]];
  for (let n = right.length - 1; n > 0; n--) {
    for (let i = 0; i < n; i++) right[i] = (1 - t) * right[i] + t * right[i + 1];
    left.push(right[0]);
  }
  return [left, right];
}

export function derivative(coefficients: readonly number[]): number[] {
  const degree = coefficients.length - 1;
  return degree === 0 ? [0] : coefficients.slice(1).map((c, i) => degree * (c - coefficients[i]));
}

function binomials(n: number): number[] {
  const row = [1];
  for (let k = 1; k <= n; k++) row.push((row[k - 1] * (n - k + 1)) / k);
  return row;
}

export function product(a: readonly number[], b: readonly number[]): number[] {
  const ofA = binomials(a.length - 1);
  const ofB = binomials(b.length - 1);
  const ofProduct = binomials(a.length + b.length - 2);
  const c = ofProduct.map(() => 0);
  for (let i = 0; i < a.length; i++)
    for (let j = 0; j < b.length; j++) c[i + j] += (ofA[i] * ofB[j] * a[i] * b[j]) / ofProduct[i + j];
  return c;
}

/** The same polynomial, written with at least the given degree. */
export function elevate(coefficients: readonly number[], degree: number): number[] {
  return product(coefficients, new Array<number>(Math.max(1, degree - coefficients.length + 2)).fill(1));
}

/** a + factor · b, for polynomials of one degree. */
export function combine(a: readonly number[], factor: number, b: readonly number[]): number[] {
  return a.map((value, i) => value + factor * b[i]);
}
