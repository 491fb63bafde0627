// `fillGeometry` and `strokeGeometry` of each type of layer.
import { combine } from '../geometry/boolean.js';
import { corners, invert, multiply, type Matrix } from '../geometry/matrix.js';
import { allContours, drawingsOf, type Drawing } from '../geometry/network.js';
import { readPath, transformContours, writeGeometry, type Contour, type PathEntry } from '../geometry/path.js';
import { arc, polygonContour, roundCorners } from '../geometry/primitives.js';
import { strokePieces } from '../geometry/stroke.js';
import { MIXED, visiblePaints, type Layer } from './layer.js';
import { CORNER_NAMES } from './properties.js';

const plain = <T>(value: T | symbol, fallback: T): T => (value === MIXED ? fallback : (value as T));

function primitive({ type, width, height, props }: Layer): Contour[] {
  const fromUnitDisc: Matrix = [
    [width / 2, 0, width / 2],
    [0, height / 2, height / 2],
  ];
  if (type === 'ELLIPSE') {
    const circle = { curves: arc({ x: 0, y: 0 }, { x: 1, y: 0 }, 2 * Math.PI), closed: true };
    return transformContours([circle], fromUnitDisc);
  }
  if (type === 'POLYGON' || type === 'STAR') {
    const count = props.pointCount * (type === 'STAR' ? 2 : 1);
    const points = Array.from({ length: count }, (_, i) => {
      const [radius, angle] = [type === 'STAR' && i % 2 ? props.innerRadius : 1, (2 * Math.PI * i) / count];
      return { x: radius * Math.sin(angle), y: -radius * Math.cos(angle) };
    });
    return transformContours([polygonContour(points)], fromUnitDisc).map((c) => roundCorners(c, props.cornerRadius));
  }
  if (!('topLeftRadius' in props)) return [];
  const box = corners({ width, height }).map((point, i) => ({ ...point, cornerRadius: props[CORNER_NAMES[i]] }));
  return [roundCorners(polygonContour(box), 0)];
}

function operand(layer: Layer, toBoolean: Matrix): Drawing[] {
  if (!layer.props.visible) return [];
  if (layer.type === 'GROUP') return layer.children.flatMap((child) => operand(child, toBoolean));
  const matrix = multiply(toBoolean, layer.transform);
  return fillDrawings(layer).map((drawing) => ({ ...drawing, contours: transformContours(drawing.contours, matrix) }));
}

/** The fill in the layer's own space, at full precision. */
export function fillDrawings(layer: Layer): Drawing[] {
  const { given, props, type } = layer;
  if (given.fillGeometry) {
    return given.fillGeometry.map(({ windingRule, data }: PathEntry) => ({ windingRule, contours: readPath(data) }));
  }
  let drawings: Drawing[];
  if (type === 'VECTOR') {
    drawings = drawingsOf(props.vectorNetwork).map(({ windingRule, contours }) => ({
      windingRule: windingRule === 'NONE' ? 'NONZERO' : windingRule,
      contours: contours.filter((c) => c.closed).map((c) => roundCorners(c, plain(props.cornerRadius, 0))),
    }));
  } else if (type === 'BOOLEAN_OPERATION') {
    const operands = layer.children.map((child) => operand(child, invert(layer.transform)));
    drawings = [{ windingRule: 'EVENODD', contours: combine(props.booleanOperation, operands) }];
  } else {
    drawings = [{ windingRule: 'NONZERO', contours: primitive(layer) }];
  }
  return drawings.filter(({ contours }) => contours.length > 0);
}

export function fillGeometry(layer: Layer): PathEntry[] {
  return (
    layer.given.fillGeometry ??
    fillDrawings(layer).map(({ windingRule, contours }) => ({ windingRule, data: writeGeometry(contours) }))
  );
}

function centreLines(layer: Layer, weight: number): Contour[] {
  if (layer.type === 'LINE') {
    // Round and square caps stay within a line's length.
    const inset = ['ROUND', 'SQUARE'].includes(layer.props.strokeCap) ? weight / 2 : 0;
    return [{ curves: [[inset, layer.width - inset].map((x) => ({ x, y: -weight / 2 }))], closed: false }];
  }
  if (layer.type !== 'VECTOR') return fillDrawings(layer).flatMap(({ contours }) => contours);
  return allContours(layer.props.vectorNetwork).map((c) => roundCorners(c, plain(layer.props.cornerRadius, 0)));
}

/** Always centred: an inside or outside stroke comes at double width, and is not clipped. */
export function strokeGeometry(layer: Layer): PathEntry[] {
  const { given, props } = layer;
  if (given.strokeGeometry) return given.strokeGeometry;
  const weight = plain(props.strokeWeight, 1);
  if (visiblePaints(props.strokes).length === 0 || weight === 0) return [];
  const lines = centreLines(layer, weight);
  const pieces = strokePieces(lines, {
    weight: props.strokeAlign !== 'CENTER' && lines.some(({ closed }) => closed) ? 2 * weight : weight,
    join: plain(props.strokeJoin, 'MITER'),
    cap: plain(props.strokeCap, 'NONE'),
    miterLimit: props.strokeMiterLimit,
  });
  return pieces.length > 0 ? [{ windingRule: 'NONZERO', data: writeGeometry(pieces) }] : [];
}
