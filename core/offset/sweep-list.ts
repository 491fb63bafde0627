// A solid as the clearance test reads it: a union of sweeps, each the intersection of a few constraints.
import type { Arc } from '../fit/arc.js';
import { GOLDEN } from '../numeric/asymmetry.js';
import { withRoom } from '../numeric/grow.js';
import { floats, integers } from '../numeric/slab.js';
import type { Step } from '../region/source.js';

/** A place where the outline may run, with its sweep on the left. */
export interface RawOffset {
  readonly arc: Arc;
  readonly sweep: number;
  /** How far outside its true place the tie-break and the jitter put it. */
  readonly lift: number;
  /**
   * A `fold` lies past an arc's centre. The sides of sweeps are `side` at a node, and `evolute` within a curve. With one
   * side drawn, a `stray` is the tip of a hairpin that belongs to the other.
   */
  readonly kind: 'parallel' | 'fold' | 'round' | 'stray' | 'edge' | 'side' | 'evolute';
  /** The step whose sweep this is, or at whose start the join or cap is. */
  readonly step: Step;
  /** Whether a node here would answer to a node of the source. */
  readonly atNode: boolean;
}

/** Numbers in a constraint. */
export const CONSTRAINT_SIZE = 5;
/** Constraints to make room for at first: an arc's sweep has four, and so has a round join. */
const CONSTRAINTS_A_SWEEP = 4;

/** Fresh memory is slow to get, so an array of constraints up to this length serves again. */
const MOST_SPARE = 1 << 17;
let spare: Float64Array | undefined;

export class SweepList {
  readonly rawOffsets: RawOffset[] = [];
  /** Each constraint is x, y, a, b, c: with d = p − (x, y), the sweep lies where (a, b)·d + c·|d|² > 0. */
  constraints: Float64Array;
  private used = 0;
  /** Where each sweep's constraints begin; one more entry closes the last. */
  readonly firstConstraint: number[] = [];
  /** A linked list of sweeps for each item of the source's tree, ended by −1. */
  readonly firstSweep: Int32Array;
  readonly nextSweep: number[] = [];
  /** How far each item's sweeps get from it. */
  readonly reach: Float64Array;
  /** Each sweep's band: a row of sweeps that are known not to cover one another. At first each is a band by itself. */
  readonly bandOf: number[] = [];
  /** The band that has all of an item's sweeps, or −1. */
  readonly bandOfItem: Int32Array;
  /** Whether the next sweep is in the band of the one before. */
  protected continuesBand = false;

  constructor(itemCount: number, expectedSweeps: number) {
    this.firstSweep = integers(itemCount).fill(-1);
    this.constraints = withRoom(spare ?? floats(0), CONSTRAINTS_A_SWEEP * CONSTRAINT_SIZE * expectedSweeps);
    spare = undefined;
    this.reach = floats(itemCount);
    this.bandOfItem = integers(itemCount);
  }

  /** Ends the use of the constraints. */
  release(): void {
    if (this.constraints.length <= MOST_SPARE) spare = this.constraints;
  }

  /** Begins a sweep, and gives it a number from 0 to 1 that is unlike its neighbours'. */
  protected open(item: number, reach: number): number {
    const sweep = this.nextSweep.length;
    this.firstConstraint.push(this.used);
    const band = this.continuesBand ? this.bandOf[sweep - 1] : sweep;
    this.bandOf.push(band);
    this.bandOfItem[item] = this.firstSweep[item] < 0 || this.bandOfItem[item] === band ? band : -1;
    this.nextSweep.push(this.firstSweep[item]);
    this.firstSweep[item] = sweep;
    this.reach[item] = Math.max(this.reach[item], reach);
    // Quicker than `% 1`, which is a library call.
    return sweep * GOLDEN - Math.floor(sweep * GOLDEN);
  }

  /** Ends the last sweep. */
  protected close(): void {
    this.firstConstraint.push(this.used);
  }

  protected addConstraint(x: number, y: number, a: number, b: number, c: number): void {
    const at = this.used;
    const constraints = (this.constraints = withRoom(this.constraints, (this.used += CONSTRAINT_SIZE)));
    constraints[at] = x;
    constraints[at + 1] = y;
    constraints[at + 2] = a;
    constraints[at + 3] = b;
    constraints[at + 4] = c;
  }

  /** Keeps the sweep to the left of an arc's circle. */
  protected keepLeftOf({ x0, y0, tx, ty, k }: Arc): void {
    this.addConstraint(x0, y0, -ty, tx, -k / 2);
  }
}
