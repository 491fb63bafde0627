// The zone of an arc is the points within the distance along its normals; that of a corner or end is its join or cap.
// A point is too near the source exactly if it lies in some zone, so the outline runs on the zones' rims.
import { withRoom } from '../numeric/grow.js';
import { floats, integers } from '../numeric/slab.js';
import { Arc } from '../fit/arc.js';
import { norm } from '../numeric/plane.js';
import type { Cap, Join } from './options.js';
import type { Step, Walk } from '../region/source.js';

export interface Pen {
  readonly radius: number;
  readonly join: Join;
  readonly cap: Cap;
  readonly miterLimit: number;
  /** Added to the radius while topology is decided, so that walls exactly two radii apart are no tie. */
  readonly sliver: number;
  /** Each zone grows by its own amount of about this much, so that of two rims in one place exactly one is outside. */
  readonly jitter: number;
  /** A join this close to the round one is the round one. */
  readonly negligible: number;
}

/** A place where the outline may run, with its zone on the left. */
export interface Rim {
  readonly arc: Arc;
  readonly zone: number;
  /** How far outside its true place the sliver and the jitter put it. */
  readonly lift: number;
  readonly kind: 'parallel' | 'round' | 'edge';
  /** The step whose zone this is, or at whose start the join or cap is. */
  readonly step: Step;
  /** Whether a node here would answer to a node of the source. */
  readonly atNode: boolean;
}

/** Numbers in a wall. */
export const WALL = 5;
/** In an inner corner sharper than this cosine, the arcs' own error can decide which side is inner. */
const HAIRPIN = -0.85;
const GOLDEN = 0.6180339887498949;

export class Zones {
  readonly rims: Rim[] = [];
  /** Each wall is x, y, a, b, c: with d = p − (x, y), the zone lies where (a, b)·d + c·|d|² > 0. */
  walls: Float64Array;
  private wallsEnd = 0;
  /** Where each zone's walls begin; one more entry closes the last. */
  readonly firstWall: number[] = [];
  /** A linked list of zones for each item of the source's tree, ended by −1. */
  readonly firstZone: Int32Array;
  readonly nextZone: number[] = [];
  /** How far each item's zones get from it. */
  readonly reach: Float64Array;
  /** Whether the zones add up to all points within the radius. If not, their sides can show. */
  readonly round: boolean;

  /** The zone being built: its step, and how much it is grown in all and by jitter alone. */
  private step!: Step;
  private lift = 0;
  private slack = 0;

  constructor(
    walks: readonly Walk[],
    itemCount: number,
    private readonly pen: Pen,
  ) {
    this.firstZone = integers(itemCount).fill(-1);
    this.walls = floats(5 * WALL * walks.reduce((count, walk) => count + walk.length, 0));
    this.reach = floats(itemCount);
    this.round = pen.join === 'round' && (pen.cap === 'round' || walks.every((walk) => walk[0]?.joint !== 'end'));
    // A point with butt caps has no area.
    for (const walk of walks) if (pen.cap !== 'butt' || walk[0]?.arc.span > 0) this.addWalk(walk);
    this.firstWall.push(this.wallsEnd);
  }

  private addWalk(walk: Walk): void {
    const { radius, sliver, jitter } = this.pen;
    const folds = (arc: Arc): boolean => arc.k * (radius + sliver + 4 * jitter) < -1;
    const turnAt = (i: number): number => {
      const a = walk[(i || walk.length) - 1].arc;
      const b = walk[i].arc;
      const cross = a.ux * b.ty - a.uy * b.tx;
      const dot = a.ux * b.tx + a.uy * b.ty;
      if (dot > 0) return Math.abs(cross) * radius < jitter / 4 ? 0 : Math.atan2(cross, dot);
      return Math.abs(cross) < 1e-9 ? Math.PI : Math.atan2(cross, dot);
    };
    const turns = walk.map((_, i) => turnAt(i));
    // Elsewhere, neighbouring zones hide each other's sides.
    const bare = walk.map(
      ({ arc }, i) => !this.round && (turns[i] < 0 || folds(arc) || folds(walk[(i || walk.length) - 1].arc)),
    );
    walk.forEach((step, i) => {
      this.step = step;
      const before = walk[(i || walk.length) - 1].arc;
      if (turns[i] > 0) this.addJoint(before, turns[i], bare[i]);
      else if (this.round && Math.cos(turns[i]) < HAIRPIN) this.addRound(before, 2 * Math.PI + turns[i], false);
      this.addSweep(bare[i], bare[(i + 1) % walk.length]);
    });
  }

  private begin(reach = 1): void {
    const { radius, sliver, jitter } = this.pen;
    const zone = this.nextZone.length;
    const { item } = this.step;
    this.slack = jitter * (1 + ((zone * GOLDEN) % 1));
    this.lift = sliver + this.slack;
    this.firstWall.push(this.wallsEnd);
    this.nextZone.push(this.firstZone[item]);
    this.firstZone[item] = zone;
    this.reach[item] = Math.max(this.reach[item], reach * (radius + sliver + 4 * jitter));
  }

