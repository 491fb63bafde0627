// A linear program in the form that a spline gives it: a sum of hinges over few unknowns, each hinge on fewer still.
// The method is Barrodale and Roberts's simplex for least absolute values. It starts from the present spline, keeps
// only a square matrix as large as the unknowns, and goes on from the last optimum when hinges are added.
import { GOLDEN } from '../numeric/asymmetry.js';
import { withRoom } from '../numeric/grow.js';
import { floats, integers } from '../numeric/slab.js';

/** Unknowns in one hinge: four control points, and one more. */
export const TERMS = 9;
/** Each hinge is shifted by its own amount of about this much, so that no two bend at the same place. */
const TIE_BREAK = 1e-9;
/** A slope below this is rounding, and a rate below this would make a bad pivot. */
const LEAST_SLOPE = 1e-7;
const LEAST_RATE = 1e-9;
/** A sound solve takes a few pivots for each unknown. */
const PIVOTS_AN_UNKNOWN = 30;
const FIRST_ROOM = 128;

export class HingeProgram {
  /** The unknowns, which start at 0. Scale them to about 1. */
  readonly solution: Float64Array;
  private count = 0;
  private unknowns = integers(TERMS * FIRST_ROOM);
  private factors = floats(TERMS * FIRST_ROOM);
  private readonly values: number[] = [];
  /** Each hinge's slope above and below 0, and the side that it is on: 1 or −1, or 0 while it is held at 0. */
  private readonly above: number[] = [];
  private readonly below: number[] = [];
  private readonly sides: number[] = [];
  /** In one descent: how fast each hinge changes, those that it will bend, and after how far. */
  private readonly rates: number[] = [];
  private readonly ahead: number[] = [];
  private readonly distances: number[] = [];
  /** The hinges that are held, one for each unknown. Row j of `moves` raises the jth by 1, and leaves the others. */
  private readonly held: Int32Array;
  private readonly moves: Float64Array;
  /** Of the hinges that are not held. */
  private readonly gradient: Float64Array;

  /** Each unknown has what a unit above 0 and a unit below 0 cost. */
  constructor(costs: readonly (readonly [above: number, below: number])[]) {
    const size = costs.length;
    this.solution = floats(size);
    this.gradient = floats(size);
    this.moves = floats(size * size);
    this.held = integers(size);
    costs.forEach(([above, below], j) => {
      this.unknowns = withRoom(this.unknowns, TERMS * (j + 1));
      this.factors = withRoom(this.factors, TERMS * (j + 1));
      this.unknowns[TERMS * j] = this.held[j] = j;
      this.factors[TERMS * j] = this.moves[j * size + j] = 1;
      this.append(0, above, below, 0);
    });
  }

  /** Adds a cost on the size of a linear form, which has `value` at the present solution. */
  add(unknowns: ArrayLike<number>, factors: ArrayLike<number>, value: number, above: number, below: number): void {
    const [hinge, at] = [this.count, TERMS * this.count];
    this.unknowns = withRoom(this.unknowns, at + TERMS);
    this.factors = withRoom(this.factors, at + TERMS);
    for (let k = 0; k < TERMS; k++) {
      this.unknowns[at + k] = unknowns[k];
      this.factors[at + k] = factors[k];
    }
    const shifted = value - TIE_BREAK * (1 + ((hinge * GOLDEN) % 1));
    this.append(shifted, above, below, 0);
    this.setSide(hinge, shifted > 0 ? 1 : -1);
  }

