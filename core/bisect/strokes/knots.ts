// A knot is where strokes meet or bend sharply. The shape is wider there, and its axis is pulled aside.
import { Arc } from '../../fit/arc.js';
import { clamp } from '../../numeric/plane.js';
import { type AxisEdge, type AxisNode, arcsFrom, follow, otherEnd, twigsOf } from '../axis-graph.js';
import { medianAlong, ridgesOf, slopeOf } from '../widths.js';

/** An even stroke that enters a knot. */
export interface Arm {
  readonly node: AxisNode;
  /** The arc that would carry it on. Only its start, direction and curvature count. */
  readonly onward: Arc;
}

export interface Knot {
  readonly nodes: readonly AxisNode[];
  readonly edges: readonly AxisEdge[];
  readonly arms: readonly Arm[];
}

/** An even edge's radius lies between these shares of the stroke's. */
const [THINNEST, THICKEST] = [0.45, 1.3];
/** Its radius changes at most so many times as fast as is usual in this shape, but between these two slopes. */
const [OF_USUAL_SLOPE, LEAST_SLOPE, MOST_SLOPE] = [3, 0.02, 0.14];
/** With less of the axis even than this, the shape is no stroke. */
const LEAST_EVEN_SHARE = 0.3;
/** An arm's curvature is the mean over about this many radii, and at most that of a circle of so many. */
const [BEND_OVER, TIGHTEST] = [0.7, 1.25];

/** In a flare the slope grows by this much or more in one radius. It is sought for so many radii from a knot. */
const [FLARE, FLARE_LENGTH] = [0.1, 0.5];

/** An arm that has thinned to this share of the stroke's radius ends in a pinch, and joins nothing. */
const PINCHED = 0.1;
/** In radii at its neck: a shorter twig is no stroke of its own. */
const LEAST_TWIG = 1.5;

export const lengthOf = (edges: readonly AxisEdge[]): number => edges.reduce((sum, { length }) => sum + length, 0);

function armOf(node: AxisNode, first: AxisEdge, isEven: (edge: AxisEdge) => boolean): Arm {
  const { tx, ty } = arcsFrom(node, first)[0].arc;
  let [turn, length] = [0, 0];
  for (let [at, edge] = [node, first]; ; edge = at.edges[0] === edge ? at.edges[1] : at.edges[0]) {
    if (edge !== first && !isEven(edge)) break;
    for (const { arc } of arcsFrom(at, edge)) turn += arc.turn;
    length += edge.length;
    at = otherEnd(edge, at);
    if (length >= BEND_OVER * node.radius || at.edges.length !== 2) break;
  }
  const most = 1 / (TIGHTEST * node.radius);
  return {
    node,
    onward: new Arc(node.x, node.y, -tx, -ty, node.x, node.y, -tx, -ty, clamp(-turn / length, -most, most), 0),
  };
}

/** A stroke may thin as it comes to a junction. It is still itself for as long as it does. */
function takeThinning(uneven: Set<AxisEdge>, nodes: ReadonlySet<AxisNode>): void {
  for (const start of nodes) {
    if (start.edges.length !== 2 || uneven.has(start.edges[0]) === uneven.has(start.edges[1])) continue;
    const { nodes: row, edges } = follow(start, start.edges[uneven.has(start.edges[0]) ? 0 : 1]);
    if (row[edges.length].edges.length === 1 && edges.every((edge) => uneven.has(edge))) continue;
    const thins = (i: number): boolean => arcsFrom(row[i], edges[i]).every(({ first, last }) => last <= first);
    for (let i = 0; i + 1 < edges.length && uneven.has(edges[i]) && thins(i); i++) uneven.delete(edges[i]);
  }
}

/** A twig that swells again beyond a neck is a stroke from there on, as the arm of an r is. */
function takeSwellingTwigs(uneven: Set<AxisEdge>, nodes: ReadonlySet<AxisNode>): void {
  for (const { nodes: row, edges } of twigsOf(nodes)) {
    if (row[edges.length].edges.length < 3 || !edges.every((edge) => uneven.has(edge))) continue;
    const neck = row.reduce((best, { radius }, i) => (radius < row[best].radius ? i : best), 0);
    const beyond = edges.slice(0, neck);
    if (neck < edges.length && lengthOf(beyond) >= LEAST_TWIG * row[neck].radius)
      for (const edge of beyond) uneven.delete(edge);
  }
}

/** Once a disc rests on an inner corner, its radius grows ever faster. That is the knot already, however slowly it begins. */
function giveUpFlares(uneven: Set<AxisEdge>, nodes: ReadonlySet<AxisNode>): void {
  const riseOf = (node: AxisNode, edge: AxisEdge): number => (node.radius - otherEnd(edge, node).radius) / edge.length;
  for (const start of nodes)
    for (
      let [node, gone] = [start, 0];
      node.edges.length === 2 && uneven.has(node.edges[0]) !== uneven.has(node.edges[1]);
    ) {
      const edge = node.edges[uneven.has(node.edges[0]) ? 1 : 0];
      const next = otherEnd(edge, node);
      const beyond = next.edges.find((other) => other !== edge);
      gone += edge.length;
      if (!beyond || next.edges.length > 2 || uneven.has(beyond) || gone > FLARE_LENGTH * node.radius) break;
      if (riseOf(node, edge) - riseOf(next, beyond) < (FLARE * edge.length) / node.radius) break;
      uneven.add(edge);
      node = next;
    }
}

export function knotsOf(nodes: ReadonlySet<AxisNode>, radius: number): Knot[] {
  const all = [...new Set([...nodes].flatMap(({ edges }) => edges))];
  const usual = medianAlong(ridgesOf(nodes), (ridge) => [slopeOf(ridge), slopeOf(ridge)]);
  const slope = clamp(OF_USUAL_SLOPE * usual, LEAST_SLOPE, MOST_SLOPE);
  const isLevel = ({ arcs }: AxisEdge): boolean =>
    arcs.every(
      (ridge) => ridge.first >= THINNEST * radius && ridge.first <= THICKEST * radius && slopeOf(ridge) <= slope,
    );
  const uneven = new Set(all.filter((edge) => !isLevel(edge)));
  if (lengthOf([...uneven]) > (1 - LEAST_EVEN_SHARE) * lengthOf(all)) return [];
  giveUpFlares(uneven, nodes);
  takeThinning(uneven, nodes);
  takeSwellingTwigs(uneven, nodes);

  const unseen = new Set(uneven);
  const knots: Knot[] = [];
  for (const seed of unseen) {
    const within = new Set([seed.from]);
    const edges: AxisEdge[] = [];
    const arms: Arm[] = [];
    for (const node of within)
      for (const edge of node.edges) {
        if (!uneven.has(edge)) arms.push(armOf(node, edge, (other) => !uneven.has(other)));
        else if (unseen.delete(edge)) edges.push(edge);
        if (uneven.has(edge)) within.add(otherEnd(edge, node));
      }
    const isPinched = arms.some(({ node }) => node.radius < PINCHED * radius);
    // A knot with a ring in it goes round a hole.
    if (!isPinched && edges.length < within.size && new Set(arms.map(({ node }) => node)).size === arms.length)
      knots.push({ nodes: [...within], edges, arms });
  }
  return knots;
}
