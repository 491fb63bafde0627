// `exportAsync` as a PNG, for solid and image fills, clipping and masks. Strokes are not drawn.
import { convertIndexedToRgb, decode, encode } from 'fast-png';
import type { Dynamic } from '../dynamic.js';
import { type Matrix, type Point, apply, invert, multiply } from '../geometry/matrix.js';
import { pointAt, transformContours } from '../geometry/path.js';
import { fillDrawings } from '../model/layer-geometry.js';
import { type Layer, absoluteBox, absoluteTransform, ancestors, visiblePaints } from '../model/layer.js';

const CHORDS = 16;
/** Where a shadow is drawn: all over the layer's box, which is enough to catch code that traces it. */
const SHADOW_ALPHA = 0.6;

/** Gives premultiplied red, green, blue and alpha, from 0 to 1, at a point of the layer. */
type Sampler = (point: Point, out: Float64Array) => void;

/** From the layer's space to the image's pixels. */
function placement(
  { scaleMode, imageTransform, scalingFactor = 1 }: Dynamic,
  layer: Layer,
  width: number,
  height: number,
): Matrix {
  const scaling = (x: number, y: number, moveX = 0, moveY = 0): Matrix => [
    [x, 0, moveX],
    [0, y, moveY],
  ];
  if (scaleMode === 'CROP')
    return multiply(
      scaling(width, height),
      multiply(imageTransform ?? scaling(1, 1), scaling(1 / layer.width, 1 / layer.height)),
    );
  if (scaleMode === 'TILE') return scaling(1 / scalingFactor, 1 / scalingFactor);
  const scale = (scaleMode === 'FIT' ? Math.max : Math.min)(width / layer.width, height / layer.height);
  return scaling(scale, scale, (width - scale * layer.width) / 2, (height - scale * layer.height) / 2);
}

function imageSampler(paint: Dynamic, layer: Layer, bytes: Uint8Array): Sampler {
  const png = decode(bytes);
  const { width, height } = png;
  const data = png.palette ? convertIndexedToRgb(png) : png.data;
  const [channels, full] = [data.length / (width * height), png.depth === 16 ? 65535 : 255];
  const toImage = placement(paint, layer, width, height);
  return (point, out) => {
    out.fill(0);
    let { x, y } = apply(toImage, point);
    if (paint.scaleMode === 'TILE') [x, y] = [x % width, y % height];
    if (x < 0 || y < 0 || x > width || y > height) return;
    const [left, top] = [Math.floor(x - 0.5), Math.floor(y - 0.5)];
    for (let corner = 0; corner < 4; corner++) {
      const i = left + (corner & 1);
      const j = top + (corner >> 1);
      const at = channels * (Math.min(height - 1, Math.max(0, j)) * width + Math.min(width - 1, Math.max(0, i)));
      const alpha = channels % 2 === 0 ? data[at + channels - 1] / full : 1;
      const weight = alpha * (1 - Math.abs(x - 0.5 - i)) * (1 - Math.abs(y - 0.5 - j));
      for (let c = 0; c < 3; c++) out[c] += (weight * data[at + (channels < 3 ? 0 : c)]) / full;
      out[3] += weight;
    }
  };
}

function samplerOf(paint: Dynamic, layer: Layer, images: Map<string, Uint8Array>): Sampler {
  const bytes = images.get(paint.imageHash);
  const { r = 0.6, g = 0.6, b = 0.6 } = paint.color ?? {};
  return bytes ? imageSampler(paint, layer, bytes) : (_, out) => out.set([r, g, b, 1]);
}

/** How much of each pixel of a row the polygons cover, by the even-odd rule along its middle. */
function coverOfRow(polygons: Point[][], y: number, width: number): Float64Array {
  const crossings = polygons.flatMap((polygon) =>
    polygon.flatMap((a, i) => {
      const b = polygon[(i + 1) % polygon.length];
      return a.y <= y === b.y <= y ? [] : [a.x + ((y - a.y) / (b.y - a.y)) * (b.x - a.x)];
    }),
  );
  crossings.sort((a, b) => a - b);
  const cover = new Float64Array(width);
  for (let k = 0; k < crossings.length; k += 2)
    for (let i = Math.max(0, Math.floor(crossings[k])); i < Math.min(width, crossings[k + 1]); i++)
      cover[i] += Math.min(i + 1, crossings[k + 1]) - Math.max(i, crossings[k]);
  return cover;
}

/** Gives a row of pixels, premultiplied. */
type Painter = (row: number) => Float64Array;

