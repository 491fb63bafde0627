// The sweep of an arc is the area that its normals cover, out to the radius. That of a corner or an end is its join or
// cap. A point is too near the source exactly if it lies in some sweep, so the outline runs on the sweeps' outer edges,
// the raw offsets. Each sweep is the intersection of a few constraints, which are half-planes and sides of circles.
//
//        raw offset
//       +----------+--.
//       |          |   `.   round join
//  side |  sweep   |     \
//       o---->-----o------+
//          arc     |      |
//                  v      |
import { Arc } from '../fit/arc.js';
import { norm } from '../numeric/plane.js';
import type { Step, Walk } from '../region/source.js';
import type { Cap, Join } from './options.js';
import { type RawOffset, SweepList } from './sweep-list.js';

export interface Side {
  readonly backwards: boolean;
  /** The other side's sweeps are shallower by this, so that a path that retraces itself is no tie. */
  readonly lead: number;
  /** How much shallower a step's sweep is, or that of the join or cap before it. */
  leadOf(step: Step, part: 'arc' | 'joint'): number;
  /** Whether the hairpin at a step has the drawn side inside it. If so, it is entered in `strayDepths`. */
  findStray(walk: Walk, step: number): boolean;
  /** For each step that begins with a stray, how far the hairpin's legs run together. */
  readonly strayDepths: ReadonlyMap<Step, number>;
}

export interface Pen {
  readonly radius: number;
  readonly join: Join;
  readonly cap: Cap;
  readonly miterLimit: number;
  /** Added to the radius while topology is decided, so that edges exactly two radii apart are no tie. */
  readonly tieBreak: number;
  /** Each sweep grows by its own amount of about this much, so that of two raw offsets in one place exactly one is outside. */
  readonly jitter: number;
  /** A join this close to the round one is the round one. */
  readonly negligible: number;
  /** Set if only one side is drawn. */
  readonly side?: Side;
}

/** The kind of raw offset that a sweep's side is, if it can show. */
type Exposure = 'side' | 'evolute' | false;

/** The part of a sweep's side that is a raw offset. It begins `from` so far along the side, and has the sweep on its left. */
interface Shown {
  readonly kind: 'side' | 'evolute';
  readonly from: number;
  readonly length: number;
}

// Between two depths from the source. A sweep's first side runs away from the source, and its second back to it.
const outward = (kind: Exposure, near: number, far: number): Shown | false =>
  kind && { kind, from: near, length: far - near };
const inward = (kind: Exposure, near: number, far: number): Shown | false =>
  kind && { kind, from: -far, length: far - near };

/** In an inner corner sharper than this turn, the arcs' own error can decide which side is inner. */
const HAIRPIN = Math.acos(-0.85);
/** A sine below this, with the heading reversed, is an exact half turn, whose side rounding must not choose. */
const HALF_TURN_SINE = 1e-9;
/** With one side drawn, so is a turn whose two normals end within this share of the lead of a straight line. */
const RETRACED = 0.1;
/** A miter that is exactly at its limit stays, in spite of rounding. */
const LIMIT_ROUNDING = 1e-12;
/** A curve that turns by less than π, with no inner corner and no bend tighter than the pen, cannot cover its own offset. */
const BAND_TURN = 2.5;
/** Room for an arc's sweep and a join's. */
const SWEEPS_A_STEP = 2;
/** No sweep grows by more than this many jitters, on all its sides together. */
const MAX_JITTERS = 4;

const arcBefore = (walk: Walk, i: number): Arc => walk[(i || walk.length) - 1].arc;

export class Sweeps extends SweepList {
  /** Whether the sweeps add up to all points within the radius. If not, their sides can show. */
  readonly round: boolean;
  /** No sweep of an arc is deeper. */
  private readonly depth: number;

  /** The sweep being built: its step, and how much it is grown in all and by jitter alone. */
  private step!: Step;
  /** How far the source turns along its band, so far. */
  private bandTurn = 0;
  private lift = 0;
  private lead = 0;
  private isStray = false;
  private ownJitter = 0;

  constructor(
    walks: readonly Walk[],
    itemCount: number,
    private readonly pen: Pen,
  ) {
    super(itemCount, SWEEPS_A_STEP * walks.reduce((count, { length }) => count + length, 0));
    this.round = pen.join === 'round' && (pen.cap === 'round' || walks.every((walk) => walk[0].joint !== 'end'));
    this.depth = pen.radius + pen.tieBreak + MAX_JITTERS * pen.jitter;
    // A point with butt caps has no area.
    for (const walk of walks)
      if (pen.cap !== 'butt' || walk[0].arc.span > 0) for (let i = 0; i < walk.length; i++) this.addStep(walk, i);
    this.close();
  }

