// Lengths along a contour. A place is the number of a segment plus a parameter on it.
import { norm } from '../numeric/plane.js';
import { lastUpTo } from '../numeric/sorted.js';
import { type Bezier, jetAt } from './bezier.js';
import { polygonLength } from './simple-pieces.js';

/** Gauss and Legendre's rule of five points, on 0 to 1. */
const NODES = [0.046910077030668, 0.230765344947158, 0.5, 0.769234655052842, 0.953089922969332];
const WEIGHTS = [0.118463442528095, 0.239314335249683, 0.284444444444444, 0.239314335249683, 0.118463442528095];
/** A part is halved until its halves agree with it to this share of the segment's length, as they soon do but at a cusp. */
const AGREEMENT = 1e-9;
const MAX_DEPTH = 20;
const NEWTON_STEPS = 30;

function speedAt(curve: Bezier, t: number): number {
  const { dx, dy } = jetAt(curve, t);
  return norm(dx, dy);
}

function lengthBetween(curve: Bezier, from: number, to: number): number {
  if (curve.points.length === 4 && !curve.weights) return (to - from) * polygonLength(curve);
  let sum = 0;
  for (let i = 0; i < NODES.length; i++) sum += WEIGHTS[i] * speedAt(curve, from + NODES[i] * (to - from));
  return sum * (to - from);
}

export class Ruler {
  readonly length: number;
  private readonly places = [0];
  private readonly lengths = [0];

  constructor(private readonly segments: readonly Bezier[]) {
    segments.forEach((curve, index) => {
      const slack = AGREEMENT * polygonLength(curve);
      const add = (from: number, to: number, whole: number, depth: number): void => {
        const middle = (from + to) / 2;
        const [first, second] = [lengthBetween(curve, from, middle), lengthBetween(curve, middle, to)];
        if (Math.abs(first + second - whole) > slack && depth < MAX_DEPTH) {
          add(from, middle, first, depth + 1);
          add(middle, to, second, depth + 1);
        } else {
          this.places.push(index + to);
          this.lengths.push(this.lengths[this.lengths.length - 1] + whole);
        }
      };
      add(0, 1, lengthBetween(curve, 0, 1), 0);
    });
    this.length = this.lengths[this.lengths.length - 1];
  }

  lengthAt(place: number): number {
    const { places, lengths } = this;
    const low = lastUpTo(places, place);
    const index = Math.floor(places[low]);
    return (
      lengths[low] + (place > places[low] ? lengthBetween(this.segments[index], places[low] - index, place - index) : 0)
    );
  }

  placeAt(length: number): number {
    const { places, lengths } = this;
    if (length <= 0 || length >= this.length) return length <= 0 ? 0 : this.segments.length;
    const low = lastUpTo(lengths, length);
    const high = low + 1;
    const index = Math.floor(places[low]);
    const [curve, from, wanted] = [this.segments[index], places[low] - index, length - lengths[low]];
    let [least, most] = [from, places[high] - index];
    let t = from + ((most - from) * wanted) / (lengths[high] - lengths[low]);
    for (let step = 0; step < NEWTON_STEPS; step++) {
      const excess = lengthBetween(curve, from, t) - wanted;
      if (Math.abs(excess) <= AGREEMENT * (lengths[high] - lengths[low])) break;
      if (excess > 0) most = t;
      else least = t;
      const next = t - excess / speedAt(curve, t);
      t = next > least && next < most ? next : (least + most) / 2;
    }
    return index + t;
  }
}

export const lengthOf = (curves: readonly Bezier[]): number => new Ruler(curves).length;
export const curveLength = (curve: Bezier): number => lengthOf([curve]);
