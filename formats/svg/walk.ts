// Goes through a tree in drawing order, and collects what it paints.
import { checkShape } from '../../core/curve/check-shape.js';
import { readPath } from '../../core/curve/read-path.js';
import { type Shape, controlBounds, segmentCount, transformShape } from '../../core/curve/shape.js';
import { EquidistError } from '../../core/errors.js';
import { MAX_SEGMENTS } from '../../core/limits.js';
import { type Matrix, extent } from '../../core/numeric/plane.js';
import { tightBounds } from './bounds.js';
import { Cascade, type Skip, type Style } from './css.js';
import type { SvgDocument, SvgItem } from './document.js';
import { GROUPS } from './expansion.js';
import { Paints, opacityOf, strokeOf } from './look.js';
import { IDENTITY, compose, determinant, inverse, translation } from './matrix.js';
import { SHAPES, hasArea, isUprightBox, shapeOf } from './shapes.js';
import { FONT_SIZE, pageOf, parseLength, pixelScale, toPixels } from './units.js';
import { type Measures, fitting, lengthOf, sizeOf, transformOf, viewBoxOf } from './values.js';
import { type SvgElement, type SvgTree, faultAt, referent } from './xml.js';

/** What an element takes from those round it. */
interface Context extends Measures {
  matrix: Matrix;
  style: Style;
  opacity: number;
  /** The `use` that draws the element directly. */
  user?: SvgElement;
  /** For shapes that have no name of their own: that of the nearest named group or copy. */
  name?: string;
}

interface Clip {
  shape: Shape;
  matrix: Matrix;
}

const LIVE_TEXT = 'Live text was skipped: convert it to outlines';
const CLIPS = 'Clips were ignored, so clipped shapes count whole';
const UNDRAWN = new Map([
  ['text', LIVE_TEXT],
  ['flowRoot', LIVE_TEXT],
  ['image', 'Images were skipped'],
  ['foreignObject', 'Embedded HTML was skipped'],
]);
const EFFECTS = { mask: 'Masks were ignored, so masked shapes count whole', filter: 'Filters were ignored' };
const ANIMATION = /^(animate|set$)/;
/** A clip that cuts off less than this share of its size cuts only rounding. */
const CLIP_SLACK = 1e-4;
/** The viewport of a file that gives no size, as in browsers. */
const DEFAULT_VIEWPORT = [300, 150];

const isSet = (value: string | undefined): boolean => !!value && value.toLowerCase() !== 'none';
const isDrawable = ({ tag }: SvgElement): boolean =>
  GROUPS.has(tag) || SHAPES.has(tag) || UNDRAWN.has(tag) || tag === 'use';

/** No extension is supported, and the reader's language is English. */
function passesConditions({ attributes: { requiredExtensions, systemLanguage } }: SvgElement): boolean {
  return requiredExtensions === undefined && (systemLanguage === undefined || /(^|,)\s*en\b/i.test(systemLanguage));
}

function nameOf({ attributes, children }: SvgElement): string | undefined {
  const title = children.find(({ tag }) => tag === 'title')?.text.trim();
  return attributes.label || attributes['data-name'] || attributes.id || title || undefined;
}

export class Walk {
  private readonly items: SvgItem[] = [];
  private readonly cascade: Cascade;
  private readonly paints: Paints;
  private readonly page: Shape;
  private segments = 0;
  /** The element at work, which an error is laid to. */
  private current: SvgElement;

  constructor(
    private readonly tree: SvgTree,
    private readonly document: SvgDocument,
    private readonly skip: Skip,
  ) {
    this.current = tree.root;
    this.cascade = new Cascade(tree.sheets, skip);
    this.paints = new Paints(tree, this.cascade);
    const [x, y, width, height] = pageOf(document, DEFAULT_VIEWPORT);
    this.page = readPath(`M${x} ${y}h${width}v${height}H${x}Z`);
  }

