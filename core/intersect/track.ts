// A contour as a row of simple pieces. A place on it is the number of a piece plus a parameter on that piece.
import { type Bezier, type Jet, endDirection, jetAt, polynomial } from '../curve/bezier.js';
import type { Contour } from '../curve/shape.js';
import { type Piece, footWithin, polygonLength, simplePieces } from '../curve/simple-pieces.js';
import { type Point, clamp, norm } from '../numeric/plane.js';

export interface TrackPiece extends Piece {
  readonly track: Track;
  readonly index: number;
  readonly segment: Bezier;
  /** The segment's number in its shape. */
  readonly number: number;
}

export class Track {
  readonly pieces: TrackPiece[] = [];

  constructor(
    readonly id: number,
    readonly shape: number,
    readonly closed: boolean,
  ) {}

  /** The place itself, brought into range on a closed track. */
  wrap(place: number): number {
    const count = this.pieces.length;
    return !this.closed ? place : place < 0 ? place + count : place >= count ? place - count : place;
  }

  pieceAt(place: number): TrackPiece {
    return this.pieces[Math.min(Math.floor(place), this.pieces.length - 1)];
  }

  jet(place: number): Jet {
    const at = this.wrap(place);
    const { curve, index } = this.pieceAt(at);
    return jetAt(curve, at - index);
  }

  /** From one place to another, the shorter way round. */
  step(from: number, to: number): number {
    const count = this.pieces.length;
    return this.closed ? to - from - count * Math.round((to - from) / count) : to - from;
  }

  isEnd(place: number): boolean {
    return !this.closed && (place === 0 || place === this.pieces.length);
  }

  /** The nearer end of the place's piece if that is within `reach`, or else the place. */
  snap(place: number, reach: number): number {
    if (Number.isInteger(place)) return this.wrap(place);
    const at = this.jet(place);
    const node = this.jet(Math.round(place));
    return this.wrap(norm(at.x - node.x, at.y - node.y) <= reach ? Math.round(place) : place);
  }

  /** The unit directions in which the track leaves a place: one at an end, else back and ahead. */
  rays(place: number, negligible: number): Point[] {
    if (!Number.isInteger(place)) {
      const { dx, dy } = this.jet(place);
      const speed = norm(dx, dy) || 1;
      return [-1, 1].map((sign) => ({ x: (sign * dx) / speed, y: (sign * dy) / speed }));
    }
    const before = this.pieces[this.wrap(place - 1)];
    const after = this.pieces[place];
    const arriving = before && endDirection(before.curve, 1, negligible);
    const rays = arriving ? [{ x: -arriving.x, y: -arriving.y }] : [];
    return after ? [...rays, endDirection(after.curve, 0, negligible)] : rays;
  }

  /** Whether a point is within `reach` of the stretch that goes `step` from a place. */
  passes({ x, y }: Point, from: number, step: number, reach: number): boolean {
    const [low, high] = step < 0 ? [from + step, from] : [from, from + step];
    for (let index = Math.floor(low); index <= high; index++) {
      const { curve } = this.pieceAt(this.wrap(index));
      const foot = footWithin(curve, x, y, reach);
      if (foot < 0) continue;
      const at = this.jet(clamp(Math.min(index, this.closed ? index : this.pieces.length - 1) + foot, low, high));
      if (norm(at.x - x, at.y - y) <= reach) return true;
    }
    return false;
  }
}

/** The parameter on a piece's segment. */
export function segmentParameter({ from, to }: Piece, t: number): number {
  return t === 1 ? to : from + t * (to - from);
}

export interface PlacedContour extends Contour {
  readonly shape: number;
  /** The number of its first segment in that shape. */
  readonly first: number;
}

/** Segments of no length are passed over, but a contour of nothing else is a point. */
export function trackOf({ segments, closed, shape, first }: PlacedContour, id: number, speck: number): Track {
  const hasLength = segments.some((segment) => polygonLength(segment) > 0);
  const track = new Track(id, shape, closed && hasLength);
  const add = (segment: Bezier, number: number, { curve, from, to }: Piece): void => {
    track.pieces.push({ curve, from, to, track, index: track.pieces.length, segment, number });
  };
  segments.forEach((segment, i) => {
    if (polygonLength(segment) > 0) for (const piece of simplePieces(segment, speck)) add(segment, first + i, piece);
    else if (!hasLength && i === 0)
      add(segment, first, { curve: polynomial(segment.points.slice(0, 4)), from: 0, to: 1 });
  });
  return track;
}
