// The basic shapes, in their own coordinates.
import type { Bezier } from '../../core/curve/bezier.js';
import { checkCoordinates } from '../../core/curve/check-shape.js';
import { readPath } from '../../core/curve/read-path.js';
import { type Shape, controlBounds } from '../../core/curve/shape.js';
import { extent } from '../../core/numeric/plane.js';
import type { Style } from './css.js';
import { type Measures, lengthOf, numbersOf, sizeOf } from './values.js';
import type { SvgElement } from './xml.js';

export const SHAPES = new Set(['path', 'rect', 'circle', 'ellipse', 'line', 'polyline', 'polygon']);
/** Points this close to a line, as a share of their spread, are on it but for rounding. */
const FLAT = 1e-12;

function roundedBox(x: number, y: number, width: number, height: number, rx: number, ry: number): string {
  if (!width || !height) return '';
  const [right, bottom] = [x + width, y + height];
  if (!rx || !ry) return `M${x} ${y}H${right}V${bottom}H${x}Z`;
  // Where the corners meet, one number serves both, so that rounding leaves no sliver of a side between them.
  const [x0, y0] = [x + rx, y + ry];
  const [x1, y1] = [2 * rx < width ? right - rx : x0, 2 * ry < height ? bottom - ry : y0];
  const arc = `A${rx} ${ry} 0 0 1 `;
  const across = (to: number): string => (x1 > x0 ? `H${to}` : '');
  const down = (to: number): string => (y1 > y0 ? `V${to}` : '');
  return (
    `M${x0} ${y}${across(x1)}${arc}${right} ${y0}${down(y1)}${arc}${x1} ${bottom}` +
    `${across(x0)}${arc}${x} ${y1}${down(y0)}${arc}${x0} ${y}Z`
  );
}

function pathDataOf({ tag, attributes }: SvgElement, style: Style, measures: Measures): string {
  const at = (name: string): number => lengthOf(name, style[name] ?? (attributes[name] || undefined), measures) ?? 0;
  const size = (name: string): number | undefined => sizeOf(name, style[name], measures);
  if (tag === 'path') {
    const data = style.d === 'none' ? '' : (style.d ?? '').replace(/^path\(\s*["']|["']\s*\)$/g, '');
    // A script's slip, of which a browser draws nothing. Other faults are refused, as a browser would draw a part.
    return /^(null|undefined|NaN)$/.test(data) ? (measures.ignore('d', data) ?? '') : data;
  }
  if (tag === 'line') return `M${at('x1')} ${at('y1')}L${at('x2')} ${at('y2')}`;
  if (tag === 'polyline' || tag === 'polygon') {
    const points = numbersOf('points', attributes.points ?? '');
    if (points.length % 2) measures.ignore('last of the points', String(points.pop()));
    return points.length > 0 ? `M${points.join(' ')}${tag === 'polygon' ? 'Z' : ''}` : '';
  }
  const [rx, ry] = [size('rx') ?? size('ry') ?? 0, size('ry') ?? size('rx') ?? 0];
  const [width, height] = [size('width') ?? 0, size('height') ?? 0];
  return roundedBox(at('x'), at('y'), width, height, Math.min(rx, width / 2), Math.min(ry, height / 2));
}

const QUARTER = [1, Math.SQRT1_2, 1];

/** It begins on the right and runs down, which shows in its dashes. */
function ellipseOf(tag: string, style: Style, measures: Measures): Shape {
  const size = (name: string): number | undefined => sizeOf(name, style[name], measures);
  const [x, y] = ['cx', 'cy'].map((name) => lengthOf(name, style[name], measures) ?? 0);
  const [rx, ry] = tag === 'circle' ? [size('r'), size('r')] : [size('rx') ?? size('ry'), size('ry') ?? size('rx')];
  if (!rx || !ry) return { contours: [] };
  const [left, top, right, bottom] = [x - rx, y - ry, x + rx, y + ry];
  checkCoordinates([left, top, right, bottom]);
  const quarters = [
    [right, y, right, bottom, x, bottom],
    [x, bottom, left, bottom, left, y],
    [left, y, left, top, x, top],
    [x, top, right, top, right, y],
  ];
  return { contours: [{ segments: quarters.map((points) => ({ points, weights: QUARTER })), closed: true }] };
}

export function shapeOf(
  element: SvgElement,
  style: Style,
  measures: Measures,
  onArcPart?: (conic: Bezier) => void,
): Shape {
  if (element.tag === 'circle' || element.tag === 'ellipse') return ellipseOf(element.tag, style, measures);
  const data = pathDataOf(element, style, measures);
  return data ? readPath(data, onArcPart) : { contours: [] };
}

/** False if every contour is straight, as are lines whose fill was left at its default. */
export function hasArea({ contours }: Shape): boolean {
  return contours.some((contour) => {
    const bounds = controlBounds([{ contours: [contour] }]);
    const [x, y] = contour.segments[0].points;
    let [dx, dy] = [0, 0];
    return contour.segments.some(({ points }) => {
      for (let i = 0; i < points.length; i += 2) {
        const [px, py] = [points[i] - x, points[i + 1] - y];
        if (Math.abs(dx * py - dy * px) > FLAT * extent(bounds) ** 2) return true;
        if (px * px + py * py > dx * dx + dy * dy) [dx, dy] = [px, py];
      }
      return false;
    });
  });
}
