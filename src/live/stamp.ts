// Short fingerprints and relative positions, which tell whether a layer has changed since a result was written.
import type { LayerSnapshot, SnapshotTransform } from '../../protocol/messages.js';
import { isTemporary } from '../temporary.js';
import { AXIS_NOISE, compose, invert } from '../transform.js';
import { type ResultNode, isResult, piecesOf } from './record.js';

/** In px, and as a share of a coordinate: above float32 noise, and below any move that shows. */
const STILL = 0.002;
const FLOAT_NOISE = 5e-7;

/** Two 32-bit multiplicative hashes. Stamps are stored, so this never changes within a format version. */
export function stamp(value: unknown): string {
  const text = JSON.stringify(value, (_, each) => (typeof each === 'symbol' ? 'mixed' : each));
  let [a, b] = [0x811c9dc5, text.length];
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    a = Math.imul(a ^ code, 0x01000193);
    b = Math.imul(b + code, 0x9e3779b1) ^ (b >>> 15);
  }
  return `${(a >>> 0).toString(36)}-${(b >>> 0).toString(36)}`;
}

/** The layer whose space stands for this one's. A group's own shifts with its bounds, and so with any result in it. */
export function leadOf(node: SceneNode): SceneNode {
  if (node.type !== 'GROUP') return node;
  const { children } = node;
  const lead: SceneNode | undefined = isResult(node)
    ? piecesOf(node)[0]
    : children.find((child) => !isResult(child) && !isTemporary(child));
  return lead ? leadOf(lead) : node;
}

/** From a space, given on the page, to that of the layer. */
export function poseIn(node: SceneNode, space: Transform): SnapshotTransform {
  return compose(invert(leadOf(node).absoluteTransform), space);
}

/** `node` gives the size of the coordinates, and so of their noise. */
export function isSamePose(left: Transform, right: Transform, node: SceneNode): boolean {
  const [[, , x], [, , y]] = node.absoluteTransform;
  const size = Math.abs(x) + Math.abs(y) + Math.abs(left[0][2]) + Math.abs(left[1][2]);
  const limits = [AXIS_NOISE, AXIS_NOISE, STILL + FLOAT_NOISE * size];
  return left.every((row, i) => row.every((value, j) => Math.abs(value - right[i][j]) <= limits[j]));
}

/** Of a source's geometry in its own space, so that moving it leaves the stamp as it is. */
export function sourceStamp({ parts, clips }: Pick<LayerSnapshot, 'parts' | 'clips'>, space: Transform): string {
  const inward = invert(space);
  const local = (transform: Transform): number[][] =>
    compose(inward, transform).map(([a, b, move]) => [a / AXIS_NOISE, b / AXIS_NOISE, move / STILL].map(Math.round));
  return stamp([parts, ...clips].map((list) => list.map((part) => ({ ...part, transform: local(part.transform) }))));
}

/** Fills and radii of single regions and points belong to the drawing: a new path would lose them. */
export function shapeStamp({ vectorPaths, fills, cornerRadius }: VectorNode): string {
  const paths = vectorPaths.map(({ windingRule, data }) => [windingRule, data]);
  return stamp([paths, fills === figma.mixed, cornerRadius === figma.mixed]);
}

export function styleStamp(node: VectorNode): string {
  const { fills, strokes, strokeWeight, dashPattern, opacity, blendMode, effects } = node;
  return stamp([fills, strokes, strokeWeight, dashPattern, opacity, blendMode, effects]);
}

export const placeOf = (node: ResultNode): SnapshotTransform => compose(leadOf(node).relativeTransform);
