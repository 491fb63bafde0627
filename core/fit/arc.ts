import { type Point, norm } from '../numeric/plane.js';

/**
 * A circular arc of less than half a turn, or a line. It has no centre or radius, so flat arcs lose no digits.
 * Its parameter u = 2·tan(θ/2)/k runs from 0 to `span`: nearly arc length, and rational in the coordinates.
 */
export class Arc {
  /** V8 boxes each number in a field, but none in an array. This way a large offset spends a quarter less time. */
  private readonly values: readonly number[];

  // prettier-ignore
  constructor(
    x0: number, y0: number, tx: number, ty: number, x1: number, y1: number, ux: number, uy: number, k: number, span: number,
  ) {
    this.values = [x0, y0, tx, ty, x1, y1, ux, uy, k, span];
  }

  get x0(): number {
    return this.values[0];
  }
  get y0(): number {
    return this.values[1];
  }
  /** The unit tangent at the start. */
  get tx(): number {
    return this.values[2];
  }
  get ty(): number {
    return this.values[3];
  }
  get x1(): number {
    return this.values[4];
  }
  get y1(): number {
    return this.values[5];
  }
  /** The unit tangent at the end. */
  get ux(): number {
    return this.values[6];
  }
  get uy(): number {
    return this.values[7];
  }
  /** Curvature, positive for a left turn. The left of (1, 0) is (0, 1). */
  get k(): number {
    return this.values[8];
  }
  get span(): number {
    return this.values[9];
  }

  static line(x0: number, y0: number, x1: number, y1: number): Arc {
    const length = norm(x1 - x0, y1 - y0);
    const tx = length ? (x1 - x0) / length : 1;
    const ty = length ? (y1 - y0) / length : 0;
    return new Arc(x0, y0, tx, ty, x1, y1, tx, ty, 0, length);
  }

  /** A line whose direction stays exact however short it is. */
  static ray(x: number, y: number, tx: number, ty: number, length: number): Arc {
    return new Arc(x, y, tx, ty, x + length * tx, y + length * ty, tx, ty, 0, length);
  }

  /** The arc that leaves (x0, y0) along the unit tangent and reaches (x1, y1). */
  static through(x0: number, y0: number, tx: number, ty: number, x1: number, y1: number): Arc {
    const cx = x1 - x0;
    const cy = y1 - y0;
    const squared = cx * cx + cy * cy;
    const along = (tx * cx + ty * cy) / squared;
    const k = (2 * (tx * cy - ty * cx)) / squared;
    return new Arc(x0, y0, tx, ty, x1, y1, 2 * along * cx - tx, 2 * along * cy - ty, k, 1 / along);
  }

  /** Round (x, y), turning left by an angle from a unit tangent, in parts of at most a third of a turn. */
  static fan(x: number, y: number, tx: number, ty: number, turn: number, r: number): Arc[] {
    const count = Math.ceil(turn / ((2 * Math.PI) / 3));
    const cos = Math.cos(turn / count);
    const sin = Math.sin(turn / count);
    const span = 2 * r * Math.tan(turn / (2 * count));
    const arcs: Arc[] = [];
    while (arcs.length < count) {
      const ux = cos * tx - sin * ty;
      const uy = cos * ty + sin * tx;
      arcs.push(new Arc(x + r * ty, y - r * tx, tx, ty, x + r * uy, y - r * ux, ux, uy, 1 / r, span));
      tx = ux;
      ty = uy;
    }
    return arcs;
  }

  /** Two arcs with equal chords that join smoothly and have the given unit tangents at the ends. */
  static pair(from: Point, leaving: Point, to: Point, arriving: Point): [Arc, Arc] {
    const cx = to.x - from.x;
    const cy = to.y - from.y;
    const before = Math.atan2(cx * leaving.y - cy * leaving.x, cx * leaving.x + cy * leaving.y);
    const after = Math.atan2(cx * arriving.y - cy * arriving.x, cx * arriving.x + cy * arriving.y);
    const bulge = Math.tan((before - after) / 4) / 2;
    const x = from.x + cx / 2 - bulge * cy;
    const y = from.y + cy / 2 + bulge * cx;
    const first = Arc.through(from.x, from.y, leaving.x, leaving.y, x, y);
    return [first, Arc.through(x, y, first.ux, first.uy, to.x, to.y)];
  }

