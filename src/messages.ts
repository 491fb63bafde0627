// Everything that crosses between Figma's main thread and the panel. Plain data only.
import type { LayerSnapshot } from './messages-snapshot.js';

export type * from './messages-snapshot.js';

/** One vector layer to make. */
export interface LayerRequest {
  name: string;
  /** Selected layers that it comes from. */
  sourceIds: string[];
  /** The source that it goes next to, and whose style it takes. With none, it goes to the middle of the viewport. */
  anchorId?: string;
  placement: 'behind' | 'above';
  /** Which of the anchor's paints fill the result. The other kind stands in where the anchor has none. */
  paint: 'fill' | 'stroke';
  /** An area is filled. A line is stroked and has no fill. */
  form: 'area' | 'line';
  /** The layers of one Apply with the same anchor and group name go in one group of that name, bottom first. */
  group?: string;
  /** #rrggbb, instead of the anchor's paint. */
  color?: string;
  /** From 0 to 1, instead of the anchor's. */
  opacity?: number;
  /** Of a line, in px, instead of the anchor's. */
  strokeWeight?: number;
  /** Absolute M, L, C and Z in fixed decimals, relative to `origin`, in the anchor's `destination` space. */
  pathData: string;
  /** Near the drawing, so that the path's own numbers stay small. */
  origin: { x: number; y: number };
}

export type MainMessage =
  /** The answer to `ready`. Settings are whatever was last saved, by tool, and may be empty or damaged. */
  | { type: 'settings'; settings: Record<string, unknown> }
  /** Sent after `settings`, then whenever the selection or its geometry changes. Bottom layer first. */
  | { type: 'selection'; layers: LayerSnapshot[] }
  | { type: 'applied'; requestId: number; layerIds: string[] }
  | { type: 'failed'; requestId: number; message: string };

export type PanelMessage =
  | { type: 'ready' }
  | { type: 'save-settings'; tool: string; settings: unknown }
  | { type: 'apply'; requestId: number; layers: LayerRequest[] };
