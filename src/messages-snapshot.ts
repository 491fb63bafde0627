// A selected layer as plain data.

/** Figma's own layout: [[a, c, e], [b, d, f]]. */
export type SnapshotTransform = [[number, number, number], [number, number, number]];

export interface LayerSnapshot {
  id: string;
  name: string;
  /** From the space in which a result next to this layer is written, to the page. */
  destination: SnapshotTransform;
}
