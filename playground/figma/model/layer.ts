// The stored form of a node. Plugins never see it: they get the guarded nodes of node.ts.
import type { Dynamic } from '../dynamic.js';
import {
  apply,
  boxAround,
  corners,
  IDENTITY,
  multiply,
  type Box,
  type Matrix,
  type Point,
} from '../geometry/matrix.js';

export const MIXED = Symbol('figma.mixed');

/** Fields are replaced, never changed in place, so a shallow copy is enough for undo. */
export interface Layer {
  id: string;
  type: string;
  parent: Layer | null;
  children: readonly Layer[];
  removed: boolean;
  /** Relative to the container. */
  transform: Matrix;
  width: number;
  height: number;
  /** Plain properties, by Figma's names. */
  props: Readonly<Record<string, Dynamic>>;
  /** Geometry that came with the document. It stands until the layer's shape is edited. */
  given: Readonly<Record<string, Dynamic>>;
  pluginData: Readonly<Record<string, string>>;
  relaunchData: Readonly<Record<string, string>>;
  /** How far auto layout rules that the host does not model had moved the layer when it was loaded. */
  layoutShift: Point;
  /** The component of an instance. An instance without one has children of its own, and follows nothing. */
  main: Layer | null;
  /** The layer that this sublayer of an instance mirrors. */
  source: Layer | null;
  /** What an instance or its sublayer no longer inherits: properties by name, `size` and `pluginData`. */
  overrides: Readonly<Record<string, boolean>>;
  /** How far the Scale tool has scaled an instance. */
  scaleFactor: number;
}

export const FRAME_TYPES = ['FRAME', 'COMPONENT', 'COMPONENT_SET', 'INSTANCE', 'SLOT', 'SLIDE'];
/** They hold slides, and nothing else. */
export const DECK_TYPES = ['SLIDE_GRID', 'SLIDE_ROW'];
export const GROUP_TYPES = ['GROUP', 'TRANSFORM_GROUP', 'BOOLEAN_OPERATION'];

export const isGroupLike = (layer: Layer): boolean => GROUP_TYPES.includes(layer.type);
/** An instance that follows its component itself, and not as a sublayer of another. */
export const isLinked = (layer: Layer): boolean => !!layer.main && !layer.source;
export const isRemote = (layer: Layer | null): boolean => !!layer && (layer.props.remote || isRemote(layer.parent));
export const hasAutoLayout = (layer: Layer | null): boolean => (layer?.props.layoutMode ?? 'NONE') !== 'NONE';
export const ancestors = (layer: Layer): Layer[] => (layer.parent ? [layer.parent, ...ancestors(layer.parent)] : []);
export const descendants = (layer: Layer): Layer[] => layer.children.flatMap((child) => [child, ...descendants(child)]);
export const pageOf = (layer: Layer): Layer | undefined =>
  [layer, ...ancestors(layer)].find(({ type }) => type === 'PAGE');
/** What is in an instance's slot is free to change. */
export const isInInstance = (layer: Layer): boolean =>
  ancestors(layer).find(({ type }) => type === 'INSTANCE' || type === 'SLOT')?.type === 'INSTANCE';

/** From the space of this layer's children's transforms to the page. Groups and booleans add nothing. */
export function childSpace(layer: Layer | null): Matrix {
  if (!layer) return IDENTITY;
  return isGroupLike(layer) ? childSpace(layer.parent) : absoluteTransform(layer);
}

export const absoluteTransform = (layer: Layer): Matrix => multiply(childSpace(layer.parent), layer.transform);

export const boxUnder = (layer: Layer, matrix: Matrix): Box => boxAround(corners(layer).map((p) => apply(matrix, p)));

export const absoluteBox = (layer: Layer): Box => boxUnder(layer, absoluteTransform(layer));

export const visiblePaints = (paints: unknown): Dynamic[] =>
  Array.isArray(paints) ? paints.filter((paint) => paint.visible !== false) : [];

/** A deep, read-only copy, as Figma hands out. */
export function frozenCopy<T>(value: T): T {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return Object.freeze(Array.from(value, frozenCopy)) as T;
  return Object.freeze(Object.fromEntries(Object.entries(value).map(([key, item]) => [key, frozenCopy(item)]))) as T;
}
