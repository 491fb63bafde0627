// Copies one layer's own geometry out of Figma.
import type { NetworkSnapshot, PartSnapshot, PathSnapshot, StrokeSnapshot } from '../../protocol/messages.js';
import { compose } from '../../protocol/transform.js';
import { read } from '../memo.js';
import { attempt } from '../nodes.js';
import { ownPaints } from '../paints.js';

const BOXES = ['RECTANGLE', 'FRAME', 'COMPONENT', 'COMPONENT_SET', 'INSTANCE', 'SLOT'];
/** A quarter circle's handles, in radii. */
const HANDLE = (4 / 3) * (Math.SQRT2 - 1);

export type DrawnNode = SceneNode & GeometryMixin;

/** Throws for a path with a coordinate that is no number, which Figma's own geometry can have. */
function copyPaths(paths: VectorPaths): PathSnapshot[] {
  if (paths.some(({ data }) => /nan|inf/i.test(data))) throw new Error('The outline is damaged.');
  return paths.map(({ data, windingRule }) => ({
    data,
    fillRule: windingRule.toLowerCase() as PathSnapshot['fillRule'],
  }));
}

function copyNetwork(node: VectorNode): NetworkSnapshot {
  const { vertices, segments, regions = [] } = node.vectorNetwork;
  const shared = read(node, 'cornerRadius');
  const radius = typeof shared === 'number' ? shared : 0;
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
  const plain = read(node, 'cornerRadius') === 0 && !network?.vertices.some((vertex) => vertex.radius > 0);
  if (!network && !plain) throw new Error('Corner radii cannot be read without the network.');
  if (!network) return { paths: copyPaths(node.vectorPaths) };
  // Without Figma's fill, the network's own paths stand in for it. If it has radii, the panel rounds it instead.
  return { network, paths: attempt(() => copyPaths(node.fillGeometry)) ?? (plain ? copyPaths(node.vectorPaths) : []) };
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

/** A line's stroke lies wholly on one side of it, and the middle of the stroke is the line that people see. */
function lineOf(node: LineNode): string {
  const weight =
    ownPaints(node, 'stroke').length > 0 && typeof read(node, 'strokeWeight') === 'number'
      ? Number(read(node, 'strokeWeight'))
      : 0;
  const inset = weight > 0 && capsStayWithin(node, weight) ? Math.min(weight, read(node, 'width')) / 2 : 0;
  const y = weight > 0 ? -weight / 2 : 0;
  return `M ${inset} ${y} L ${read(node, 'width') - inset} ${y}`;
}

/** Figma keeps round caps within a line's length, and probably square ones. Its outline of the stroke settles it. */
function capsStayWithin(node: LineNode, weight: number): boolean {
  if (node.strokeCap !== 'ROUND' && node.strokeCap !== 'SQUARE') return false;
  const outlines = attempt(() => read(node, 'strokeGeometry')) ?? [];
  const numbers = outlines.map(({ data }) => data.match(/-?[\d.]+(e[-+]?\d+)?/g) ?? []);
  return numbers.every((list) => list.every((value, i) => i % 2 === 1 || Number(value) > -weight / 4));
}

function readBody(node: DrawnNode | SectionNode): Pick<PartSnapshot, 'paths' | 'network'> {
  if (node.type === 'VECTOR') return readVector(node);
  if (node.type === 'SECTION') return { paths: [{ data: sectionOutline(node), fillRule: 'nonzero' }] };
  const [width, height] = [read(node, 'width'), read(node, 'height')];
  if (node.type === 'LINE') return { paths: [{ data: lineOf(node), fillRule: 'none' }] };
  // A plain box is known to more digits than Figma's path for it has.
  const square = BOXES.includes(node.type) && read(node as RectangleNode, 'cornerRadius') === 0;
  if (square)
    return { paths: [{ data: `M 0 0 L ${width} 0 L ${width} ${height} L 0 ${height} Z`, fillRule: 'nonzero' }] };
  return { paths: copyAreas(node.fillGeometry) };
}

/** For paths that are areas whatever their rule says. */
function copyAreas(paths: VectorPaths): PathSnapshot[] {
  return copyPaths(paths).map(({ data, fillRule }) => ({ data, fillRule: fillRule === 'none' ? 'nonzero' : fillRule }));
}

export function isFilled(node: SceneNode): boolean {
  return ('fills' in node && read(node, 'fills') === figma.mixed) || ownPaints(node, 'fill').length > 0;
}

/** Throws where Figma's getters do. */
export function readPart(node: DrawnNode, clips: number[]): PartSnapshot {
  return { transform: compose(read(node, 'absoluteTransform')), filled: isFilled(node), ...readBody(node), clips };
}

/** Throws where Figma's getters do. */
export function readStroke(node: DrawnNode): StrokeSnapshot {
  return {
    paths: copyAreas(read(node, 'strokeGeometry')),
    align: node.strokeAlign.toLowerCase() as StrokeSnapshot['align'],
  };
}
