// A path with a varying radius, as discs with links between them.
import { type Bezier, endDirection, jetAt, jetAtPlace, startOf } from '../../curve/bezier.js';
import { Ruler } from '../../curve/ruler.js';
import type { Contour } from '../../curve/shape.js';
import { polygonLength } from '../../curve/simple-pieces.js';
import { NO_HANDLE, plainParts } from '../../fit/arc-spline.js';
import { type Disc, norm } from '../../numeric/plane.js';
import { type Heading, Link, less, product } from './link.js';
import type { Ramp } from './profile.js';

export interface Bead {
  readonly disc: Disc;
  /** To the next bead. There is none at the end, or where one of the two discs holds the other. */
  link?: Link;
  /** Whether the source has a node here, or the profile a stop. */
  readonly atNode: boolean;
}

/** The probes nearest to a piece's ends are this share of its parameter from them. */
const END_PROBE = 0.12;
/** Where a piece is compared with its links, as shares of its parameter. */
const PROBES = [0.3, 0.7, END_PROBE, 1 - END_PROBE, 0.5];
/** The share of the error that may show at the probes. The rest is for what lies between them. */
const PROBED_SHARE = 0.8;
/** A piece is cut into at most this many at once. */
const MAX_PARTS = 6;
/** It gets this many times the parts that its error foretells, so that few need cutting again. */
const PART_MARGIN = 1.1;
/** Only a safeguard: a short enough piece is always straight. */
const MAX_DEPTH = 40;
/** Shares of the error. Two discs this near are one, as the way between them would be mostly rounding. */
const SAME_DISC = 0.05;
/** A disc that pokes out of the next by no more than this lies in it. */
const SWALLOWED = 1e-9;

interface Station extends Disc {
  readonly t: number;
  readonly heading: Heading;
}

/** How far the first disc reaches out of the second. */
const overhang = (a: Disc, b: Disc): number => norm(a.x - b.x, a.y - b.y) + a.radius - b.radius;

/** How far a disc is from those on the straight way between two others. */
function offStraight(disc: Disc, from: Disc, to: Disc): number {
  const [way, own] = [less(to, from), less(disc, from)];
  const share = Math.min(
    1,
    Math.max(
      0,
      (own.x * way.x + own.y * way.y + own.radius * way.radius) / (way.x ** 2 + way.y ** 2 + way.radius ** 2) || 0,
    ),
  );
  return norm(own.x - share * way.x, own.y - share * way.y) + Math.abs(own.radius - share * way.radius);
}

class Chain {
  readonly beads: Bead[] = [];

  constructor(private readonly error: number) {}

  straightTo(disc: Disc, { atNode }: Pick<Bead, 'atNode'>): void {
    const last = this.beads[this.beads.length - 1];
    if (last) {
      const [out, back] = [overhang(disc, last.disc), overhang(last.disc, disc)];
      if (Math.max(out, back) <= SAME_DISC * this.error) return;
      if (Math.min(out, back) > SWALLOWED * this.error) last.link = new Link(last.disc, disc);
    }
    this.beads.push({ disc, atNode });
  }

  follow(at: (t: number) => Station, from: Station, to: Station, atNode: boolean, depth = 0): void {
    const allowed = PROBED_SHARE * this.error;
    const isNear = (disc: Disc): boolean => Math.max(overhang(disc, from), overhang(from, disc)) <= allowed / 2;
    const probes = PROBES.map((share) => at(from.t + share * (to.t - from.t)));
    if (isNear(to) && probes.every(isNear)) return this.straightTo(to, { atNode });
    const last = this.beads[this.beads.length - 1];
    const pair = Link.pair(last.disc, from.heading, to, to.heading);
    let count = 2;
    if (pair) {
      const { from: middle, leaving } = pair[1];
      let miss = 0;
      for (const probe of probes)
        miss = Math.max(miss, pair[Number(product(less(probe, middle), leaving) > 0)].missOf(probe));
      if (miss <= allowed) {
        last.link = pair[0];
        this.beads.push({ disc: middle, link: pair[1], atNode: false }, { disc: to, atNode });
        return;
      }
      // The error falls with the cube of the length.
      count = Math.min(MAX_PARTS, Math.ceil(PART_MARGIN * Math.cbrt(miss / allowed))) || 2;
    }
    const larger = from.radius > to.radius ? from : to;
    // Beside the larger disc, where no probe is, the radius may grow too slowly to hold the discs before it.
    const unprobed = (1 - Math.abs(larger.heading.radius)) * END_PROBE * norm(to.x - from.x, to.y - from.y);
    const isSwallowed =
      unprobed <= allowed && [from, to, ...probes].every((probe) => overhang(probe, larger) <= allowed);
    const isStraight = !pair && probes.every((probe) => offStraight(probe, from, to) <= allowed / 4);
    if (isSwallowed || isStraight || depth >= MAX_DEPTH) return this.straightTo(to, { atNode });
    for (let i = 1, start = from; i <= count; i++) {
      const end = i < count ? at(from.t + (i / count) * (to.t - from.t)) : to;
      this.follow(at, start, end, atNode && i === count, depth + 1);
      start = end;
    }
  }
}

function directionAt(curve: Bezier, t: number, dx: number, dy: number): [number, number] {
  if (t > 0 && t < 1) return [dx / norm(dx, dy), dy / norm(dx, dy)];
  const { x, y } = endDirection(curve, t === 0 ? 0 : 1, NO_HANDLE * polygonLength(curve));
  return [x, y];
}

/** Discs within `error` of those along the contour, whose radii are the ramps' widths times `scale`. */
export function chainOf(contour: Contour, ramps: readonly Ramp[], scale: number, error: number): Bead[] {
  const parts = plainParts(contour, error);
  if (parts.length === 0) {
    const radius = scale * ramps.reduce((most, { first, last }) => Math.max(most, first, last), 0);
    return [{ disc: { ...startOf(contour.segments[0]), radius }, atNode: true }];
  }
  const curves = parts.map(({ curve }) => curve);
  const ruler = new Ruler(curves);
  const chain = new Chain(error);
  const discAt = (place: number, width: number): Disc => {
    const { x, y } = jetAtPlace(curves, place);
    return { x, y, radius: scale * width };
  };
  let start = 0;
  for (const ramp of ramps) {
    const end = ruler.placeAt(ramp.to * ruler.length);
    chain.straightTo(discAt(start, ramp.first), { atNode: true });
    for (let index = Math.floor(start); index < end && end > start; index++) {
      const { curve } = parts[index];
      const at = (t: number): Station => {
        const { x, y, dx, dy } = jetAt(curve, t);
        const [width, slope] = ramp.at(ruler.lengthAt(index + t) / ruler.length);
        const [tx, ty] = directionAt(curve, t, dx, dy);
        return { x, y, radius: scale * width, t, heading: { x: tx, y: ty, radius: (scale * slope) / ruler.length } };
      };
      const to = at(Math.min(1, end - index));
      const atNode = index + 1 >= end || parts[index + 1].atNode;
      if (curve.points.length === 4 && ramp.isStraight) chain.straightTo(to, { atNode });
      else chain.follow(at, at(Math.max(0, start - index)), to, atNode);
    }
    chain.straightTo(discAt(end, ramp.last), { atNode: true });
    start = end;
  }
  return chain.beads;
}
