// Walks over a vector network. A step is an edge with a direction: 2·edge forwards, 2·edge + 1 backwards.
import { type Bezier, endDirection, polynomial, reverse } from '../../core/curve/bezier.js';
import type { NetworkSnapshot } from '../../protocol/messages.js';

export const edgeOf = (step: number): number => step >> 1;
const back = (step: number): number => step ^ 1;

export function vertexBefore({ edges }: NetworkSnapshot, step: number): number {
  return step & 1 ? edges[edgeOf(step)].end : edges[edgeOf(step)].start;
}

export function vertexAfter(network: NetworkSnapshot, step: number): number {
  return vertexBefore(network, back(step));
}

export function curveOf({ vertices, edges }: NetworkSnapshot, step: number): Bezier {
  const { start, end, handles } = edges[edgeOf(step)];
  const [a, b] = [vertices[start], vertices[end]];
  const inner = handles.some(Boolean) ? [a.x + handles[0], a.y + handles[1], b.x + handles[2], b.y + handles[3]] : [];
  const curve = polynomial([a.x, a.y, ...inner, b.x, b.y]);
  return step & 1 ? reverse(curve) : curve;
}

/** For each vertex, the steps along the given edges that leave it. */
export function exits(network: NetworkSnapshot, edges: Iterable<number>): number[][] {
  const leaving = network.vertices.map((): number[] => []);
  for (const edge of edges)
    for (const step of [2 * edge, 2 * edge + 1]) leaving[vertexBefore(network, step)].push(step);
  return leaving;
}

/** A region's loop as steps, or null if its edges do not follow one another. */
export function orientLoop(network: NetworkSnapshot, loop: readonly number[]): number[] | null {
  for (const first of [2 * loop[0], 2 * loop[0] + 1]) {
    const steps = [first];
    for (const edge of loop.slice(1)) {
      const at = vertexAfter(network, steps[steps.length - 1]);
      const next = [2 * edge, 2 * edge + 1].find((step) => vertexBefore(network, step) === at);
      if (next === undefined) break;
      steps.push(next);
    }
    if (steps.length === loop.length) return steps;
  }
  return null;
}

/** The edges that lie on no cycle (Tarjan's bridges), without recursion, since paths can be very long. */
export function bridges(network: NetworkSnapshot): number[] {
  const leaving = exits(network, network.edges.keys());
  const order = leaving.map(() => 0);
  const low = order.slice();
  const found: number[] = [];
  let clock = 0;
  for (let root = 0; root < leaving.length; root++) {
    if (order[root]) continue;
    order[root] = low[root] = ++clock;
    const trail = [{ at: root, via: -1 }];
    while (trail.length > 0) {
      const { at, via } = trail[trail.length - 1];
      const step = leaving[at].pop();
      if (step === undefined) {
        trail.pop();
        if (via < 0) continue;
        const from = vertexBefore(network, via);
        low[from] = Math.min(low[from], low[at]);
        if (low[at] > order[from]) found.push(edgeOf(via));
      } else if (step !== back(via)) {
        const to = vertexAfter(network, step);
        if (order[to]) low[at] = Math.min(low[at], order[to]);
        else {
          order[to] = low[to] = ++clock;
          trail.push({ at: to, via: step });
        }
      }
    }
  }
  return found.sort((a, b) => a - b);
}

export interface Chain {
  steps: number[];
  closed: boolean;
}

/** Joins edges into paths. At a branch each path goes on as straight as it can, so that few caps fall there. */
export function chainEdges(network: NetworkSnapshot, edges: readonly number[]): Chain[] {
  const partner = new Map<number, number>();
  for (const steps of exits(network, edges)) {
    const headings = steps.map((step) => endDirection(curveOf(network, step), 0));
    const pairs = headings.flatMap((u, i) =>
      headings.slice(0, i).map((v, k) => ({ a: steps[i], b: steps[k], cosine: u.x * v.x + u.y * v.y })),
    );
    for (const { a, b } of pairs.sort((p, q) => p.cosine - q.cosine))
      if (!partner.has(a) && !partner.has(b)) partner.set(a, b).set(b, a);
  }

  const used = new Set<number>();
  const chains: Chain[] = [];
  const follow = (first: number): void => {
    const steps: number[] = [];
    let step: number | undefined = first;
    for (; step !== undefined && !used.has(edgeOf(step)); step = partner.get(back(step))) {
      used.add(edgeOf(step));
      steps.push(step);
    }
    if (steps.length > 0) chains.push({ steps, closed: step === first });
  };
  // Free ends first, in the direction drawn where there is a choice. What is left then is closed.
  for (const side of [0, 1]) for (const edge of edges) if (!partner.has(2 * edge + side)) follow(2 * edge + side);
  for (const edge of edges) follow(2 * edge);
  return chains;
}