  run(): SvgItem[] {
    const [x0, y0, x1, y1] = controlBounds([this.page]);
    const measures = { width: x1 - x0, height: y1 - y0, fontSize: FONT_SIZE };
    try {
      this.visit(this.tree.root, { ...measures, matrix: IDENTITY, style: {}, opacity: 1 });
    } catch (error) {
      if (!(error instanceof EquidistError) || error.message.startsWith('Line ')) throw error;
      throw faultAt(
        this.current,
        error.message.replace(/^[A-Z]/, (first) => first.toLowerCase()),
        error.code,
      );
    }
    return this.items;
  }

  /** Null for an element that is not shown. */
  private enter(element: SvgElement, outer: Context): Context | null {
    this.current = element;
    const style = this.cascade.styleOf(element, outer.style);
    const opacity = outer.opacity * opacityOf(style.opacity);
    if (opacity === 0 || (style.display?.toLowerCase() === 'none' && element.tag !== 'symbol')) return null;
    const font = parseLength(style['font-size'] ?? '');
    const fontSize = font ? toPixels(font, outer.fontSize, outer.fontSize) : outer.fontSize;
    const name = (outer.user && nameOf(outer.user)) ?? (element.parent ? nameOf(element) : undefined) ?? outer.name;
    const context = { ...outer, style, opacity, fontSize, name };
    if (!isSet(style.transform)) return context;
    if (!element.parent) this.skip('A transform of the whole document was ignored', element);
    else context.matrix = compose(outer.matrix, transformOf(style, context));
    if (/^(fill|stroke)-box$/.test(style['transform-box'] ?? '')) this.skip('transform-box was ignored', element);
    return determinant(context.matrix) === 0 ? null : context;
  }

  private visit(element: SvgElement, outer: Context): void {
    const { tag, children } = element;
    if (!(isDrawable(element) || (tag === 'symbol' && outer.user)) || !passesConditions(element)) return;
    const context = this.enter(element, outer);
    if (!context) return;
    const first = this.items.length;
    if (tag === 'use') this.use(element, context);
    else if (element.parent && (tag === 'svg' || tag === 'symbol')) this.viewport(element, context);
    else if (GROUPS.has(tag)) this.group(element, context);
    else if (/^(hidden|collapse)$/i.test(context.style.visibility ?? '')) return;
    else if (SHAPES.has(tag)) this.draw(element, context);
    else this.skip(UNDRAWN.get(tag)!, element);
    if (this.items.length === first) return;

    if (children.some((child) => ANIMATION.test(child.tag))) this.skip('Animation was ignored', element);
    for (const [name, warning] of Object.entries(EFFECTS)) if (isSet(context.style[name])) this.skip(warning, element);
    if (isSet(context.style['clip-path']) && !this.cutsNothing(this.clipOf(context), first)) this.skip(CLIPS, element);
  }

  private group({ tag, children }: SvgElement, context: Context): void {
    const inner = { ...context, user: undefined };
    const shown = tag === 'switch' ? children.filter(isDrawable).filter(passesConditions).slice(0, 1) : children;
    for (const child of shown) this.visit(child, inner);
  }

  private use(element: SvgElement, context: Context): void {
    const target = referent(this.tree, element.attributes.href);
    if (!target) return this.skip('Copies (<use>) of things that are not in the file were skipped', element);
    this.moveToPlace(context);
    this.visit(target, { ...context, user: element });
  }

  private moveToPlace(context: Context): void {
    const [x, y] = ['x', 'y'].map((name) => lengthOf(name, context.style[name], context) ?? 0);
    context.matrix = compose(context.matrix, translation(x, y));
  }

