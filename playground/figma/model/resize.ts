// Changing a layer's size, and what that does to the layers in it.
import { float32, invert, multiply, roundMatrix, type Matrix, type Point } from '../geometry/matrix.js';
import type { Network } from '../geometry/network.js';
import { readPath, transformContours, writeGeometry, type PathEntry } from '../geometry/path.js';
import { setNetwork } from './edits.js';
import { boxUnder, FRAME_TYPES, hasAutoLayout, isGroupLike, isLinked, type Layer } from './layer.js';
import { arrange, arrangeUpward } from './layout.js';
import type { Scene } from './scene.js';

interface Size {
  width: number;
  height: number;
}

/** The properties that the Scale tool multiplies. */
const LENGTHS = /^(strokeWeight|itemSpacing|padding\w+|(corner|top\w+|bottom\w+)Radius)$/;

const scaling = (x: number, y: number): Matrix => [
  [x, 0, 0],
  [0, y, 0],
];

function setSize(scene: Scene, layer: Layer, width: number, height: number): void {
  if (layer.type === 'VECTOR') {
    const { vertices, segments, regions }: Network = layer.props.vectorNetwork;
    const [sx, sy] = [width / (layer.width || 1), height / (layer.height || 1)];
    const scale = ({ x, y }: Point = { x: 0, y: 0 }): Point => ({ x: x * sx, y: y * sy });
    const { variableWidthStrokeProperties } = layer.props;
    setNetwork(scene, layer, {
      vertices: vertices.map((vertex) => ({ ...vertex, ...scale(vertex) })),
      segments: segments.map((s) => ({ ...s, tangentStart: scale(s.tangentStart), tangentEnd: scale(s.tangentEnd) })),
      regions,
    });
    return scene.update(layer, { props: { ...layer.props, variableWidthStrokeProperties } });
  }
  scene.update(layer, {
    width: float32(width),
    height: float32(height),
    // Glyphs keep their size, whatever their box.
    given: layer.type === 'TEXT' ? layer.given : {},
    ...(isLinked(layer) && { overrides: { ...layer.overrides, size: true } }),
  });
}

/** Applies a map of the container's space. A transform cannot scale, so the scaling goes into the size. */
function stretch(scene: Scene, layer: Layer, map: Matrix): void {
  if (isGroupLike(layer)) {
    for (const child of layer.children) stretch(scene, child, map);
    return arrange(scene, layer);
  }
  const matrix = multiply(map, layer.transform);
  const [sx, sy] = [0, 1].map((axis) => Math.hypot(matrix[0][axis], matrix[1][axis]));
  scene.update(layer, { transform: roundMatrix(multiply(matrix, scaling(1 / sx, 1 / sy))) });
  if (Math.abs(sx - 1) + Math.abs(sy - 1) < 1e-6) return;
  const before = { width: layer.width, height: layer.height };
  setSize(scene, layer, sx * layer.width, sy * layer.height);
  constrainChildren(scene, layer, before);
  arrange(scene, layer);
}

/** The factor and the shift along one axis, for a child that spans `size` from `start`. */
function follow(constraint: string, start: number, size: number, from: number, to: number): [number, number] {
  if (constraint === 'SCALE') return [to / from, 0];
  if (constraint === 'STRETCH' && size > 0) {
    const factor = Math.max(0.01, size + to - from) / size;
    return [factor, start * (1 - factor)];
  }
  return [1, constraint === 'MAX' ? to - from : constraint === 'CENTER' ? (to - from) / 2 : 0];
}

/** Groups and booleans have no constraints: each layer in them follows its own. */
function constrain(scene: Scene, layer: Layer, from: Size, to: Size): void {
  if (isGroupLike(layer)) {
    for (const child of layer.children) constrain(scene, child, from, to);
    return arrange(scene, layer);
  }
  const { horizontal, vertical } = layer.props.constraints ?? {};
  const box = boxUnder(layer, layer.transform);
  const [sx, x] = follow(horizontal, box.x, box.width, from.width, to.width);
  const [sy, y] = follow(vertical, box.y, box.height, from.height, to.height);
  stretch(scene, layer, [
    [sx, 0, x],
    [0, sy, y],
  ]);
}

/** Moves and scales the children of a frame that had the size `before`. */
export function constrainChildren(scene: Scene, frame: Layer, before: Size): void {
  if (!FRAME_TYPES.includes(frame.type) || (before.width === frame.width && before.height === frame.height)) return;
  for (const child of frame.children) {
    if (!hasAutoLayout(frame) || child.props.layoutPositioning === 'ABSOLUTE') constrain(scene, child, before, frame);
  }
}

function checkFree(layer: Layer): void {
  if (layer.source) throw new Error('This property cannot be overridden in an instance');
}

export function resize(scene: Scene, layer: Layer, { width, height }: Size, withConstraints: boolean): void {
  if (!(width >= 0.01 && (layer.type === 'LINE' ? height === 0 : height >= 0.01))) {
    throw new Error('Expected a size of at least 0.01, or a height of 0 for a line');
  }
  checkFree(layer);
  const before = { width: layer.width, height: layer.height };
  if (isGroupLike(layer)) {
    const own = scaling(width / (before.width || width), height / (before.height || height));
    stretch(scene, layer, multiply(layer.transform, multiply(own, invert(layer.transform))));
  } else {
    setSize(scene, layer, width, height);
    if (withConstraints) constrainChildren(scene, layer, before);
  }
  arrangeUpward(scene, layer);
}

/** Scales a layer and all in it, with strokes and radii, about a point of its container. */
export function magnify(scene: Scene, layer: Layer, factor: number, about: Point = { x: 0, y: 0 }): void {
  const [[a, c, e], [b, d, f]] = layer.transform;
  const transform = roundMatrix([
    [a, c, about.x + factor * (e - about.x)],
    [b, d, about.y + factor * (f - about.y)],
  ]);
  scene.update(layer, { transform });
  setSize(scene, layer, factor * layer.width, factor * layer.height);
  if (isLinked(layer)) return scene.update(layer, { scaleFactor: factor * layer.scaleFactor });
  const lengths = Object.entries(layer.props)
    .filter(([key, value]) => LENGTHS.test(key) && typeof value === 'number')
    .map(([key, value]) => [key, float32(factor * value)]);
  const glyphs = layer.given.fillGeometry?.map(({ windingRule, data }: PathEntry) => ({
    windingRule,
    data: writeGeometry(transformContours(readPath(data), scaling(factor, factor))),
  }));
  scene.update(layer, { props: { ...layer.props, ...Object.fromEntries(lengths) }, given: { fillGeometry: glyphs } });
  for (const child of layer.children) magnify(scene, child, factor, isGroupLike(layer) ? about : undefined);
}

/** The Scale tool, from the layer's top left corner. */
export function rescale(scene: Scene, layer: Layer, factor: number): void {
  if (!(factor >= 0.01)) throw new Error('Expected a scale of at least 0.01');
  checkFree(layer);
  magnify(scene, layer, factor, { x: layer.transform[0][2], y: layer.transform[1][2] });
  arrangeUpward(scene, layer.parent);
}
