// Linear programs written as affine forms. Nothing else knows which library solves them.
import { solve } from 'yalps';

/** constant + Σ coefficient · variable. */
export interface Form {
  readonly constant: number;
  readonly terms: ReadonlyMap<number, number>;
}

/** Smaller coefficients are what rounding leaves of a zero, and would make bad pivots. */
const NEGLIGIBLE = 1e-9;
/** A sound solve takes about one pivot a row. Beyond this many it is going round in circles. */
const PIVOTS_A_ROW = 8;
const COST = -1;

export function constant(value: number): Form {
  return { constant: value, terms: new Map() };
}

/** Σ weights[i] · forms[i] + shift. */
export function weightedSum(forms: readonly Form[], weights: readonly number[], shift = 0): Form {
  const terms = new Map<number, number>();
  forms.forEach((form, i) => {
    if (weights[i] === 0) return;
    shift += weights[i] * form.constant;
    form.terms.forEach((factor, variable) => terms.set(variable, (terms.get(variable) ?? 0) + weights[i] * factor));
  });
  return { constant: shift, terms };
}

export function valueOf(form: Form, solution: Float64Array): number {
  let value = form.constant;
  form.terms.forEach((factor, variable) => (value += factor * solution[variable]));
  return value;
}

/**
 * Minimises a sum of costs, none negative, so that the dual simplex method needs no first phase.
 * The tableau is dense: keep to some hundreds of rows, and scale lengths to about 1.
 */
export class LinearProgram {
  private readonly columns: [row: number, coefficient: number][][] = [];
  private readonly rows: [row: number, bound: { max: number }][] = [];

  /** A new variable that is at least 0. */
  variable(cost: number): Form {
    return { constant: 0, terms: new Map([[this.columns.push([[COST, cost]]) - 1, 1]]) };
  }

  /** A new variable of any sign, which pays for its distance from `start`. */
  near(start: number, cost: number): Form {
    return weightedSum([this.variable(cost), this.variable(cost)], [1, -1], start);
  }

  /** A form that is at least |form|. */
  magnitude(form: Form, cost: number): Form {
    if (form.terms.size === 0) return constant(Math.abs(form.constant));
    const size = this.variable(cost);
    for (const sign of [1, -1]) this.atMost(weightedSum([form, size], [sign, -1]), 0);
    return size;
  }

  atMost(form: Form, bound: number): void {
    const row = this.rows.length;
    this.rows.push([row, { max: bound - form.constant }]);
    form.terms.forEach((factor, variable) => {
      if (Math.abs(factor) > NEGLIGIBLE) this.columns[variable].push([row, factor]);
    });
  }

  /** The variables at the optimum, or null if none was found. Rows may be added and the program solved again. */
  solve(): Float64Array | null {
    const { status, variables } = solve<number, number>(
      { direction: 'minimize', objective: COST, constraints: this.rows, variables: this.columns.entries() },
      { precision: 1e-7, maxPivots: PIVOTS_A_ROW * (this.rows.length + 1) },
    );
    if (status !== 'optimal') return null;
    const solution = new Float64Array(this.columns.length);
    for (const [variable, value] of variables) solution[variable] = value;
    return solution;
  }
}
