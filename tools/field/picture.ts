// The field as an image layer.
import { encode } from 'fast-png';
import { polynomial } from '../../core/curve/bezier.js';
import { type Grid, sampleField } from '../../core/distance/field.js';
import { type Bounds, extent } from '../../core/numeric/plane.js';
import { contourItem } from '../common/contour-item.js';
import { nameLength } from '../common/lengths.js';
import type { SceneItem } from '../common/outcome.js';
import { type Subject, layerFor } from '../common/subject.js';
import type { Progress } from '../common/steps.js';
import { paintGrey, paintMap } from './paint.js';
import type { FieldSettings, Scale } from './settings.js';

/** A sample's error, in pixels and as a share of the range (half a grey level). Finer takes more searches. */
const PIXEL_ERROR = 1 / 4;
const RANGE_ERROR = 1 / 255;
/** The share of the progress bar for sampling. The rest is for colouring and compressing. */
const SAMPLING_SHARE = 0.7;

/** Square pixels that cover the bounds and the range round them, centred. */
function gridFor(bounds: Bounds, range: number, resolution: number): Grid {
  const [x0, y0, x1, y1] = bounds;
  const longer = extent(bounds) + 2 * range;
  const pixel = longer / resolution;
  const [width, height] = [x1 - x0, y1 - y0].map((side) => Math.ceil(resolution * ((side + 2 * range) / longer)));
  return { x: (x0 + x1 - width * pixel) / 2, y: (y0 + y1 - height * pixel) / 2, pixel, width, height };
}

export function pictureItem(
  subject: Subject,
  bounds: Bounds,
  scale: Scale,
  { look, resolution, placement }: FieldSettings & { resolution: number },
  onProgress: Progress,
): SceneItem {
  const { range } = scale;
  const grid = gridFor(bounds, range, resolution);
  const { x, y, pixel, width, height } = grid;
  const tolerance = Math.min(PIXEL_ERROR * pixel, RANGE_ERROR * range);
  const field = sampleField(subject.figure, grid, {
    range,
    tolerance,
    onProgress: (done) => onProgress(SAMPLING_SHARE * done),
  });
  const pixels = look === 'grey' ? paintGrey(field, range) : paintMap(field, scale, pixel, resolution);
  const image = encode({ width, height, data: pixels, channels: 4 });

  const [right, bottom] = [x + width * pixel, y + height * pixel];
  const corners = [x, y, right, y, right, bottom, x, bottom, x, y];
  const segments = [0, 2, 4, 6].map((at) => polynomial(corners.slice(at, at + 4)));
  return {
    ...contourItem([{ segments, closed: true }], tolerance),
    role: 'result',
    form: 'area',
    picture: { width, height, pixels },
    layer: { ...layerFor(subject, `distance field ±${nameLength(range, 'px')}`, placement, 'fill'), image },
  };
}
