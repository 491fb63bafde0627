// Draws a picture from its images, where Figma's export would show effects, or be faint or empty.
import { encode } from 'fast-png';
import { flatten } from '../../core/curve/polyline.js';
import { readPath } from '../../core/curve/read-path.js';
import { transformShape } from '../../core/curve/shape.js';
import type { Pixels } from '../../core/redraw/trace/trace-image.js';
import type { ImageFill, PictureParts, SnapshotTransform } from '../../protocol/messages.js';
import { compose, invert, translation } from '../../protocol/transform.js';

/** In pixels: how far the layer's edge may be off. */
const EDGE_ERROR = 0.05;
/** Lines across each row of pixels, along which the layer's cover is measured. */
const LINES = 4;

/** Sets premultiplied red, green and blue, up to 255, and alpha, up to 1, for a point of the drawing. */
type Sampler = (x: number, y: number, out: Float64Array) => void;

const scaling = (x: number, y = x): SnapshotTransform => [
  [x, 0, 0],
  [0, y, 0],
];

/** From the image's pixels to the layer. */
function placementOf(
  fill: ImageFill,
  { width, height }: Pixels,
  [across, down]: PictureParts['size'],
): SnapshotTransform {
  const { scaleMode, crop = scaling(1), tileScale, rotation } = fill;
  if (scaleMode === 'CROP') return compose(scaling(across, down), invert(crop), scaling(1 / width, 1 / height));
  const [cos, sin] = [Math.cos, Math.sin].map((ratio) => Math.round(ratio((rotation * Math.PI) / 180)));
  const turn: SnapshotTransform = [
    [cos, -sin, 0],
    [sin, cos, 0],
  ];
  const centred = compose(turn, translation(-width / 2, -height / 2));
  const [wide, high] = sin === 0 ? [width, height] : [height, width];
  if (scaleMode === 'TILE') return compose(scaling(tileScale), translation(wide / 2, high / 2), centred);
  const scale = (scaleMode === 'FIT' ? Math.min : Math.max)(across / wide, down / high);
  return compose(translation(across / 2, down / 2), scaling(scale), centred);
}

function imageSampler(fill: ImageFill, image: Pixels, { size, toPixels }: PictureParts): Sampler {
  const { width, height, data } = image;
  const [[a, c, e], [b, d, f]] = invert(compose(toPixels, placementOf(fill, image, size)));
  const isTiled = fill.scaleMode === 'TILE';
  const within = (index: number, count: number): number =>
    isTiled ? ((index % count) + count) % count : Math.max(0, Math.min(count - 1, index));
  return (x, y, out) => {
    out[0] = out[1] = out[2] = out[3] = 0;
    const u = a * x + c * y + e - 0.5;
    const v = b * x + d * y + f - 0.5;
    if (!isTiled && (u < -1 || v < -1 || u > width || v > height)) return;
    for (let corner = 0; corner < 4; corner++) {
      const i = Math.floor(u) + (corner & 1);
      const j = Math.floor(v) + (corner >> 1);
      const at = 4 * (within(j, height) * width + within(i, width));
      const weight = (data[at + 3] / 255) * (1 - Math.abs(u - i)) * (1 - Math.abs(v - j));
      for (let channel = 0; channel < 3; channel++) out[channel] += weight * data[at + channel];
      out[3] += weight;
    }
  };
}

function colorSampler(hex: string): Sampler {
  const values = [...[1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16)), 1];
  return (_x, _y, out) => out.set(values);
}

/** Gives how much of each pixel of a row the layer's shape covers. */
function coverage({ paths, toPixels: [[a, c, e], [b, d, f]], width }: PictureParts): (row: number) => Float64Array {
  const regions = paths.map(({ data, evenOdd }) => ({
    evenOdd,
    rings: transformShape(readPath(data), [a, b, c, d, e, f]).contours.map((contour) => flatten(contour, EDGE_ERROR)),
  }));
  return (row) => {
    const cover = new Float64Array(width);
    for (const { rings, evenOdd } of regions)
      for (let y = row + 0.5 / LINES; y < row + 1; y += 1 / LINES) {
        const crossings: { x: number; turn: number }[] = [];
        for (const ring of rings)
          ring.forEach((p, i) => {
            const q = ring[(i + 1) % ring.length];
            if (p.y <= y !== q.y <= y)
              crossings.push({ x: p.x + ((y - p.y) / (q.y - p.y)) * (q.x - p.x), turn: Math.sign(q.y - p.y) });
          });
        crossings.sort((p, q) => p.x - q.x);
        for (let k = 0, winding = 0; k + 1 < crossings.length; k++) {
          winding += crossings[k].turn;
          if ((evenOdd ? winding % 2 : winding) === 0) continue;
          const [from, to] = [Math.max(0, crossings[k].x), Math.min(width, crossings[k + 1].x)];
          for (let i = Math.floor(from); i < to; i++) cover[i] += (Math.min(i + 1, to) - Math.max(i, from)) / LINES;
        }
      }
    return cover;
  };
}

/** A PNG of the layer's fills within its shape. */
export async function drawPicture(
  parts: PictureParts,
  decode: (bytes: Uint8Array) => Promise<Pixels>,
): Promise<Uint8Array> {
  const { width, height, fills } = parts;
  const samplers = await Promise.all(
    fills.map(async (fill) =>
      'bytes' in fill ? imageSampler(fill, await decode(fill.bytes), parts) : colorSampler(fill.color),
    ),
  );
  const coverOfRow = coverage(parts);
  const data = new Uint8ClampedArray(4 * width * height);
  const [sum, one] = [new Float64Array(4), new Float64Array(4)];
  for (let y = 0; y < height; y++) {
    const cover = coverOfRow(y);
    for (let x = 0; x < width; x++) {
      if (cover[x] === 0) continue;
      sum[0] = sum[1] = sum[2] = sum[3] = 0;
      for (let k = 0; k < fills.length; k++) {
        const { opacity } = fills[k];
        samplers[k](x + 0.5, y + 0.5, one);
        for (let c = 0; c < 4; c++) sum[c] = opacity * one[c] + (1 - opacity * one[3]) * sum[c];
      }
      const at = 4 * (y * width + x);
      for (let c = 0; c < 3; c++) data[at + c] = sum[c] / (sum[3] || 1);
      data[at + 3] = 255 * sum[3] * Math.min(1, cover[x]);
    }
  }
  // It goes no further than the panel's workers, so time counts for more than size.
  return encode({ width, height, data }, { zlib: { level: 1 } });
}
