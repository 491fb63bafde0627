// What the panel gives a tool's controls.
import type { Bounds, Point } from '../../core/numeric/plane.js';
import type { Outcome } from '../../tools/common/outcome.js';
import type { Sources } from '../../tools/sources/sources.js';

/** Ways to show the user a place in the scene. */
export interface Pointing {
  /** Rings a point in the preview, and brings it into view. Null takes the ring away. */
  spotlight(point: Point | null): void;
  /** Zooms Figma's own viewport. */
  zoomTo(bounds: Bounds): void;
  /** Selects these layers in Figma. */
  select(ids: readonly string[]): void;
}

export interface ControlsProps<S, Data = unknown> extends Pointing {
  settings: S;
  change(changes: Partial<S>): void;
  /** The latest answer for this selection, which may be for earlier settings. */
  outcome: Outcome<Data> | null;
  /** The outcome is for the present settings. */
  isSettled: boolean;
  /** The longer side of the selection in px, or 0, for scaling sliders. */
  size: number;
  /** The selection, or null while there is none that can be read. */
  sources: Sources | null;
}
