// Turns an SVG document into a frame of vector layers, in px.
import { type Shape, controlBounds, transformShape } from '../../core/curve/shape.js';
import { toCubics } from '../../core/curve/to-cubics.js';
import { decimalsFor } from '../../core/curve/write-path.js';
import { type Matrix, extent } from '../../core/numeric/plane.js';
import type { SvgDocument, SvgItem } from '../../formats/svg/document.js';
import { paintedFigure, strokeArea } from '../../formats/svg/figure.js';
import { pageOf, pixelScale } from '../../formats/svg/units.js';
import { frame, layer } from '../figma/builders.js';
import type { LayerSpec } from '../figma/model/load.js';
import { solid } from '../figma/model/properties.js';

/** Arcs become cubics to this share of their shape's size: trades nodes against exactness. */
const ARC_ERROR = 1e-4;
/** Figma keeps single precision, so finer digits than this share of a shape's size would be lost. */
const ROUNDING = 1e-5;
const CAPS = { butt: 'NONE', round: 'ROUND', square: 'SQUARE' };

const pixel = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;

/** The browser knows every way of writing a colour. */
function paintsOf(color: string | null): object[] {
  if (!color) return [];
  pixel.clearRect(0, 0, 1, 1);
  pixel.fillStyle = '#000000';
  pixel.fillStyle = color;
  pixel.fillRect(0, 0, 1, 1);
  const [r, g, b, alpha] = pixel.getImageData(0, 0, 1, 1).data;
  return [{ ...solid(`#${[r, g, b].map((v) => v.toString(16).padStart(2, '0')).join('')}`), opacity: alpha / 255 }];
}

function pathDataOf({ contours }: Shape, closeAll: boolean): string {
  const size = extent(controlBounds([{ contours }])) || 1;
  const decimals = decimalsFor(ROUNDING * size);
  const write = (points: readonly number[]): string => points.map((v) => v.toFixed(decimals)).join(' ');
  return contours
    .flatMap(({ segments, closed }) => [
      `M ${write(segments[0].points.slice(0, 2))}`,
      ...segments
        .flatMap((segment) => toCubics(segment, ARC_ERROR * size))
        .map(({ points }) => `${points.length === 4 ? 'L' : 'C'} ${write(points.slice(2))}`),
      ...(closed || closeAll ? ['Z'] : []),
    ])
    .join(' ');
}

function layersOf(item: SvgItem, toFrame: Matrix): LayerSpec[] {
  const { name, shape, fill, stroke, opacity, fillRule } = item;
  const vector = (drawn: Shape, color: string | null, rule: string, props: object = {}): LayerSpec => {
    const data = pathDataOf(transformShape(drawn, toFrame), color !== null);
    const vectorPaths = [{ windingRule: color ? rule.toUpperCase() : 'NONE', data }];
    return layer('VECTOR', { name, opacity, vectorPaths, fills: paintsOf(color), strokes: [], ...props });
  };
  const areas = (coat: Partial<SvgItem>, color: string): LayerSpec[] =>
    paintedFigure([{ ...item, ...coat }], { strokes: true }).fills.map((area) =>
      vector(area.shape, color, area.fillRule),
    );
  const filled = fill ? areas({ stroke: null }, fill) : [];
  if (!stroke) return filled;
  // Figma's pen is always round, and draws the whole of its path.
  const isCut = item.clips.some((clip) => !clip.holds(strokeArea(shape, stroke)));
  if (stroke.stretch || stroke.dashing || isCut || toFrame[0] !== toFrame[3])
    return [...filled, ...areas({ fill: null }, stroke.color)];
  const pen = {
    strokes: paintsOf(stroke.color),
    strokeWeight: stroke.width * toFrame[0],
    strokeAlign: 'CENTER',
    strokeJoin: stroke.join.toUpperCase(),
    strokeCap: CAPS[stroke.cap],
    strokeMiterLimit: stroke.miterLimit,
  };
  // The fill of an open path is closed by a line that its stroke does not follow.
  if (shape.contours.some(({ closed }) => !closed)) return [...filled, vector(shape, null, fillRule, pen)];
  return [vector(shape, fill, fillRule, pen)];
}

/** As Figma imports it: the frame's own fill is hidden. */
export function svgFrame(document: SvgDocument, name: string): LayerSpec {
  const [across, down] = pixelScale(document);
  const [x, y, width, height] = pageOf(document, controlBounds(document.items.map(({ shape }) => shape)).slice(2));
  const toFrame: Matrix = [across, 0, 0, down, -x * across, -y * down];
  return frame(
    {
      name,
      width: width * across || 1,
      height: height * down || 1,
      fills: [{ ...solid('#ffffff'), visible: false }],
      clipsContent: false,
    },
    document.items.flatMap((item) => layersOf(item, toFrame)),
  );
}
