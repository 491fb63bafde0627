// `exportAsync` as a PNG, for a layer's own solid and image fills. Strokes and contents are not drawn.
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
  const toPixels = multiply(
    [
      [across, 0, -across * box.x],
      [0, down, -down * box.y],
    ],
    absoluteTransform(layer),
  );
  const toLayer = invert(toPixels);
  const polygons = fillDrawings(layer)
    .flatMap(({ contours }) => transformContours(contours, toPixels))
    .map(({ curves }) =>
      curves.flatMap((curve) => Array.from({ length: CHORDS }, (_, i) => pointAt(curve, i / CHORDS))),
    );
  const paints = visiblePaints(layer.props.fills);
  const samplers = paints.map((paint) => samplerOf(paint, layer, images));
  const shadow = layer.props.effects.some(({ visible }: Dynamic) => visible) ? SHADOW_ALPHA : 0;

  const data = new Uint8Array(4 * width * height);
  const [sum, one] = [new Float64Array(4), new Float64Array(4)];
  for (let j = 0; j < height; j++) {
    const cover = coverOfRow(polygons, j + 0.5, width);
    for (let i = 0; i < width; i++) {
      const point = apply(toLayer, { x: i + 0.5, y: j + 0.5 });
      sum.fill(0)[3] = shadow;
      for (let k = 0; k < paints.length; k++) {
        samplers[k](point, one);
        const share = cover[i] * (paints[k].opacity ?? 1);
        for (let c = 0; c < 4; c++) sum[c] = share * one[c] + (1 - share * one[3]) * sum[c];
      }
      const at = 4 * (j * width + i);
      for (let c = 0; c < 3; c++) data[at + c] = Math.round((255 * sum[c]) / (sum[3] || 1));
      data[at + 3] = Math.round(255 * sum[3] * layer.props.opacity);
    }
  }
  return encode({ width, height, data }, { zlib: { level: 1 } });
}
