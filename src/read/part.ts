// Copies one layer's own geometry out of Figma.
import type { NetworkSnapshot, PartSnapshot, PathSnapshot, StrokeSnapshot } from '../../protocol/messages.js';
import { attempt } from '../nodes.js';
import { ownPaints } from '../paints.js';
import { compose } from '../transform.js';

const BOXES = ['RECTANGLE', 'FRAME', 'COMPONENT', 'COMPONENT_SET', 'INSTANCE', 'SLOT'];
/** A quarter circle's handles, in radii. */
const HANDLE = (4 / 3) * (Math.SQRT2 - 1);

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

/** Figma gives no path for a section, which may have corner radii. */
function sectionOutline(node: SectionNode): string {
  const { width: w, height: h } = node;
  const radii = [node.topLeftRadius, node.topRightRadius, node.bottomRightRadius, node.bottomLeftRadius];
  const fit = Math.min(1, ...radii.map((r, i) => (i % 2 ? h : w) / (r + radii[(i + 1) % 4]) || 1));
  // Each corner, with the direction in which the outline leaves it.
  const corners = [
    [0, 0, 1, 0],
    [w, 0, 0, 1],
    [w, h, -1, 0],
    [0, h, 0, -1],
  ];
  const turns = corners.map(([x, y, dx, dy], i) => {
    const r = fit * radii[i];
    const before = (by: number): string => `${x - dy * by} ${y + dx * by}`;
    const after = (by: number): string => `${x + dx * by} ${y + dy * by}`;
    return r > 0 ? `${before(r)} C ${before(r - r * HANDLE)} ${after(r - r * HANDLE)} ${after(r)}` : `${x} ${y}`;
  });
  return `M ${turns.join(' L ')} Z`;
}

function readBody(node: DrawnNode | SectionNode): Pick<PartSnapshot, 'paths' | 'network'> {
  if (node.type === 'VECTOR') return readVector(node);
  if (node.type === 'SECTION') return { paths: [{ data: sectionOutline(node), fillRule: 'nonzero' }] };
  const { width, height } = node;
  if (node.type === 'LINE') {
    // A line's stroke lies wholly on one side of it, and the middle of the stroke is the line that people see.
    const y =
      typeof node.strokeWeight === 'number' && ownPaints(node, 'stroke').length > 0 ? -node.strokeWeight / 2 : 0;
    return { paths: [{ data: `M 0 ${y} L ${width} ${y}`, fillRule: 'none' }] };
  }
  // A plain box is known to more digits than Figma's path for it has.
  const square = BOXES.includes(node.type) && (node as RectangleNode).cornerRadius === 0;
  if (square)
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