  private folds({ k }: Arc): boolean {
    return k * this.depth < -1;
  }

  /** The turn at the start of a step. */
  private turnAt(walk: Walk, i: number): number {
    const { radius, jitter, side } = this.pen;
    const a = arcBefore(walk, i);
    const b = walk[i].arc;
    const cross = a.ux * b.ty - a.uy * b.tx;
    const dot = a.ux * b.tx + a.uy * b.ty;
    if (dot > 0 && Math.abs(cross) * radius < jitter / 4) return 0;
    if (dot > 0 || Math.abs(cross) >= Math.max(HALF_TURN_SINE, (RETRACED * (side?.lead ?? 0)) / radius))
      return Math.atan2(cross, dot);
    return Math.PI;
  }

  /** At other joints than these, neighbouring sweeps hide each other's sides. */
  private exposureAt(walk: Walk, i: number): Exposure {
    const { arc, joint } = walk[i];
    const isExposed = !this.round && (this.turnAt(walk, i) < 0 || this.folds(arc) || this.folds(arcBefore(walk, i)));
    return isExposed && (joint === 'inside' ? 'evolute' : 'side');
  }

  private addStep(walk: Walk, i: number): void {
    const { side } = this.pen;
    const step = (this.step = walk[i]);
    const turn = this.turnAt(walk, i);
    const exposed = this.exposureAt(walk, i);
    const isRegular = this.round && !side && !this.folds(step.arc) && turn > -HAIRPIN;
    const bend = isRegular ? Math.abs(turn) + Math.abs(step.arc.k) * step.arc.span : Infinity;
    this.continuesBand = i > 0 && turn >= 0 && this.bandTurn + bend <= BAND_TURN;
    this.bandTurn = bend + (this.continuesBand ? this.bandTurn : 0);
    const before = arcBefore(walk, i);
    this.lead = side?.leadOf(step, 'joint') ?? 0;
    const isHairpin = Math.abs(turn) > HAIRPIN;
    this.isStray = isHairpin && !!side?.findStray(walk, i);
    // At a cusp the normals swing through half a turn, and so sweep the whole disc.
    if (isHairpin && step.joint === 'inside' && !this.round && !side) this.addRound(before, 2 * Math.PI, false);
    else if (turn > 0) this.addJoint(before, turn, exposed);
    else if (isHairpin && (this.round || this.isStray || step.joint === 'inside'))
      this.addRound(before, 2 * Math.PI + turn, false);
    this.lead = side?.leadOf(step, 'arc') ?? 0;
    this.addArcSweep(exposed, this.exposureAt(walk, (i + 1) % walk.length));
  }

  private begin(reach = 1): void {
    const { tieBreak, jitter } = this.pen;
    this.ownJitter = jitter * (1 + this.open(this.step.item, reach * this.depth));
    this.lift = tieBreak + this.ownJitter - this.lead;
    this.continuesBand = this.bandTurn <= BAND_TURN;
  }

  private addRawOffset(arc: Arc, kind: RawOffset['kind'], atNode: boolean, lift = this.lift): void {
    this.rawOffsets.push({ arc, sweep: this.nextSweep.length - 1, lift, kind, step: this.step, atNode });
  }

  /** A side of the sweep, on the normal at (x, y). The sweep lies towards the unit vector (inX, inY). */
  private addSide(x: number, y: number, inX: number, inY: number, shown: Shown | false): void {
    const px = x - this.ownJitter * inX;
    const py = y - this.ownJitter * inY;
    this.addConstraint(px, py, inX, inY, 0);
    if (!shown) return;
    const { kind, from, length } = shown;
    this.addRawOffset(Arc.ray(px + from * inY, py - from * inX, inY, -inX, length), kind, true, this.ownJitter);
  }

