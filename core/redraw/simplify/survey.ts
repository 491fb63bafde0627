// A contour as samples that are evenly spaced for the width allowed there. Numbers run on round a closed one.
import type { Mark } from '../../curve/thin.js';
import type { ArcSpline } from '../../fit/arc-spline.js';
import { type Arc, kink } from '../../fit/arc.js';
import { CORNER } from '../../fit/fit.js';
import { type Point, distanceBetween, turnAt } from '../../numeric/plane.js';

export interface Sample extends Mark {
  /** The width that is allowed here. */
  readonly play: number;
  /** The number of an arc, plus a share of its length. */
  readonly place: number;
  /** How far the heading jumps at the sample itself, and whether it does so anywhere since the one before. */
  readonly kink: number;
  readonly isRough: boolean;
}

/** The distance between samples, in widths. Closer finds corners better, and is slower. */
export const SPACING = 0.7;
/** A sample goes to the sharpest node between these shares of the spacing. */
const [NEAREST, FURTHEST] = [0.3, 1.35];

export class Survey {
  readonly samples: Sample[] = [];
  readonly closed: boolean;
  /** The number of the last sample, which on a loop is the first again. */
  readonly last: number;
  private readonly arcs: readonly Arc[];

  constructor({ arcs, closed }: ArcSpline, widthAt: (point: Point) => number) {
    [this.arcs, this.closed] = [arcs, closed];
    const count = arcs.length;
    const starts = [0];
    for (const arc of arcs) starts.push(starts[starts.length - 1] + arc.length);
    const kinks = arcs.map((arc, i) => (closed || i > 0 ? Math.abs(kink(arcs[(i || count) - 1], arc)) : 0));
    for (let along = 0, i = 0, isRough = false; i < count;) {
      const share = (along - starts[i]) / (starts[i + 1] - starts[i] || 1);
      const u = arcs[i].parameterAt(share);
      const [x, y] = [arcs[i].xAt(u), arcs[i].yAt(u)];
      const play = widthAt({ x, y });
      this.samples.push({ x, y, play, place: i + share, kink: share === 0 ? kinks[i] : 0, isRough });
      const step = SPACING * play;
      let [next, sharpest] = [along + step, CORNER];
      for (let k = i + 1; k <= count && starts[k] <= along + FURTHEST * step; k++) {
        const sharpness = k === count ? Infinity : kinks[k] * (starts[k] < along + NEAREST * step ? NEAREST : 1);
        if (sharpness > sharpest) [next, sharpest] = [starts[k], sharpness];
      }
      for (along = next, isRough = false; i < count && starts[i + 1] <= along; i++)
        isRough ||= starts[i + 1] < along && kinks[i + 1] > CORNER;
      if (i < count) continue;
      const { x1, y1 } = arcs[count - 1];
      if (closed) this.samples[0] = { ...this.samples[0], isRough };
      else this.samples.push({ x: x1, y: y1, play, place: count, kink: 0, isRough });
    }
    this.last = this.samples.length - (closed ? 0 : 1);
  }

  at(i: number): Sample {
    const { samples, last } = this;
    return samples[this.closed ? ((i % last) + last) % last : Math.min(last, Math.max(0, i))];
  }

  /** Both ends are included. */
  between(from: number, to: number): Sample[] {
    const samples: Sample[] = [];
    for (let i = from; i <= to; i++) samples.push(this.at(i));
    return samples;
  }

  /** The turn at a sample, seen from so many to each side. */
  turnAt(i: number, reach: number): number {
    return turnAt(this.at(i - reach), this.at(i), this.at(i + reach));
  }

  /** Whether the heading jumps nowhere strictly between two samples. */
  isSmooth(from: number, to: number): boolean {
    for (let i = from + 1; i <= to; i++) if (this.at(i).isRough || (i < to && this.at(i).kink > CORNER)) return false;
    return true;
  }

  /** The distance from a point to the nearest sample within so many of one. */
  distanceNear(point: Point, i: number, reach: number): number {
    return Math.min(...this.between(i - reach, i + reach).map((sample) => distanceBetween(sample, point)));
  }

  /** The source's own arcs from one sample to another. */
  arcsBetween(from: number, to: number): Arc[] {
    const { arcs } = this;
    const placeOf = (i: number): number =>
      this.at(i).place + (this.closed ? Math.floor(i / this.last) * arcs.length : 0);
    const [start, end] = [placeOf(from), placeOf(to)];
    const parts: Arc[] = [];
    for (let i = Math.floor(start); i < end; i++) {
      const arc = arcs[((i % arcs.length) + arcs.length) % arcs.length];
      parts.push(arc.part(arc.parameterAt(Math.max(0, start - i)), arc.parameterAt(Math.min(1, end - i))));
    }
    return parts;
  }
}
