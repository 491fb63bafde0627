// The vertices of an arrangement, and which of them count as one.
import { Partition } from '../numeric/partition.js';
import type { Point } from '../numeric/plane.js';

export interface Vertex extends Point {
  /** Lower for the source's own nodes, whose position wins when vertices are welded. */
  readonly id: number;
  /** False where a contour merely runs on, with nothing else near. */
  junction: boolean;
}

export class Welds {
  private readonly partition: Partition;

  /** Each vertex stands at its id. */
  constructor(private readonly vertices: Vertex[]) {
    this.partition = new Partition(vertices.length);
  }

  addJunction(x: number, y: number): Vertex {
    const vertex = { x, y, id: this.partition.add(), junction: true };
    this.vertices.push(vertex);
    return vertex;
  }

  /** The vertex that stands for all that are welded to this one. */
  leaderOf({ id }: Vertex): Vertex {
    return this.vertices[this.partition.find(id)];
  }

  join(a: Vertex, b: Vertex): void {
    const [p, q] = [this.leaderOf(a), this.leaderOf(b)];
    p.junction = q.junction = true;
    this.partition.merge(Math.min(p.id, q.id), Math.max(p.id, q.id));
  }
}
