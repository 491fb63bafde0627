// Sources and results in their real colours, as paper.js items.
import { readPath } from '../../core/curve/read-path.js';
import type { Figure, Fill } from '../../core/curve/shape.js';
import type { Point } from '../../core/numeric/plane.js';
import type { PaintSnapshot } from '../../protocol/messages.js';
import type { SceneItem } from '../../tools/common/outcome.js';
import type { Coat } from '../../tools/sources/coats.js';
import { FAINT, contrast } from '../../tools/style/colours.js';
import { type Palette, styled } from './drawing.js';
import { paper, shapeToItem } from './paths.js';

export interface Artwork {
  figure: Figure;
  /** The page point that it is measured from. */
  origin: Point;
  /** Without them, the figure is drawn in grey. */
  coats?: readonly Coat[];
  /** By each picture's key. */
  images: ReadonlyMap<string, HTMLCanvasElement>;
  backdrop?: string;
  /** It is not drawn, but the view still fits it. */
  hidden: boolean;
}

/** The band's opacity, and in screen pixels the width of the halo with which the hairline shows on any colour. */
const SPINE = { band: 0.2, halo: 3 };

function colorOf({ color, opacity, gradient }: PaintSnapshot, origin: Point): paper.Color {
  const faded = (hex: string, alpha: number): paper.Color =>
    Object.assign(new paper.Color(hex), { alpha: alpha * opacity });
  if (!gradient) return faded(color, 1);
  const [from, to] = [gradient.from, gradient.to].map(([x, y]) => new paper.Point(x - origin.x, y - origin.y));
  const stops = gradient.stops.map((stop) => [faded(stop.color, stop.opacity), stop.at]);
  return new paper.Color({ gradient: { stops, radial: gradient.radial }, origin: from, destination: to });
}

const drawFill = ({ shape, fillRule }: Fill, fillColor: paper.Color): paper.Item =>
  shapeToItem(shape).set({ fillRule, fillColor });

function drawPlain({ fills, curves }: Figure, palette: Palette): paper.Item[] {
  return [
    ...fills.map((fill) => drawFill(fill, new paper.Color(palette('--source-area')))),
    ...curves.map((shape) => styled(shapeToItem(shape), 'source', 'line', palette)),
  ];
}

export function drawArtwork({ figure, coats, origin, images }: Artwork, palette: Palette): paper.Item[] {
  if (!coats) return drawPlain(figure, palette);
  return coats.flatMap(({ figure: own, paints, picture }) => {
    const image = picture && images.get(picture.key);
    if (image) {
      const [x, y, width, height] = picture.box;
      const bounds = new paper.Rectangle(x - origin.x, y - origin.y, width, height);
      return [new paper.Raster(image).set({ bounds, smoothing: 'high' })];
    }
    if (paints.length === 0) return drawPlain(own, palette);
    return paints.flatMap((paint) => own.fills.map((fill) => drawFill(fill, colorOf(paint, origin))));
  });
}

/** For an item that has a `paint`. Its lines keep their weight in `data`, so that the view can keep them visible. */
export function drawPainted(
  { pathData, role, paint, layer, asSpine }: SceneItem,
  origin: Point,
  backdrop: string | undefined,
  palette: Palette,
): paper.Item {
  const { fills, strokes, strokeWeight } = paint!;
  const shape = readPath(pathData);
  const line = (strokeColor: paper.Color | string, weight: number): paper.Item =>
    shapeToItem(shape).set({
      strokeColor,
      strokeJoin: 'round',
      strokeCap: layer?.network ? 'round' : 'butt',
      data: { weight },
    });
  const children = [
    ...fills.map((fill) => shapeToItem(shape).set({ fillColor: colorOf(fill, origin) })),
    ...strokes.map((stroke) => line(colorOf(stroke, origin), strokeWeight)),
  ];
  if (asSpine) {
    const hairline = (): paper.Item => styled(shapeToItem(shape), role, 'line', palette);
    const halo = hairline().set({ strokeColor: palette('--node'), strokeWidth: SPINE.halo });
    for (const band of children) band.opacity = SPINE.band;
    return new paper.Group({ children: [...children, halo, hairline()], data: { role } });
  }
  const isFaint = backdrop && [...fills, ...strokes].every(({ color }) => contrast(color, backdrop) < FAINT);
  return new paper.Group({
    children: isFaint ? [...children, line(palette('--guide-line'), 0)] : children,
    data: { role },
  });
}