  /** Moves the solution to the optimum. No step raises the cost, so it is usable even if the pivots run out. */
  solve(): void {
    const { held, moves, gradient, above, below } = this;
    const size = held.length;
    for (let pivot = 0; pivot < PIVOTS_AN_UNKNOWN * size; pivot++) {
      let best = -1;
      let steepest = 0;
      let bestSlope = 0;
      let way = 0;
      for (let j = 0; j < size; j++) {
        let along = 0;
        for (let k = 0, at = j * size; k < size; k++) along += gradient[k] * moves[at + k];
        const slope = along < 0 ? along + above[held[j]] : below[held[j]] - along;
        if (slope > -LEAST_SLOPE) continue;
        let squared = 0;
        for (let k = 0, at = j * size; k < size; k++) squared += moves[at + k] * moves[at + k];
        if (slope * slope <= steepest * squared) continue;
        steepest = (slope * slope) / squared;
        best = j;
        bestSlope = slope;
        way = along < 0 ? 1 : -1;
      }
      if (best < 0 || !this.descend(best, way, bestSlope)) return;
    }
  }

  private append(value: number, above: number, below: number, side: number): void {
    this.values.push(value);
    this.above.push(above);
    this.below.push(below);
    this.sides.push(side);
    this.rates.push(0);
    this.count++;
  }

  private slopeOn(hinge: number, side: number): number {
    return side > 0 ? this.above[hinge] : side < 0 ? -this.below[hinge] : 0;
  }

  private setSide(hinge: number, side: number): void {
    const change = this.slopeOn(hinge, side) - this.slopeOn(hinge, this.sides[hinge]);
    this.sides[hinge] = side;
    for (let at = TERMS * hinge; at < TERMS * (hinge + 1); at++)
      this.gradient[this.unknowns[at]] += change * this.factors[at];
  }

  // prettier-ignore
  private rateOf(hinge: number, move: number): number {
    const { unknowns, factors, moves } = this;
    const row = move * this.held.length;
    const at = TERMS * hinge;
    return (
      factors[at] * moves[row + unknowns[at]] + factors[at + 1] * moves[row + unknowns[at + 1]] +
      factors[at + 2] * moves[row + unknowns[at + 2]] + factors[at + 3] * moves[row + unknowns[at + 3]] +
      factors[at + 4] * moves[row + unknowns[at + 4]] + factors[at + 5] * moves[row + unknowns[at + 5]] +
      factors[at + 6] * moves[row + unknowns[at + 6]] + factors[at + 7] * moves[row + unknowns[at + 7]] +
      factors[at + 8] * moves[row + unknowns[at + 8]]
    );
  }

  /** Lets go of one held hinge, passes others for as long as the cost falls, and holds the one where it stops. */
  private descend(move: number, way: number, slope: number): boolean {
    const { values, sides, rates, held, moves, solution, count } = this;
    const size = held.length;
    const { ahead, distances } = this;
    let left = 0;
    for (let i = 0; i < count; i++) {
      rates[i] = sides[i] === 0 ? 0 : way * this.rateOf(i, move);
      if (sides[i] * rates[i] >= -LEAST_RATE) continue;
      ahead[left] = i;
      distances[left++] = -values[i] / rates[i];
    }
    let stop = -1;
    let step = 0;
    while (slope < 0) {
      if (left === 0) return false;
      let nearest = 0;
      for (let k = 1; k < left; k++) if (distances[k] < distances[nearest]) nearest = k;
      stop = ahead[nearest];
      step = distances[nearest];
      ahead[nearest] = ahead[--left];
      distances[nearest] = distances[left];
      slope += Math.abs(rates[stop]) * (this.above[stop] + this.below[stop]);
      this.setSide(stop, slope < 0 ? -sides[stop] : 0);
    }
    const row = move * size;
    for (let i = 0; i < count; i++) values[i] += step * rates[i];
    for (let k = 0; k < size; k++) solution[k] += way * step * moves[row + k];
    values[held[move]] = way * step;
    this.setSide(held[move], way);
    held[move] = stop;
    const scale = way / rates[stop];
    for (let k = 0; k < size; k++) moves[row + k] *= scale;
    for (let j = 0; j < size; j++) {
      const rate = j === move ? 0 : this.rateOf(stop, j);
      if (rate !== 0) for (let k = 0, at = j * size; k < size; k++) moves[at + k] -= rate * moves[row + k];
    }
    return true;
  }
}