interface Sheet {
  width: number;
  fromPage: Matrix;
  images: Map<string, Uint8Array>;
}

function cut(pixels: Float64Array, shareAt: (pixel: number) => number): Float64Array {
  for (let at = 0; at < pixels.length; at++) pixels[at] *= shareAt(at >> 2);
  return pixels;
}

function layOver(pixels: Float64Array, top: Float64Array): void {
  for (let at = 0; at < pixels.length; at++) pixels[at] = top[at] + (1 - top[at | 3]) * pixels[at];
}

/** Every mask counts by its alpha. It reaches up to the next mask, or the next frame that clips. */
function contentsPainter(layer: Layer, sheet: Sheet): Painter | undefined {
  const shown = layer.type === 'BOOLEAN_OPERATION' ? [] : layer.children.filter(({ props }) => props.visible);
  if (shown.length === 0) return undefined;
  const painters = shown.map((child) => painterOf(child, sheet));
  return (row) => {
    const pixels = new Float64Array(4 * sheet.width);
    let mask: Float64Array | undefined;
    shown.forEach(({ props }, k) => {
      const own = painters[k](row);
      if (props.isMask) return void (mask = own);
      layOver(pixels, mask ? cut(own, (i) => mask![4 * i + 3]) : own);
      if (props.clipsContent) mask = undefined;
    });
    return pixels;
  };
}

function painterOf(layer: Layer, sheet: Sheet): Painter {
  const { width, fromPage, images } = sheet;
  const { fills, effects = [], opacity = 1, clipsContent } = layer.props;
  const toPixels = multiply(fromPage, absoluteTransform(layer));
  const toLayer = invert(toPixels);
  const polygons = fillDrawings(layer)
    .flatMap(({ contours }) => transformContours(contours, toPixels))
    .map(({ curves }) =>
      curves.flatMap((curve) => Array.from({ length: CHORDS }, (_, i) => pointAt(curve, i / CHORDS))),
    );
  const paints = visiblePaints(fills);
  const samplers = paints.map((paint) => samplerOf(paint, layer, images));
  const shadow = effects.some(({ visible }: Dynamic) => visible) ? SHADOW_ALPHA : 0;
  const contents = contentsPainter(layer, sheet);
  const one = new Float64Array(4);
  return (row) => {
    const pixels = new Float64Array(4 * width);
    const cover = coverOfRow(polygons, row + 0.5, width);
    for (let i = 0; i < width; i++) {
      const point = apply(toLayer, { x: i + 0.5, y: row + 0.5 });
      pixels[4 * i + 3] = shadow;
      for (let k = 0; k < paints.length; k++) {
        samplers[k](point, one);
        const share = cover[i] * (paints[k].opacity ?? 1);
        for (let c = 0; c < 4; c++) pixels[4 * i + c] = share * one[c] + (1 - share * one[3]) * pixels[4 * i + c];
      }
    }
    if (contents) layOver(pixels, clipsContent ? cut(contents(row), (i) => cover[i]) : contents(row));
    return opacity === 1 ? pixels : cut(pixels, () => opacity);
  };
}

/** The picture covers the layer's upright bounds on the page. */
export function exportPng(
  layer: Layer,
  images: Map<string, Uint8Array>,
  { format = 'PNG', constraint }: Dynamic = {},
): Uint8Array {
  if (format !== 'PNG') throw new Error('The simulated host exports only PNG');
  if ([layer, ...ancestors(layer)].some(({ props }) => props.visible === false))
    throw new Error('Failed to export node. This node may not have any visible layers.');
  const box = absoluteBox(layer);
  const { type = 'SCALE', value = 1 } = constraint ?? {};
  const scale = value / (type === 'WIDTH' ? box.width : type === 'HEIGHT' ? box.height : 1);
  const [width, height] = [box.width, box.height].map((side) => Math.max(1, Math.round(scale * side)));
  const [across, down] = [width / box.width, height / box.height];
  const fromPage: Matrix = [
    [across, 0, -across * box.x],
    [0, down, -down * box.y],
  ];
  const paint = painterOf(layer, { width, fromPage, images });
  const data = new Uint8Array(4 * width * height);
  for (let row = 0; row < height; row++) {
    const pixels = paint(row);
    for (let at = 0; at < pixels.length; at++) {
      const alpha = pixels[at | 3];
      data[4 * width * row + at] = Math.round(255 * (at % 4 === 3 ? alpha : pixels[at] / (alpha || 1)));
    }
  }
  return encode({ width, height, data }, { zlib: { level: 1 } });
}
