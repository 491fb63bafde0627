// A selected layer as plain data.

/** Figma's own layout: [[a, c, e], [b, d, f]]. */
export type SnapshotTransform = [[number, number, number], [number, number, number]];

export interface PathSnapshot {
  data: string;
  /** `none` is Figma's mark for a path that belongs to no region. */
  fillRule: 'nonzero' | 'evenodd' | 'none';
}

export interface NetworkSnapshot {
  vertices: { x: number; y: number; radius: number }[];
  /** `handles` are x, y from the start vertex, then x, y from the end vertex. */
  edges: { start: number; end: number; handles: [number, number, number, number] }[];
  /** Each loop lists its edges in order. */
  regions: { fillRule: 'nonzero' | 'evenodd'; loops: number[][] }[];
}

export interface StrokeSnapshot {
  /** Always centred on the path, so twice as wide as it looks unless `align` is `center`. */
  paths: PathSnapshot[];
  align: 'center' | 'inside' | 'outside';
}

/** One drawn layer, in its own space: the selected layer itself or something in it. */
export interface PartSnapshot {
  /** To the page. */
  transform: SnapshotTransform;
  /** Whether it has a visible fill paint. */
  filled: boolean;
  paths: PathSnapshot[];
  /** Vectors only. More precise than `paths`, and holds the open edges too. */
  network?: NetworkSnapshot;
  /** Only where the stroke is visible. */
  stroke?: StrokeSnapshot;
  /** Indices into the layer's `clips`, outermost first. */
  clips: number[];
}

export interface PaintSnapshot {
  /** #rrggbb. For a gradient it is the middle stop's, and for a picture or a pattern a grey. */
  color: string;
  /** With that of the layer, and of the layers round it within the selection. */
  opacity: number;
  /** On the page. A radial one runs from its centre. */
  gradient?: {
    radial: boolean;
    from: [number, number];
    to: [number, number];
    stops: { at: number; color: string; opacity: number }[];
  };
}

/** A layer with an image fill. */
export interface PictureSnapshot {
  id: string;
  /** The same for as long as its export would be. */
  key: string;
  /** What its export covers, on the page. */
  box: [x: number, y: number, width: number, height: number];
  /** The panel adds one of these once it has asked for the export. */
  png?: Uint8Array;
  problem?: string;
}

export interface ImageFill {
  /** The image's file. */
  bytes: Uint8Array;
  opacity: number;
  scaleMode: 'FILL' | 'FIT' | 'CROP' | 'TILE';
  /** From the layer's unit square to the image's. */
  crop?: SnapshotTransform;
  tileScale: number;
  /** In degrees, clockwise. */
  rotation: number;
}

/** What the panel draws a picture from, where Figma's export would not do. */
export interface PictureParts {
  /** Of the drawing, in pixels. */
  width: number;
  height: number;
  /** The layer's size and shape, and the way from its space to the drawing's. */
  size: [width: number, height: number];
  paths: { data: string; evenOdd: boolean }[];
  toPixels: SnapshotTransform;
  /** Bottom first. */
  fills: (ImageFill | { color: string; opacity: number })[];
}

/** How a part is painted. Paints come bottom first, and only those that show. */
export interface Look {
  fills: PaintSnapshot[];
  strokes: PaintSnapshot[];
  strokeWeight: number;
  /** Its width plus its height. The largest part stands for the layer. */
  size: number;
  picture?: PictureSnapshot;
}

/** How a layer was when it was read: a fingerprint of its geometry, and the transform from that to the page. */
export interface Basis {
  stamp: string;
  space: SnapshotTransform;
  /** Only if the result follows the layer's image fills. */
  pictures?: string;
  /** It was one of a `bundle`. */
  bundled?: true;
}

/** A component or frame that can be given other weights. */
export interface IconSnapshot {
  id: string;
  name: string;
  /** The names of all the `variants` come once, with the first icon of the set. */
  set?: { id: string; name: string; variants?: string[] };
  /** A frame that has other weights already. */
  hasCopies?: true;
  /** It is itself another icon's weight. */
  isCopy?: true;
}

export interface LayerSnapshot {
  id: string;
  name: string;
  /** From the space in which a result next to this layer is written, to the page. */
  destination: SnapshotTransform;
  /** Bottom first. Empty where there is a `problem`. */
  parts: PartSnapshot[];
  /** The layer that each part is, unless that is this layer alone. Not in the parts, which are fingerprinted. */
  members?: { id: string; name: string }[];
  /** One for each part. */
  looks?: Look[];
  /** #rrggbb: the colour of the frame or page behind it. */
  backdrop?: string;
  /** The name of a filled frame that clips, whose contents were not read because they add nothing to its area. */
  unopened?: string;
  /** It is a frame with contents, and its own fill counts as a part of it. */
  hasOwnFill?: true;
  /** The masks and clipping frames inside the layer, each as the parts that it is made of. */
  clips: PartSnapshot[][];
  /** From the space that stands for the layer to the page. Missing where there is a `problem`. */
  space?: SnapshotTransform;
  /** A fingerprint of its image fills, or empty. */
  pictures?: string;
  /** What a job that replaces artwork works on, where that is not this layer. They are read once the panel asks. */
  targets?: LayerSnapshot[] | 'unread';
  /** The artwork of the icons that this layer is, holds or lies in. It is read once the panel asks. */
  icons?: LayerSnapshot[];
  /** The icon whose artwork this is. */
  icon?: IconSnapshot;
  /** Targets with the same one count as one piece of artwork. */
  bundle?: string;
  /** The instance that keeps it from being replaced. */
  instanceId?: string;
  /** One line on why the layer cannot be used at all. */
  problem?: string;
  /** One line on contents that are left out. `layerNote` in the panel adds what only geometry can tell. */
  note?: string;
}