  /** The signed angle from the first tangent to the last. */
  get turn(): number {
    return 2 * Math.atan((this.k * this.span) / 2);
  }

  get length(): number {
    return this.k === 0 ? this.span : this.turn / this.k;
  }

  /** The furthest that the arc gets from its chord. */
  get sagitta(): number {
    const tan = (this.k * this.span) / 2;
    const secant = Math.sqrt(1 + tan * tan);
    return (Math.abs(tan) * this.span) / (2 * secant * (1 + secant));
  }

  xAt(u: number): number {
    const tan = (this.k * u) / 2;
    return this.x0 + (u * (this.tx - tan * this.ty)) / (1 + tan * tan);
  }

  yAt(u: number): number {
    const tan = (this.k * u) / 2;
    return this.y0 + (u * (this.ty + tan * this.tx)) / (1 + tan * tan);
  }

  tangentAt(u: number): Point {
    const tan = (this.k * u) / 2;
    const cos = (1 - tan * tan) / (1 + tan * tan);
    const sin = (2 * tan) / (1 + tan * tan);
    return { x: cos * this.tx - sin * this.ty, y: cos * this.ty + sin * this.tx };
  }

  /** The parameter at a share of the length. */
  parameterAt(share: number): number {
    if (this.k === 0 || share === 0 || share === 1) return share * this.span;
    return (2 * Math.tan((share * this.turn) / 2)) / this.k;
  }

  /** Positive to the left of the arc's circle, and close to the distance from it nearby. */
  side(x: number, y: number): number {
    const dx = x - this.x0;
    const dy = y - this.y0;
    return this.tx * dy - this.ty * dx - (this.k / 2) * (dx * dx + dy * dy);
  }

  part(from: number, to: number): Arc {
    if (from === 0 && to === this.span) return this;
    const { k } = this;
    const t = this.tangentAt(from);
    const u = this.tangentAt(to);
    const span = (to - from) / (1 + (k * k * from * to) / 4);
    return new Arc(this.xAt(from), this.yAt(from), t.x, t.y, this.xAt(to), this.yAt(to), u.x, u.y, k, span);
  }

  reversed(): Arc {
    return new Arc(this.x1, this.y1, -this.ux, -this.uy, this.x0, this.y0, -this.tx, -this.ty, -this.k, this.span);
  }

  /** The parallel arc at a distance to the right. Past the centre it runs backwards. */
  shifted(distance: number): Arc {
    const { tx, ty, ux, uy } = this;
    const scale = 1 + this.k * distance;
    const sign = scale < 0 ? -1 : 1;
    const size = Math.abs(scale) || Number.EPSILON;
    return new Arc(
      this.x0 + distance * ty,
      this.y0 - distance * tx,
      sign * tx,
      sign * ty,
      this.x1 + distance * uy,
      this.y1 - distance * ux,
      sign * ux,
      sign * uy,
      this.k / size,
      this.span * size,
    );
  }
}

/** The signed angle from the end of one arc to the start of the next. */
export function kink(before: Arc, after: Arc): number {
  return Math.atan2(before.ux * after.ty - before.uy * after.tx, before.ux * after.tx + before.uy * after.ty);
}

/** Whether that angle is above a small limit. Most joints are smooth, and this settles them without an arctangent. */
export function isKinked(before: Arc, after: Arc, limit: number): boolean {
  const near = Math.abs(before.ux - after.tx) + Math.abs(before.uy - after.ty) < limit / 2;
  return !near && Math.abs(kink(before, after)) > limit;
}

/** Close to the area of a loop of arcs: positive if its inside is on the left. */
export function signedArea(loop: readonly Arc[]): number {
  const { x0: x, y0: y } = loop[0];
  let area = 0;
  for (let i = 0; i < loop.length; i++) {
    const { x0, y0, x1, y1, k, sagitta } = loop[i];
    area += ((x0 - x) * (y1 - y) - (y0 - y) * (x1 - x)) / 2 + (2 / 3) * Math.sign(k) * norm(x1 - x0, y1 - y0) * sagitta;
  }
  return area;
}
