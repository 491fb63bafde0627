import type { LayerSnapshot, SnapshotTransform } from '../../protocol/messages.js';

const IDENTITY: SnapshotTransform = [
  [1, 0, 0],
  [0, 1, 0],
];

/** A filled layer with the given path data, at the page's origin. */
export function layer(name: string, data = 'M 0 0 L 40 0 L 40 20 L 0 20 L 0 0 Z', rest = {}): LayerSnapshot {
  const part = { transform: IDENTITY, filled: true, paths: [{ data, fillRule: 'nonzero' as const }], clips: [] };
  return { id: `id of ${name}`, name, destination: IDENTITY, parts: [part], clips: [], ...rest };
}
