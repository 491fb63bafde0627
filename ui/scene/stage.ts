import type { Figure } from '../../core/curve/shape.js';
import { type Bounds, type Point, clamp } from '../../core/numeric/plane.js';
import type { Marker } from '../../tools/common/marker.js';
import type { Outcome, SceneItem } from '../../tools/common/outcome.js';
import { type Palette, drawFigure, drawItem, drawNodes } from './drawing.js';
import { drawMarkers, drawSpotlight } from './markers.js';
import { paper } from './paths.js';

const MIN_ZOOM = 1e-4;
const MAX_ZOOM = 1e4;
/** Room round the source as a share of its size, so that the view holds still while a result grows into it. */
const SOURCE_MARGIN = 0.12;
/** Screen pixels kept clear at the sides, and above and below, where the preview has its readouts. */
const PADDING = { x: 20, y: 32 };
/** Further screen pixels round a source with no margin, for markers on its edge. */
const SNUG_PADDING = 8;
/** A frame has room to spare of its own, so it gets only this. */
const FRAME_PADDING = 10;

export interface View {
  zoom: number;
  /** The point of the scene at the top left. */
  corner: Point;
}

/** Tinted lines are this many screen pixels wide at most, so that a small mark stays open. */
const MAX_TINTED_WIDTH = 2;
/** Tinted areas lie over the source, which must show through. */
const TINTED_ALPHA = 0.2;

function tinted(drawn: paper.Item, { tint, solid, form, layer }: SceneItem, palette: Palette): paper.Item {
  if (!tint) return drawn;
  const color = tint.startsWith('--') ? palette(tint) : tint;
  if (solid) {
    const paint = form === 'area' ? { fillColor: color, strokeColor: null } : { strokeColor: color };
    return drawn.set({
      ...paint,
      strokeWidth: layer?.strokeWeight ?? 1,
      opacity: layer?.opacity ?? 1,
      data: { ...drawn.data, solid },
    });
  }
  if (drawn.fillColor) drawn.fillColor = Object.assign(new paper.Color(color), { alpha: TINTED_ALPHA });
  return drawn.set({ strokeColor: color, strokeWidth: Math.min(drawn.strokeWidth, MAX_TINTED_WIDTH) });
}

/** A canvas that shows a scene. It keeps everything in view until the user zooms or pans. */
export class Stage {
  private readonly project: paper.Project;
  private readonly source = new paper.Group();
  private readonly items = new paper.Group();
  /** Whatever keeps its size on screen, and so is drawn afresh for each view. */
  private readonly overlay = new paper.Group();
  private readonly palette: Palette;
  private markers: readonly Marker[] = [];
  private frame: Bounds | undefined;
  private spot: Point | null = null;
  private margin = SOURCE_MARGIN;
  private following = true;
  private handles: readonly Point[] = [];
  /** The view stands still under a drag, and after it for as long as everything is in sight. */
  private still: 'no' | 'held' | 'released' = 'no';

  constructor(
    canvas: HTMLCanvasElement,
    private readonly onView: (view: View) => void,
  ) {
    this.project = new paper.Project(canvas);
    this.project.activeLayer.addChildren([this.source, this.items, this.overlay]);
    const style = getComputedStyle(canvas);
    this.palette = (name) => style.getPropertyValue(name).trim();
  }

  /** A `snug` source gets no room to grow into. */
  showSource(figure: Figure | null, snug: boolean): void {
    this.still = 'no';
    this.margin = snug ? 0 : SOURCE_MARGIN;
    this.source.children = figure ? drawFigure(figure, this.palette) : [];
    this.refresh();
  }

  showOutcome({ items, markers = [], frame }: Outcome): void {
    this.frame = frame;
    this.markers = markers;
    // A proof goes underneath, so that the result is seen to run through its boxes.
    const ordered = items
      .filter(({ unseen }) => !unseen)
      .sort((a, b) => Number(b.role === 'proof') - Number(a.role === 'proof'));
    this.items.children = ordered.map((item) => tinted(drawItem(item, this.palette), item, this.palette));
    this.refresh();
  }

  keepInView(handles: readonly Point[]): void {
    this.handles = handles;
    this.refresh();
  }

  hold(): void {
    this.still = 'held';
  }

  release(): void {
    this.still = 'released';
    this.refresh();
  }

  spotlight(point: Point | null): void {
    const { view } = this.project;
    this.spot = point;
    if (point && !view.bounds.contains(point)) view.center = new paper.Point(point);
    this.refresh();
  }

  resize(width: number, height: number): void {
    if (width < 1 || height < 1) return;
    const { view } = this.project;
    const { center } = view;
    view.viewSize = new paper.Size(width, height);
    view.center = center;
    this.refresh();
    // Resizing clears the canvas, which would show as a flash.
    view.update();
  }

  fit(): void {
    this.following = true;
    this.still = 'no';
    this.refresh();
  }

  /** By screen pixels. */
  pan(dx: number, dy: number): void {
    const { view } = this.project;
    view.center = view.center.subtract([dx / view.zoom, dy / view.zoom]);
    this.following = false;
    this.refresh();
  }

  /** Holds still the point of the canvas that is given, or else its middle. */
  zoomBy(factor: number, pivot?: Point): void {
    const { view } = this.project;
    const fixed = pivot ? view.viewToProject(pivot) : view.center;
    view.scale(clamp(view.zoom * factor, MIN_ZOOM, MAX_ZOOM) / view.zoom, fixed);
    this.following = false;
    this.refresh();
  }

  remove(): void {
    this.project.remove();
  }

  private refresh(): void {
    const { view } = this.project;
    const shown: paper.Rectangle[] = [];
    if (this.source.hasChildren()) {
      const { bounds } = this.source;
      shown.push(bounds.expand(2 * this.margin * Math.max(bounds.width, bounds.height)));
    }
    if (this.frame)
      shown.push(new paper.Rectangle(new paper.Point(this.frame.slice(0, 2)), new paper.Point(this.frame.slice(2))));
    else if (this.items.hasChildren()) shown.push(this.items.bounds);
    for (const { x, y } of this.handles) shown.push(new paper.Rectangle(x, y, 0, 0));
    if (this.still === 'released' && !shown.every((part) => view.bounds.contains(part))) this.still = 'no';
    if (this.following && this.still === 'no' && shown.length > 0) {
      const { width, height, center } = shown.reduce((all, one) => all.unite(one));
      const room = this.frame
        ? view.viewSize.subtract(2 * FRAME_PADDING)
        : view.viewSize.subtract([2 * PADDING.x, 2 * PADDING.y]).subtract(this.margin ? 0 : 2 * SNUG_PADDING);
      view.zoom = clamp(Math.min(room.width / width, room.height / height) || 1, MIN_ZOOM, MAX_ZOOM);
      view.center = center;
    }
    this.overlay.children = [
      ...drawNodes(this.items.children, view, this.palette),
      ...drawMarkers(this.markers, view, this.palette),
      ...(this.spot ? drawSpotlight(this.spot, view, this.palette) : []),
    ];
    this.onView({ zoom: view.zoom, corner: view.bounds.topLeft });
  }
}