  private viewport(element: SvgElement, outer: Context): void {
    const { style, user } = outer;
    const [width, height] = (['width', 'height'] as const).map(
      (name) => sizeOf(name, user?.attributes[name] || style[name], outer) ?? outer[name],
    );
    if (!width || !height) return;
    const context = { ...outer, width, height };
    const placed = { ...outer };
    this.moveToPlace(placed);
    const viewBox = viewBoxOf(element.attributes.viewBox);
    const fit = viewBox ? fitting(viewBox, width, height, element.attributes.preserveAspectRatio) : IDENTITY;
    context.matrix = compose(placed.matrix, fit);
    if (viewBox) [, , context.width, context.height] = viewBox;
    const first = this.items.length;
    this.group(element, context);
    if (/^(visible|auto)$/.test(style.overflow ?? '')) return;
    const window = readPath(`M0 0H${width}V${height}H0Z`);
    if (!this.cutsNothing({ shape: window, matrix: placed.matrix }, first)) this.skip(CLIPS, element);
  }

  /** The shape of a clip that has only one. */
  private clipOf(outer: Context): Clip | null {
    const clip = referent(this.tree, outer.style['clip-path']);
    const parts = clip?.children.filter(isDrawable) ?? [];
    if (!clip || parts.length !== 1 || clip.attributes.clipPathUnits === 'objectBoundingBox') return null;
    // Illustrator's clips hold a copy of their shape.
    const copied = parts[0].tag === 'use' && referent(this.tree, parts[0].attributes.href);
    let context: Context | null = outer;
    for (const element of [clip, parts[0], ...(copied ? [copied] : [])]) {
      context &&= this.enter(element, context);
      if (context && element.tag === 'use') this.moveToPlace(context);
    }
    const part = copied || parts[0];
    return context && SHAPES.has(part.tag) ? { shape: this.shapeOf(part, context), matrix: context.matrix } : null;
  }

  /** Whether a clip is a rectangle round the whole page, or round all the items from `first` on. */
  private cutsNothing(clip: Clip | null, first: number): boolean {
    if (!clip || !isUprightBox(clip.shape)) return false;
    const box = controlBounds([clip.shape]);
    const slack = CLIP_SLACK * extent(box);
    const toClip = inverse(clip.matrix);
    const holds = (shape: Shape): boolean =>
      tightBounds(transformShape(shape, toClip)).every((v, i) => (i < 2 ? v >= box[i] - slack : v <= box[i] + slack));
    return holds(this.page) || this.items.slice(first).every(({ shape }) => holds(shape));
  }

  private shapeOf(element: SvgElement, context: Context): Shape {
    const shape = shapeOf(element, context.style, context);
    if ((this.segments += segmentCount(shape)) > MAX_SEGMENTS)
      throw faultAt(element, `the file has more than the limit of ${MAX_SEGMENTS} segments.`, 'too-large');
    return shape;
  }

  private draw(element: SvgElement, context: Context): void {
    const { style, matrix } = context;
    const skip = (what: string): void => this.skip(what, element);
    const shape = this.shapeOf(element, context);
    if (shape.contours.length === 0) return;
    const fill = hasArea(shape) ? this.paints.colorOf('fill', style, skip) : null;
    const color = this.paints.colorOf('stroke', style, skip);
    const width = color ? (sizeOf('stroke-width', style['stroke-width'], context) ?? 1) : 0;
    const [across, down] = pixelScale(this.document);
    const pen: Matrix = style['vector-effect'] === 'non-scaling-stroke' ? [1 / across, 0, 0, 1 / down, 0, 0] : matrix;
    const stroke = color && width > 0 ? strokeOf(color, width, style, pen) : null;
    if (stroke && /[1-9]/.test(style['stroke-dasharray'] ?? ''))
      skip('Dashes were ignored, so dashed strokes count as solid');
    if (['marker', 'marker-start', 'marker-mid', 'marker-end'].some((name) => isSet(style[name])))
      skip('Markers such as arrowheads were skipped');
    if (!fill && !stroke) return;
    this.items.push({
      name: context.name ?? element.tag,
      line: element.line,
      shape: checkShape(transformShape(shape, matrix)),
      fillRule: style['fill-rule']?.toLowerCase() === 'evenodd' ? 'evenodd' : 'nonzero',
      fill,
      stroke,
      opacity: context.opacity * opacityOf(style[fill ? 'fill-opacity' : 'stroke-opacity']),
    });
  }
}
