import { type Bounds, type Point, clamp } from '../../core/numeric/plane.js';
import type { Marker } from '../../tools/common/marker.js';
import type { Outcome, SceneItem } from '../../tools/common/outcome.js';
import { type Artwork, drawArtwork, drawPainted } from './artwork.js';
import { type Palette, drawItem, drawNodes } from './drawing.js';
import { drawMarkers, drawSpotlight } from './markers.js';
import { paper } from './paths.js';

const MIN_ZOOM = 1e-4;
const MAX_ZOOM = 1e4;
/** Room round the source as a share of its size, so that the view holds still while a result grows into it. */
const SOURCE_MARGIN = 0.08;
/**
 * Screen pixels kept clear at the sides and above, and below, where the preview has its buttons. A source with no
 * margin gets `snug` more, for markers on its edge.
 */
const PADDING = { x: 16, top: 8, bottom: 36, snug: 8 };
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
    });
  }
  if (drawn.fillColor) drawn.fillColor = Object.assign(new paper.Color(color), { alpha: TINTED_ALPHA });
  return drawn.set({ strokeColor: color, strokeWidth: Math.min(drawn.strokeWidth, MAX_TINTED_WIDTH) });
}

/** A canvas that shows a scene. It keeps everything in view until the user zooms or pans. */
export class Stage {
  private readonly project: paper.Project;
  private readonly source = new paper.Group();
  /** Those that go behind the source, and the rest. */
  private readonly behind = new paper.Group();
  private readonly items = new paper.Group();
  /** Whatever keeps its size on screen, and so is drawn afresh for each view. */
  private readonly overlay = new paper.Group();
  private readonly palette: Palette;
  private markers: readonly Marker[] = [];
  private frame: Bounds | undefined;
  private spot: Point | null = null;
  private margin = SOURCE_MARGIN;
  private nodesShown = false;
  private following = true;
  private handles: readonly Point[] = [];
  /** The view stands still under a drag, and after it for as long as everything is in sight. */
  private still: 'no' | 'held' | 'released' = 'no';

  constructor(
    canvas: HTMLCanvasElement,
    private readonly onView: (view: View) => void,
    private readonly padding = PADDING,
  ) {
    this.project = new paper.Project(canvas);
    this.project.activeLayer.addChildren([this.behind, this.source, this.items, this.overlay]);
    const style = getComputedStyle(canvas);
    this.palette = (name) => style.getPropertyValue(name).trim();
  }

  /** A `snug` source gets no room to grow into. */
  showSource(artwork: Artwork | null, snug: boolean): void {
    this.still = 'no';
    this.margin = snug ? 0 : SOURCE_MARGIN;
    this.source.children = artwork ? drawArtwork(artwork, this.palette) : [];
    this.source.opacity = artwork?.hidden ? 0 : 1;
    this.refresh();
  }

  showOutcome({ items, markers = [], frame }: Outcome, origin: Point, backdrop?: string): void {
    this.frame = frame;
    this.markers = markers;
    // A proof goes under a line, so that the line is seen to run through its boxes.
    const ordered = items
      .filter(({ unseen }) => !unseen)
      .sort((a, b) => Number(b.role === 'proof') - Number(a.role === 'proof'));
    const draw = (item: SceneItem): paper.Item =>
      item.paint
        ? drawPainted(item, origin, backdrop, this.palette)
        : tinted(drawItem(item, this.palette), item, this.palette);
    const isBehind = ({ paint, layer }: SceneItem): boolean => paint !== undefined && layer?.placement === 'behind';
    this.behind.children = ordered.filter(isBehind).map(draw);
    this.items.children = ordered.filter((item) => !isBehind(item)).map(draw);
    this.refresh();
  }

  showNodes(shown: boolean): void {
    this.nodesShown = shown;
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
    // paper.js makes no item without an active project, and this one may have been it.
    paper.projects[0]?.activate();
  }

  private refresh(): void {
    const { view } = this.project;
    const { padding } = this;
    const shown: paper.Rectangle[] = [];
    // A frame leaves no room for a source that is not drawn.
    if (this.source.hasChildren() && !(this.frame && this.source.opacity === 0)) {
      const { bounds } = this.source;
      shown.push(bounds.expand(2 * this.margin * Math.max(bounds.width, bounds.height)));
    }
    if (this.frame)
      shown.push(new paper.Rectangle(new paper.Point(this.frame.slice(0, 2)), new paper.Point(this.frame.slice(2))));
    else for (const group of [this.behind, this.items]) if (group.hasChildren()) shown.push(group.bounds);
    for (const { x, y } of this.handles) shown.push(new paper.Rectangle(x, y, 0, 0));
    if (this.still === 'released' && !shown.every((part) => view.bounds.contains(part))) this.still = 'no';
    if (this.following && this.still === 'no' && shown.length > 0) {
      const { width, height, center } = shown.reduce((all, one) => all.unite(one));
      const room = this.frame
        ? view.viewSize.subtract(2 * FRAME_PADDING)
        : view.viewSize
            .subtract([2 * padding.x, padding.top + padding.bottom])
            .subtract(this.margin ? 0 : 2 * padding.snug);
      view.zoom = clamp(Math.min(room.width / width, room.height / height) || 1, MIN_ZOOM, MAX_ZOOM);
      view.center = center.add([0, this.frame ? 0 : (padding.bottom - padding.top) / 2 / view.zoom]);
    }
    const drawn = [...this.behind.children, ...this.items.children];
    for (const line of drawn.flatMap((item) => (item instanceof paper.Group ? item.children : [])))
      if (line.data.weight !== undefined) line.strokeWidth = Math.max(line.data.weight, 1 / view.zoom);
    this.overlay.children = [
      ...(this.nodesShown ? drawNodes(drawn, view, this.palette) : []),
      ...drawMarkers(this.markers, view, this.palette),
      ...(this.spot ? drawSpotlight(this.spot, view, this.palette) : []),
    ];
    this.onView({ zoom: view.zoom, corner: view.bounds.topLeft });
  }
}
