// Arrowheads and the like, as the items that they draw at a path's nodes.
import { type Bezier, endDirection, endOf, startOf } from '../../core/curve/bezier.js';
import type { Shape } from '../../core/curve/shape.js';
import type { Matrix, Point } from '../../core/numeric/plane.js';
import { boxClip } from './clips.js';
import { type Context, type Walker, hidesOverflow, isSet } from './context.js';
import type { Style } from './css.js';
import type { SvgItem } from './document.js';
import { IDENTITY, compose, translation } from './matrix.js';
import { fitting, lengthOf, sizeOf, viewBoxOf } from './values.js';
import { type SvgElement, referent } from './xml.js';

const KINDS = ['marker-start', 'marker-mid', 'marker-end'];
const MARKED = new Set(['path', 'line', 'polyline', 'polygon']);
const RADIANS: Record<string, number> = { rad: 1, grad: Math.PI / 200, turn: 2 * Math.PI };
const DEFAULT_SIDE = 3;

interface Node extends Point {
  /** Midway between the headings on both sides. */
  readonly heading: number;
}

export const hasMarkers = ({ tag }: SvgElement, style: Style): boolean =>
  MARKED.has(tag) && KINDS.some((kind) => isSet(style[kind]));

function headingOf(curve: Bezier, end: 0 | 1): number {
  const { x, y } = endDirection(curve, end);
  return Math.atan2(y, x);
}

function nodeAt(point: Point, before: Bezier | undefined, after: Bezier | undefined): Node {
  const [arriving, leaving] = [headingOf(before ?? after!, before ? 1 : 0), headingOf(after ?? before!, after ? 0 : 1)];
  return { ...point, heading: (arriving + leaving) / 2 + (Math.abs(arriving - leaving) >= Math.PI ? Math.PI : 0) };
}

function nodesOf({ contours }: Shape, withinArcs: ReadonlySet<Bezier>): Node[] {
  return contours.flatMap(({ segments, closed }) => {
    const last = segments[segments.length - 1];
    const starts = segments.flatMap((segment, i) =>
      withinArcs.has(segment)
        ? []
        : [nodeAt(startOf(segment), segments[i - 1] ?? (closed ? last : undefined), segment)],
    );
    return [...starts, nodeAt(endOf(last), last, closed ? segments[0] : undefined)];
  });
}

function angleOf(orient = '0', { heading }: Node, isStart: boolean): number {
  if (/^auto/.test(orient)) return heading + (isStart && orient === 'auto-start-reverse' ? Math.PI : 0);
  const [, value, unit] = /^(.*?)(deg|grad|rad|turn|)$/.exec(orient.trim())!;
  return (Number(value) || 0) * (RADIANS[unit] ?? Math.PI / 180);
}

function drawMarker(
  walker: Walker,
  marker: SvgElement,
  node: Node,
  isStart: boolean,
  outer: Context,
  strokeWidth: number,
): SvgItem[] {
  const { attributes } = marker;
  const [width, height] = ['markerWidth', 'markerHeight'].map(
    (name) => sizeOf(name, attributes[name], outer) ?? DEFAULT_SIDE,
  );
  const scale = attributes.markerUnits === 'userSpaceOnUse' ? 1 : strokeWidth;
  if (!width || !height || !scale) return [];
  const viewBox = viewBoxOf(attributes.viewBox, outer.ignore);
  const fit = viewBox ? fitting(viewBox, width, height, attributes.preserveAspectRatio) : IDENTITY;
  const [x, y] = ['refX', 'refY'].map((name) => lengthOf(name, attributes[name], outer) ?? 0);
  const angle = angleOf(attributes.orient, node, isStart);
  const [cos, sin] = [scale * Math.cos(angle), scale * Math.sin(angle)];
  const placed: Matrix = [cos, sin, -sin, cos, node.x, node.y];
  const window = compose(outer.matrix, placed, translation(-fit[0] * x - fit[4], -fit[3] * y - fit[5]));
  const style = {
    ...walker.cascade.styleInPlace(marker),
    '--context-fill': outer.style.fill ?? '#000000',
    '--context-stroke': outer.style.stroke,
  };
  const items = walker.itemsIn(marker, { ...outer, style, matrix: compose(window, fit), user: undefined }) ?? [];
  const clips = hidesOverflow(style) ? [boxClip([0, 0, width, height], window)] : [];
  return items.map((item) => ({ ...item, name: outer.name ?? item.name, clips: [...item.clips, ...clips] }));
}

/** `withinArcs` are the segments that do not begin at a node of the path data. */
export function markerItems(
  walker: Walker,
  shape: Shape,
  withinArcs: ReadonlySet<Bezier>,
  context: Context,
  strokeWidth: number,
): SvgItem[] {
  const markers = KINDS.map((kind) => referent(walker.tree, context.style[kind]));
  return nodesOf(shape, withinArcs).flatMap((node, i, { length }) => {
    const marker = markers[i === 0 ? 0 : i < length - 1 ? 1 : 2];
    return marker?.tag === 'marker' ? drawMarker(walker, marker, node, i === 0, context, strokeWidth) : [];
  });
}
