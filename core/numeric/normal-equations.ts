/** A small least-squares problem, one equation at a time. */
export class NormalEquations {
  private readonly rows: number[][];

  constructor(unknowns: number) {
    this.rows = Array.from({ length: unknowns }, () => new Array<number>(unknowns + 1).fill(0));
  }

  /** The factor of each unknown, and last what their sum should be. */
  add(weight: number, ...terms: number[]): void {
    this.rows.forEach((row, i) => terms.forEach((term, j) => (row[j] += weight * terms[i] * term)));
  }

  /** Not finite if the equations leave something open. */
  solve(): number[] {
    const { rows } = this;
    rows.forEach((pivot, i) => {
      for (const row of rows.filter((each) => each !== pivot)) {
        const factor = row[i] / pivot[i];
        pivot.forEach((value, j) => (row[j] -= factor * value));
      }
    });
    return rows.map((row, i) => row[rows.length] / row[i]);
  }
}
