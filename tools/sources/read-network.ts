// A vector network as closed shapes and open paths.
import type { Contour, Figure, Fill } from '../../core/curve/shape.js';
import { EquidistError } from '../../core/errors.js';
import { roundVertices } from '../../core/redraw/fillet/vertices.js';
import type { NetworkSnapshot } from '../../protocol/messages.js';
import { type Chain, bridges, chainEdges, curveOf, edgeOf, exits } from './network-graph.js';
import { orientLoop, vertexAfter, vertexBefore } from './network-graph.js';

function check({ vertices, edges, regions }: NetworkSnapshot): void {
  const whole =
    edges.every(({ start, end }) => vertices[start] && vertices[end]) &&
    regions.every(({ loops }) => loops.every((loop) => loop.every((edge) => edges[edge])));
  if (!whole) throw new EquidistError('invalid-shape', 'A vector refers to points that it lacks. Flatten it first.');
}

/**
 * `baked` is Figma's own fill, which has only six digits. It is used where Figma knows better: for rounded corners of
 * closed shapes, and for the areas that it finds by itself in a network with no regions.
 */
export function readNetwork(network: NetworkSnapshot, baked: readonly Fill[], filled: boolean): Figure {
  check(network);
  const all = [...network.edges.keys()];
  const leaving = exits(network, all);
  const radiusAt = (step: number): number => {
    const vertex = vertexBefore(network, step);
    return leaving[vertex].length === 2 ? network.vertices[vertex].radius : 0;
  };
  const isRounded = ({ steps }: Chain): boolean => steps.some((step) => radiusAt(step) > 0);
  const contourOf = ({ steps, closed }: Chain): Contour =>
    roundVertices({ segments: steps.map((step) => curveOf(network, step)), closed }, steps.map(radiusAt));
  const figureOf = (fills: readonly Fill[], loose: readonly number[]): Figure => ({
    fills,
    curves: loose.length > 0 ? [{ contours: chainEdges(network, loose).map(contourOf) }] : [],
  });
  const allBut = (edges: readonly number[]): number[] => {
    const taken = new Set(edges);
    return all.filter((edge) => !taken.has(edge));
  };

  if (network.regions.length === 0) {
    const loose = bridges(network);
    const rings = chainEdges(network, allBut(loose));
    if (rings.length === 0) return figureOf(filled ? baked : [], all);
    // Loose edges can enclose more by crossing, which matters only where it is painted.
    const plain = rings.length === 1 && rings[0].closed && !isRounded(rings[0]) && !(filled && loose.length > 0);
    const simple = new Set(rings[0].steps.map((step) => vertexBefore(network, step))).size === rings[0].steps.length;
    const ring: Fill = { shape: { contours: [contourOf(rings[0])] }, fillRule: baked[0]?.fillRule ?? 'nonzero' };
    if (plain && simple) return figureOf([ring], loose);
    return figureOf(baked, baked.length > 0 ? loose : all);
  }

  const regions: { fillRule: Fill['fillRule']; loops: Chain[] }[] = [];
  let dropped = false;
  for (const { fillRule, loops } of network.regions) {
    const chains: Chain[] = [];
    for (const loop of loops.filter((edges) => edges.length > 0)) {
      const steps = orientLoop(network, loop);
      if (!steps) return figureOf(baked, filled ? allBut(network.regions.flatMap((r) => r.loops.flat())) : all);
      const closed = vertexBefore(network, steps[0]) === vertexAfter(network, steps[steps.length - 1]);
      // An imported open path keeps a region, which is an area only while it is painted.
      if (closed || filled) chains.push({ steps, closed });
      else dropped = true;
    }
    if (chains.length > 0) regions.push({ fillRule, loops: chains });
  }
  const loops = regions.flatMap((region) => region.loops);
  const fills =
    loops.some(isRounded) && baked.length > 0 && !dropped
      ? baked
      : regions.map((region) => ({ shape: { contours: region.loops.map(contourOf) }, fillRule: region.fillRule }));
  return figureOf(fills, allBut(loops.flatMap((loop) => loop.steps.map(edgeOf))));
}