  private addWall(x: number, y: number, a: number, b: number, c: number): void {
    const at = this.wallsEnd;
    this.wallsEnd += WALL;
    if (this.wallsEnd > this.walls.length) this.walls = withRoom(this.walls, this.wallsEnd);
    this.walls[at] = x;
    this.walls[at + 1] = y;
    this.walls[at + 2] = a;
    this.walls[at + 3] = b;
    this.walls[at + 4] = c;
  }

  /** Keeps the zone to the left of an arc's circle. */
  private wallAlong({ x0, y0, tx, ty, k }: Arc): void {
    this.addWall(x0, y0, -ty, tx, -k / 2);
  }

  private addRim(arc: Arc, kind: Rim['kind'], atNode: boolean, lift = this.lift): void {
    this.rims.push({ arc, zone: this.nextZone.length - 1, lift, kind, step: this.step, atNode });
  }

  /**
   * A side of the zone on the normal at (x, y), where the tangent is (tx, ty). The zone lies ahead of it if
   * `facing` is 1, behind if −1. If it is bare, it is a rim between the two depths along the normal.
   */
  private addSide(
    x: number,
    y: number,
    tx: number,
    ty: number,
    facing: number,
    bare: boolean,
    near: number,
    far: number,
  ): void {
    const px = x - facing * this.slack * tx;
    const py = y - facing * this.slack * ty;
    this.addWall(px, py, facing * tx, facing * ty, 0);
    if (!bare) return;
    const depth = facing > 0 ? near : far;
    this.addRim(
      Arc.ray(px + depth * ty, py - depth * tx, facing * ty, -facing * tx, far - near),
      'edge',
      true,
      this.slack,
    );
  }

  /** The zone of the step's arc. Where the arc is tighter than the radius, its normals cross and sweep a second one. */
  private addSweep(bareStart: boolean, bareEnd: boolean): void {
    const { arc, joint } = this.step;
    this.begin();
    const depth = this.pen.radius + this.lift;
    const folded = arc.k * depth <= -1;
    const centre = folded ? -1 / arc.k : depth;
    this.addSide(arc.x0, arc.y0, arc.tx, arc.ty, 1, bareStart, 0, centre);
    if (!folded) {
      const parallel = arc.shifted(depth);
      this.wallAlong(parallel);
      this.addRim(parallel, 'parallel', joint !== 'inside');
    }
    this.addSide(arc.x1, arc.y1, arc.ux, arc.uy, -1, bareEnd, 0, centre);
    this.addWall(arc.x0 - this.slack * arc.ty, arc.y0 + this.slack * arc.tx, arc.ty, -arc.tx, arc.k / 2);
    // With round joins, the points past the centre are nearer to some other piece.
    if (!folded || this.round) return;
    this.begin();
    const far = this.pen.radius + this.lift;
    const parallel = arc.shifted(far).reversed();
    this.addSide(arc.x1, arc.y1, arc.ux, arc.uy, 1, true, centre, far);
    this.wallAlong(parallel);
    this.addRim(parallel, 'parallel', false);
    this.addSide(arc.x0, arc.y0, arc.tx, arc.ty, -1, true, centre, far);
  }

  private addJoint(before: Arc, turn: number, bare: boolean): void {
    const { radius, join, cap, miterLimit, negligible } = this.pen;
    const cos = Math.cos(turn / 2);
    const { joint } = this.step;
    if (joint === 'end' && cap !== 'round') this.addPolygon(before, turn, cap === 'square' ? radius : 0, bare);
    else if (joint !== 'node' || join === 'round' || radius * (1 - cos) <= negligible * cos)
      this.addRound(before, turn, bare);
    else
      this.addPolygon(before, turn, join === 'miter' && cos * miterLimit >= 1 - 1e-12 ? Infinity : radius * cos, bare);
  }

  /** The sector from the end of `before` through an angle. */
  private addRound(before: Arc, turn: number, bare: boolean): void {
    const { x1: x, y1: y } = before;
    Arc.fan(x, y, before.ux, before.uy, turn, this.pen.radius).forEach((exact, i, { length }) => {
      this.begin();
      const r = this.pen.radius + this.lift;
      const arc = exact.shifted(this.lift);
      const { tx, ty, ux, uy } = arc;
      this.addSide(x, y, tx, ty, 1, bare && i === 0, 0, r);
      this.wallAlong(arc);
      this.addRim(arc, 'round', i === 0 && this.step.joint !== 'inside');
      this.addSide(x, y, ux, uy, -1, bare && i === length - 1, 0, r);
      this.addBack(x, y, ty + uy, -tx - ux);
    });
  }

  /** Closes a join behind its corner, where the grown sides of a thin one would run on. */
  private addBack(x: number, y: number, outX: number, outY: number): void {
    const scale = (2 * this.slack) / norm(outX, outY);
    this.addWall(x - scale * outX, y - scale * outY, outX, outY, 0);
  }

  /** A miter, cut off square at `height` from the corner: a bevel, or after half a turn a butt or square cap. */
  private addPolygon(before: Arc, turn: number, height: number, bare: boolean): void {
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
    this.addSide(x, y, tx, ty, 1, bare, 0, r);
    for (const edge of height === Infinity ? [out, back] : [out, across, back]) {
      this.wallAlong(edge);
      this.addRim(edge, 'edge', true);
    }
    this.addSide(x, y, ux, uy, -1, bare, 0, r);
    this.addBack(x, y, acrossY, -acrossX);
  }
}
