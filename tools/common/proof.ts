// Certified boxes as a scene item, for any tool that has a certificate.
import { type Shape, controlBounds } from '../../core/curve/shape.js';
import { polygonLength } from '../../core/curve/simple-pieces.js';
import { extent } from '../../core/numeric/plane.js';
import type { SceneItem } from './outcome.js';

/** Boxes across the drawing: each is a few pixels wide in the preview. */
const BOXES_ACROSS = 80;
/** About this many boxes are still drawn without delay. */
const BOX_BUDGET = 6000;
/** How many boxes thick the band round a curve is. */
const BAND = 2.5;
/** The band keeps clear of the source if a box is at most this share of the distance, down to a least size. */
const OF_DISTANCE = 1 / 5;
const MAX_BOXES_ACROSS = 500;
/** Just over √2, so that boxes get the side that was chosen. */
const DIAGONAL = 1.42;
/** A written proof is red, like the preview's, with lines this share of a box wide. */
const PROOF_COLOR = '#f24822';
const LINE_SHARE = 1 / 12;

/** A box size that is legible and quick for a proof of these results, which lie at this distance from their source. */
export function proofSize(results: readonly Shape[], distance: number): number {
  const span = extent(controlBounds(results));
  const length = results
    .flatMap(({ contours }) => contours.flatMap(({ segments }) => segments))
    .reduce((sum, segment) => sum + polygonLength(segment), 0);
  const legible = Math.min(span / BOXES_ACROSS, OF_DISTANCE * Math.abs(distance) || Infinity);
  const side = Math.max(legible, span / MAX_BOXES_ACROSS, (BAND * length) / BOX_BUDGET);
  return DIAGONAL * 2 ** Math.round(Math.log2(side || 1));
}

/** Takes x0, y0, x1, y1 of equal squares. With a layer, Apply writes them too. */
export function proofItem(boxes: readonly number[], layer?: SceneItem['layer']): SceneItem {
  const squares: string[] = [];
  for (let i = 0; i < boxes.length; i += 4) {
    const [x0, y0, x1, y1] = boxes.slice(i, i + 4);
    squares.push(`M ${x0} ${y0} L ${x1} ${y0} L ${x1} ${y1} L ${x0} ${y1} Z`);
  }
  const strokeWeight = LINE_SHARE * (boxes[2] - boxes[0]);
  return {
    role: 'proof',
    form: 'line',
    pathData: squares.join(' '),
    nodes: boxes.length,
    tolerance: strokeWeight / 10,
    layer: layer && { ...layer, color: PROOF_COLOR, opacity: 1, strokeWeight },
  };
}
