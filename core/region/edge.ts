// The edges and vertices of an arrangement.
import type { Bezier } from '../curve/bezier.js';
import type { Contour } from '../curve/shape.js';
import type { Piece } from '../curve/simple-pieces.js';
import type { Point } from '../numeric/plane.js';

export interface NumberedContour extends Contour {
  /** The number of the shape that it belongs to. */
  readonly shape: number;
}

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
  /** At a junction, the head of a list of the edges that begin or end there. */
  edge: Edge | null;
}

export interface Edge extends Piece {
  readonly segment: Bezier;
  readonly start: Vertex;
  readonly end: Vertex;
  /** One for each contour along this edge. */
  strands: readonly Strand[];
  /** How far it is from the furthest of its strands as they were drawn. */
  drift: number;
  /** The next in the lists of its two vertices. Arrays would cost more than all the rest, in a dense tangle. */
  readonly nextAtStart: Edge | null;
  readonly nextAtEnd: Edge | null;
}

export const nextAt = (vertex: Vertex, edge: Edge): Edge | null =>
  edge.start === vertex ? edge.nextAtStart : edge.nextAtEnd;
