// How close paths must be to touch. It depends on the layers' sizes and never on where they are.
import { controlBounds } from '../../core/curve/shape.js';
import { extent } from '../../core/numeric/plane.js';
import type { LayerSnapshot } from '../../protocol/messages.js';
import type { Outline } from '../sources/read-outlines.js';

/** In px. It covers what float32 positions do to two layers as far out as STEADY_REACH, and is half a pixel at full zoom. */
const POSITION_NOISE = 0.002;
const STEADY_REACH = 16_384;
/** Art smaller than 2 px gets this share of its size instead, so that its details do not all touch. */
const OF_TINY_ART = 1e-3;

export function precisionOf(outlines: readonly Outline[]): number {
  const size = outlines.reduce((most, { shape }) => Math.max(most, extent(controlBounds([shape]))), 0);
  const noise = outlines.reduce((most, outline) => Math.max(most, outline.noise), 0);
  return noise + Math.min(POSITION_NOISE, OF_TINY_ART * size);
}

/** A line for artwork whose layers Figma may have shifted against each other by more than is allowed for. */
export function farOutNote(layers: readonly LayerSnapshot[]): string | undefined {
  const parts = layers.flatMap((layer) => layer.parts);
  const places = parts.flatMap(({ transform }) => [transform[0][2], transform[1][2]]);
  const furthest = places.reduce((most, at) => Math.max(most, Math.abs(at)), 0);
  if (parts.length < 2 || furthest < STEADY_REACH || places.every(Number.isInteger)) return undefined;
  const step = 2 ** (Math.floor(Math.log2(furthest)) - 23);
  return `This far out, Figma places layers in steps of ${step.toPrecision(1)} px, which can turn a touch into a gap or two crossings.`;
}