  /**
   * The sweep of the step's arc. Where the arc is tighter than the radius, its normals cross at its centre, and sweep a
   * second sector beyond it. There the raw offset runs backwards, and the two sides change places.
   *
   *     start o--->---o end      the arc
   *            \     /
   *             \   /            first sweep, with no raw offset
   *               X              the centre
   *             /   \            second sweep
   *        end +--<--+ start     the raw offset
   */
  private addArcSweep(startExposed: Exposure, endExposed: Exposure): void {
    const { arc, joint } = this.step;
    this.begin();
    const depth = this.pen.radius + this.lift;
    const folded = arc.k * depth <= -1;
    const centre = folded ? -1 / arc.k : depth;
    this.addSide(arc.x0, arc.y0, arc.tx, arc.ty, outward(startExposed, 0, centre));
    if (!folded) {
      const parallel = arc.shifted(depth);
      this.keepLeftOf(parallel);
      this.addRawOffset(parallel, 'parallel', joint !== 'inside');
    }
    this.addSide(arc.x1, arc.y1, -arc.ux, -arc.uy, inward(endExposed, 0, centre));
    this.addConstraint(arc.x0 - this.ownJitter * arc.ty, arc.y0 + this.ownJitter * arc.tx, arc.ty, -arc.tx, arc.k / 2);
    // With round joins, the points past the centre are nearer to some other arc.
    if (!folded || this.round) return;
    this.begin();
    const far = this.pen.radius + this.lift;
    const parallel = arc.shifted(far).reversed();
    this.addSide(arc.x1, arc.y1, arc.ux, arc.uy, outward(endExposed, centre, far));
    this.keepLeftOf(parallel);
    this.addRawOffset(parallel, 'fold', false);
    this.addSide(arc.x0, arc.y0, -arc.tx, -arc.ty, inward(startExposed, centre, far));
  }

  private addJoint(before: Arc, turn: number, exposed: Exposure): void {
    const { radius, join, cap, miterLimit, negligible } = this.pen;
    const cos = Math.cos(turn / 2);
    const { joint } = this.step;
    if (joint === 'end' && cap !== 'round') this.addPolygon(before, turn, cap === 'square' ? radius : 0, exposed);
    else if (joint !== 'node' || join === 'round' || radius * (1 - cos) <= negligible * cos)
      this.addRound(before, turn, exposed);
    else
      this.addPolygon(
        before,
        turn,
        join === 'miter' && cos * miterLimit >= 1 - LIMIT_ROUNDING ? Infinity : radius * cos,
        exposed,
      );
  }

  /** The sector from the end of `before` through an angle. */
  private addRound(before: Arc, turn: number, exposed: Exposure): void {
    const { x1: x, y1: y } = before;
    const fan = Arc.fan(x, y, before.ux, before.uy, turn, this.pen.radius);
    for (let i = 0; i < fan.length; i++) {
      this.begin();
      const r = this.pen.radius + this.lift;
      const arc = fan[i].shifted(this.lift);
      const { tx, ty, ux, uy } = arc;
      this.addSide(x, y, tx, ty, outward(i === 0 && exposed, 0, r));
      this.keepLeftOf(arc);
      this.addRawOffset(arc, this.isStray ? 'stray' : 'round', i === 0 && this.step.joint !== 'inside');
      this.addSide(x, y, -ux, -uy, inward(i === fan.length - 1 && exposed, 0, r));
      this.addBack(x, y, ty + uy, -tx - ux);
    }
  }

  /** Closes a join behind its corner, where the grown sides of a thin one would run on. */
  private addBack(x: number, y: number, outX: number, outY: number): void {
    const scale = (2 * this.ownJitter) / norm(outX, outY);
    this.addConstraint(x - scale * outX, y - scale * outY, outX, outY, 0);
  }

  /** A miter, cut off square at `height` from the corner: a bevel, or after half a turn a butt or square cap. */
  private addPolygon(before: Arc, turn: number, height: number, exposed: Exposure): void {
    const { x1: x, y1: y, ux: tx, uy: ty } = before;
    const { tx: ux, ty: uy } = this.step.arc;
    const cos = Math.cos(turn / 2);
    const sin = Math.sin(turn / 2);
    this.begin(height === Infinity ? 1 / cos : Math.SQRT2);
    const r = this.pen.radius + this.lift;
    const run = height === Infinity ? (r * sin) / cos : (height + this.lift - r * cos) / sin;
    const out = Arc.ray(x + r * ty, y - r * tx, tx, ty, run);
    const back = Arc.ray(x + r * uy - run * ux, y - r * ux - run * uy, ux, uy, run);
    const acrossX = cos * tx - sin * ty;
    const acrossY = cos * ty + sin * tx;
    const across = Arc.ray(out.x1, out.y1, acrossX, acrossY, 2 * (r * sin - run * cos));
    this.addSide(x, y, tx, ty, outward(exposed, 0, r));
    for (const edge of height === Infinity ? [out, back] : [out, across, back]) {
      this.keepLeftOf(edge);
      this.addRawOffset(edge, this.isStray ? 'stray' : 'edge', true);
    }
    this.addSide(x, y, -ux, -uy, inward(exposed, 0, r));
    this.addBack(x, y, acrossY, -acrossX);
  }
}
