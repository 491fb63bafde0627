// Short fingerprints and relative positions, which tell whether a layer has changed since a result was written.
import { STILL, stamp } from '../../protocol/fingerprint.js';
import type { SnapshotTransform } from '../../protocol/messages.js';
import { AXIS_NOISE, compose, invert } from '../../protocol/transform.js';
import { read } from '../memo.js';
import { isTemporary } from '../temporary.js';
import { type ResultNode, isResult, piecesOf } from './record.js';

/** As a share of a coordinate: above float32 noise. */
const FLOAT_NOISE = 5e-7;

/** The layer whose space stands for this one's. A group's own shifts with its bounds, and so with any result in it. */
export function leadOf(node: SceneNode): SceneNode {
  if (node.type !== 'GROUP') return node;
  const lead: SceneNode | undefined = isResult(node)
    ? piecesOf(node)[0]
    : read(node as GroupNode, 'children').find((child) => !isResult(child) && !isTemporary(child));
  return lead ? leadOf(lead) : node;
}

/** From a space, given on the page, to that of the layer. */
export function poseIn(node: SceneNode, space: Transform): SnapshotTransform {
  return compose(invert(read(leadOf(node), 'absoluteTransform')), space);
}

/** `node` gives the size of the coordinates, and so of their noise. */
export function isSamePose(left: Transform, right: Transform, node: SceneNode): boolean {
  const [[, , x], [, , y]] = read(node, 'absoluteTransform');
  const size = Math.abs(x) + Math.abs(y) + Math.abs(left[0][2]) + Math.abs(left[1][2]);
  const limits = [AXIS_NOISE, AXIS_NOISE, STILL + FLOAT_NOISE * size];
  return left.every((row, i) => row.every((value, j) => Math.abs(value - right[i][j]) <= limits[j]));
}

/** Fills and radii of single regions and points belong to the drawing: a new path would lose them. */
export function shapeStamp(node: VectorNode): string {
  const paths = read(node, 'vectorPaths').map(({ windingRule, data }) => [windingRule, data]);
  return stamp([paths, read(node, 'fills') === figma.mixed, read(node, 'cornerRadius') === figma.mixed]);
}

export function styleStamp(node: VectorNode): string {
  const { fills, strokes, strokeWeight, dashPattern, opacity, blendMode, effects } = node;
  return stamp([fills, strokes, strokeWeight, dashPattern, opacity, blendMode, effects]);
}

export const placeOf = (node: ResultNode): SnapshotTransform => compose(read(leadOf(node), 'relativeTransform'));
