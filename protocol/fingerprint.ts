// Short fingerprints of data. They take a third of a second for each MB in Figma's main thread, so the panel takes
// those of sources when it writes a result, and the main thread only when it checks one.
import type { LayerSnapshot, SnapshotTransform } from './snapshot.js';
import { AXIS_NOISE, compose, invert } from './transform.js';

/** In px: above float32 noise, and below any move that shows. */
export const STILL = 0.002;

/** Two 32-bit multiplicative hashes. Stamps are stored, so this never changes within a format version. */
export function stamp(value: unknown): string {
  const text = JSON.stringify(value, (_, each) => (typeof each === 'symbol' ? 'mixed' : each));
  const { imul } = Math;
  let [a, b] = [0x811c9dc5, text.length];
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    a = imul(a ^ code, 0x01000193);
    b = imul(b + code, 0x9e3779b1) ^ (b >>> 15);
  }
  return `${(a >>> 0).toString(36)}-${(b >>> 0).toString(36)}`;
}

const stamps = new WeakMap<LayerSnapshot, string>();

/** Of a source's geometry in its own space, so that moving it leaves the stamp as it is. Empty if it has none. */
export function sourceStamp(layer: LayerSnapshot): string {
  const { parts, clips, space } = layer;
  if (!space || stamps.has(layer)) return stamps.get(layer) ?? '';
  const inward = invert(space);
  const local = (transform: SnapshotTransform): number[][] =>
    compose(inward, transform).map(([a, b, move]) => [a / AXIS_NOISE, b / AXIS_NOISE, move / STILL].map(Math.round));
  const text = stamp(
    [parts, ...clips].map((list) => list.map((part) => ({ ...part, transform: local(part.transform) }))),
  );
  stamps.set(layer, text);
  return text;
}
