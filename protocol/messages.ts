// Everything that crosses between Figma's main thread and the panel. Plain data only.
import type { Basis, LayerSnapshot, PictureParts } from './snapshot.js';

export type * from './snapshot.js';

/** Pixels along a side of an image: Figma's own limit. */
export const MAX_IMAGE_SIDE = 4096;

/** In px: the panel's first, least and largest size. */
export const PANEL_WIDTH = { initial: 360, min: 340, max: 1600 };
export const PANEL_HEIGHT = { initial: 680, min: 480, max: 1600 };
/** The panel's own settings are saved like a tool's, under this name. */
export const PANEL_SETTINGS = 'panel';
/** A command of the manifest that has this in it runs at once, and never shows the panel. */
export const AT_ONCE_MARK = '/';

/** One vector layer to make. */
export interface LayerRequest {
  name: string;
  /** What it is to its tool. An update matches old layers to new ones within a role. */
  role?: string;
  /** Every selected layer that it depends on. */
  sourceIds: string[];
  /** The source that it goes next to, and whose style it takes. With none, it goes to the middle of the viewport. */
  anchorId?: string;
  placement: 'behind' | 'above';
  /** Which of the anchor's paints fill the result. The other kind stands in where the anchor has none. */
  paint: 'fill' | 'stroke';
  /** An area is filled. A line is stroked and has no fill. */
  form: 'area' | 'line';
  /** It takes the source's whole stroke, alignment included. An area has that as well as its fill. */
  stroked?: true;
  /** The layers of one Apply with the same anchor and group name go in one group of that name, bottom first. */
  group?: string;
  /** The last of its group, with a job of its own. An update gives it the same vector, however many come beneath. */
  topmost?: true;
  /** A drawn layer whose style it takes, instead of the anchor's. */
  styleSourceId?: string;
  /** #rrggbb, instead of the anchor's paint. */
  color?: string;
  /** From 0 to 1, instead of the anchor's. */
  opacity?: number;
  /** Of a line, in px, instead of the anchor's. */
  strokeWeight?: number;
  /** A line becomes one vector network with round caps and joins. Equal end points share a vertex, unless kept `apart`. */
  network?: true | 'apart';
  /** A PNG that fills an area. The path joins its four corners: top left, top right, bottom right, bottom left. */
  image?: Uint8Array;
  /** Absolute M, L, C and Z in fixed decimals, relative to `origin`, in the anchor's `destination` space. */
  pathData: string;
  /** Near the drawing, so that the path's own numbers stay small. */
  origin: { x: number; y: number };
}

/** How some layers were made, for them to remember. */
export interface Recipe {
  tool: string;
  /** In their stored form. */
  settings: unknown;
  /** Of the snapshots that were used, by layer. */
  bases: Record<string, Basis | undefined>;
  /** The user has asked to hide the sources. */
  hides?: true;
}

/** One weight of a family: the icons that get a copy of this name, and the results in those copies. */
export interface WeightRequest {
  name: string;
  iconIds: string[];
  layers: LayerRequest[];
  recipe: Recipe;
}

export interface FamilyRequest {
  property: string;
  /** The name of the icons' own weight. */
  regular: string;
  weights: WeightRequest[];
}

/**
 * A selection of results. A `copy` was duplicated without its sources, and a `stale` one is behind them.
 * They are `hiding` while a source that they hid is still hidden.
 */
export type LiveSelection = { ids: string[] } & (
  | {
      state: 'current' | 'stale' | 'edited' | 'copy';
      tool: string;
      settings: unknown;
      sources: LayerSnapshot[];
      hiding: boolean;
      /** They lie in copies of the icons that hold their sources. */
      across?: true;
    }
  | { state: 'broken'; problem: string; detachable: boolean }
);

/** Work for the panel that is not previewed. `settings` are in their stored form, and so is each tool's in `saved`. */
export type Errand =
  | { kind: 'suggest'; command: string; text: string }
  | {
      kind: 'quick';
      command: string;
      saved: Record<string, unknown>;
      text: string;
      layers: LayerSnapshot[];
      live?: LiveSelection;
    }
  | { kind: 'refresh'; tool: string; settings: unknown; layers: LayerSnapshot[] };

export interface Computed {
  layers: LayerRequest[];
  recipe: Recipe;
  warning?: string;
}

export type ErrandReply = { problem: string } | { suggestions: string[] } | Computed;

export type MainMessage =
  /** The answer to `ready`. Settings are whatever was last saved, by tool, and may be empty or damaged. */
  | { type: 'settings'; settings: Record<string, unknown>; command: string }
  /** Sent after `settings`, then whenever the selection or its geometry changes. Bottom layer first. */
  | { type: 'selection'; layers: LayerSnapshot[]; live?: LiveSelection }
  /** A long write has done this share, and can be cancelled. */
  | { type: 'writing'; requestId: number; done: number }
  | { type: 'applied'; requestId: number; layerIds: string[]; note?: string }
  | { type: 'failed'; requestId: number; message: string }
  | { type: 'exported'; key: string; png?: Uint8Array; parts?: PictureParts; problem?: string }
  | { type: 'previewed' }
  | { type: 'errand'; errandId: number; errand: Errand };

export type PanelMessage =
  | { type: 'ready' }
  | { type: 'save-settings'; tool: string; settings: unknown }
  /** Without a recipe, the layers are not live. */
  | { type: 'apply'; requestId: number; layers: LayerRequest[]; recipe?: Recipe }
  | ({ type: 'apply-family'; requestId: number } & FamilyRequest)
  /** Hand edits and lone copies are refused without `overwrite`. A style set by hand stays, unless `restyle`. */
  | {
      type: 'update';
      requestId: number;
      ids: string[];
      layers: LayerRequest[];
      recipe: Recipe;
      overwrite: boolean;
      restyle?: boolean;
    }
  | { type: 'cancel-write' }
  /** Whether snapshots are to come with their `targets`, or with their `icons`. */
  | { type: 'read-targets'; wanted: boolean | 'icons' }
  | { type: 'go-to-main'; instanceId: string }
  | { type: 'undo' }
  | { type: 'detach'; requestId: number; ids: string[] }
  /** Shows the sources that these results hid. The settings no longer ask to hide them. */
  | { type: 'show-sources'; requestId: number; ids: string[]; tool: string; settings: unknown }
  /** Asks for a layer's pixels. */
  | { type: 'export'; id: string; key: string }
  /** Replaces the temporary layers on the canvas. */
  | { type: 'preview'; layers: LayerRequest[] }
  | { type: 'resize'; width: number; height: number }
  /** Shows this part of the page in Figma's viewport. */
  | { type: 'zoom'; bounds: [x0: number, y0: number, x1: number, y1: number] }
  /** In place of the layers in `opened`, their contents are selected. */
  | { type: 'select'; ids: string[]; opened?: string[] }
  | { type: 'errand-done'; errandId: number; reply: ErrandReply };
