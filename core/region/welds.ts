// Which vertices of an arrangement count as one.
import { Partition } from '../numeric/partition.js';
import { type Vertex, vertexAt } from './edge.js';

export class Welds {
  private readonly partition: Partition;

  /** Each vertex stands at its id. */
  constructor(private readonly vertices: Vertex[]) {
    this.partition = new Partition(vertices.length);
  }

  addJunction(x: number, y: number): Vertex {
    const vertex = vertexAt({ x, y }, this.partition.add(), true);
    this.vertices.push(vertex);
    return vertex;
  }

  get count(): number {
    return this.vertices.length;
  }

  /** The vertex that stands for all that are welded to this one. */
  leaderOf({ id }: Vertex): Vertex {
    return this.vertices[this.partition.find(id)];
  }

  join(a: Vertex, b: Vertex): void {
    const p = this.leaderOf(a);
    const q = this.leaderOf(b);
    p.junction = q.junction = true;
    p.isPlainCrossing = q.isPlainCrossing = false;
    this.partition.merge(Math.min(p.id, q.id), Math.max(p.id, q.id));
  }
}
