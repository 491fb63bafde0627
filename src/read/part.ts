// Copies one layer's own geometry out of Figma.
import type { NetworkSnapshot, PartSnapshot, PathSnapshot, StrokeSnapshot } from '../messages.js';
import { attempt } from '../nodes.js';
import { ownPaints } from '../paints.js';
import { compose } from '../transform.js';

const BOXES = ['RECTANGLE', 'FRAME', 'COMPONENT', 'COMPONENT_SET', 'INSTANCE'];

export type DrawnNode = SceneNode & GeometryMixin;

function copyPaths(paths: VectorPaths): PathSnapshot[] {
  return paths.map(({ data, windingRule }) => ({
    data,
    fillRule: windingRule.toLowerCase() as PathSnapshot['fillRule'],
  }));
}

function copyNetwork(node: VectorNode): NetworkSnapshot {
  const { vertices, segments, regions = [] } = node.vectorNetwork;
  const radius = typeof node.cornerRadius === 'number' ? node.cornerRadius : 0;
  return {
    vertices: vertices.map(({ x, y, cornerRadius }) => ({ x, y, radius: cornerRadius ?? radius })),
    edges: segments.map(({ start, end, tangentStart: a, tangentEnd: b }) => ({
      start,
      end,
      handles: [a?.x ?? 0, a?.y ?? 0, b?.x ?? 0, b?.y ?? 0],
    })),
    regions: regions.map(({ windingRule, loops }) => ({
      fillRule: windingRule === 'EVENODD' ? 'evenodd' : 'nonzero',
      loops: loops.map((loop) => loop.slice()),
    })),
  };
}

function readVector(node: VectorNode): Pick<PartSnapshot, 'paths' | 'network'> {
  const network = attempt(() => copyNetwork(node));
  const plain = node.cornerRadius === 0 && !network?.vertices.some((vertex) => vertex.radius > 0);
  if (!network && !plain) throw new Error('Corner radii cannot be read without the network.');
  if (!network) return { paths: copyPaths(node.vectorPaths) };
  // Without radii, the network's own paths can stand in for Figma's fill.
  return {
    network,
    paths: copyPaths(plain ? (attempt(() => node.fillGeometry) ?? node.vectorPaths) : node.fillGeometry),
  };
}

function readBody(node: DrawnNode): Pick<PartSnapshot, 'paths' | 'network'> {
  if (node.type === 'VECTOR') return readVector(node);
  const { width, height } = node;
  if (node.type === 'LINE') {
    // A line's stroke lies wholly on one side of it, and the middle of the stroke is the line that people see.
    const y =
      typeof node.strokeWeight === 'number' && ownPaints(node, 'stroke').length > 0 ? -node.strokeWeight / 2 : 0;
    return { paths: [{ data: `M 0 ${y} L ${width} ${y}`, fillRule: 'none' }] };
  }
  // A plain box is known to more digits than Figma's path for it has. A section may have no path at all.
  const square = BOXES.includes(node.type) && (node as RectangleNode).cornerRadius === 0;
  if (square || (node.type as string) === 'SECTION')
    return { paths: [{ data: `M 0 0 L ${width} 0 L ${width} ${height} L 0 ${height} Z`, fillRule: 'nonzero' }] };
  return { paths: copyAreas(node.fillGeometry) };
}

/** For paths that are areas whatever their rule says. */
function copyAreas(paths: VectorPaths): PathSnapshot[] {
  return copyPaths(paths).map(({ data, fillRule }) => ({ data, fillRule: fillRule === 'none' ? 'nonzero' : fillRule }));
}

export function isFilled(node: SceneNode): boolean {
  return ('fills' in node && node.fills === figma.mixed) || ownPaints(node, 'fill').length > 0;
}

/** Throws where Figma's getters do. */
export function readPart(node: DrawnNode, clips: number[]): PartSnapshot {
  return { transform: compose(node.absoluteTransform), filled: isFilled(node), ...readBody(node), clips };
}

/** Throws where Figma's getters do. */
export function readStroke(node: DrawnNode): StrokeSnapshot {
  return { paths: copyAreas(node.strokeGeometry), align: node.strokeAlign.toLowerCase() as StrokeSnapshot['align'] };
}
