// The edges and vertices of an arrangement.
import { type Bezier, polynomial, portion, reverse, withEnds } from '../curve/bezier.js';
import type { Contour } from '../curve/shape.js';
import type { Piece } from '../curve/simple-pieces.js';
import type { Point } from '../numeric/plane.js';

/** It is closed, and has no segment of no length. */
export interface NumberedContour extends Contour {
  /** The number of the shape that it belongs to. */
  readonly shape: number;
}

/** One contour's passage along an edge. */
interface Strand {
  /** The number of the contour's shape. */
  readonly shape: number;
  /** 1 if it runs with the edge, −1 if against. */
  readonly direction: number;
}

export interface Vertex extends Point {
  /** Lower for the source's own nodes, whose position wins when vertices are welded. */
  readonly id: number;
  /** False where a contour merely runs on, with nothing else near. */
  junction: boolean;
  /** True where two lines cross and welding has touched neither this vertex nor those next to it. */
  isPlainCrossing: boolean;
  /** At any other junction, the head of a list of the edges that begin or end there. */
  edge: Edge | null;
}

export const vertexAt = ({ x, y }: Point, id: number, junction = false): Vertex => ({
  x,
  y,
  id,
  junction,
  isPlainCrossing: false,
  edge: null,
});

/** A parameter on an edge, and the vertex that stands there. */
export interface Place {
  readonly t: number;
  readonly vertex: Vertex;
}

/** A place where an edge meets another. */
export interface Cut extends Place {
  /** Where two lines cross: the other line's shape, and how its winding number changes on passing. */
  readonly crossedShape: number;
  readonly step: number;
}

export const cutOf = (t: number, vertex: Vertex, crossedShape = 0, step = 0): Cut => ({
  t,
  vertex,
  crossedShape,
  step,
});

/** Plain crossings in a row along a line. Most edges between them are buried in the fill, so none is built yet. */
export interface Crossings {
  readonly line: Edge;
  readonly cuts: readonly Cut[];
}

/** A part of a segment, from one of its parameters to another. */
export class Edge implements Piece {
  /** How far it is from the furthest of its strands as they were drawn. */
  drift = 0;
  /** The next in the lists of its two vertices. Arrays would cost more than all the rest, in a dense tangle. */
  nextAtStart: Edge | null = null;
  nextAtEnd: Edge | null = null;
  /** Those from the end of the edge before to the start of this one. */
  crossingsBefore: Crossings | null = null;

  constructor(
    /** Null for a line, which is built only if it is asked for: most edges of a tangle are buried. */
    private built: Bezier | null,
    readonly from: number,
    readonly to: number,
    readonly segment: Bezier,
    readonly start: Vertex,
    readonly end: Vertex,
    /** One for each contour along this edge. */
    public strands: readonly Strand[],
  ) {}

  get curve(): Bezier {
    return (this.built ??= polynomial([this.start.x, this.start.y, this.end.x, this.end.y]));
  }

  get isLine(): boolean {
    return !this.built || (this.built.points.length === 4 && !this.built.weights);
  }

  /** The part between two places, with its ends moved to their vertices. */
  part({ t: from, vertex: start }: Place, { t: to, vertex: end }: Place): Edge {
    const curve = this.isLine ? null : withEnds(portion(this.curve, from, to), start, end);
    return new Edge(curve, this.onSegment(from), this.onSegment(to), this.segment, start, end, this.strands);
  }

  private onSegment(t: number): number {
    return t === 1 ? this.to : this.from + t * (this.to - this.from);
  }

  reversed(): Edge {
    const { built, from, to, segment, start, end, strands } = this;
    const edge = new Edge(built && reverse(built), to, from, segment, end, start, strands);
    edge.drift = this.drift;
    return edge;
  }
}

export const nextAt = (vertex: Vertex, edge: Edge): Edge | null =>
  edge.start === vertex ? edge.nextAtStart : edge.nextAtEnd;

export const curveOf = (edge: Edge): Bezier => edge.curve;
