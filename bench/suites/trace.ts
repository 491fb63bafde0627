// Traces of pictures, and cleaned traces, measured against the drawing that they come from. Beside ImageTracer.
import { createRequire } from 'node:module';
import { type Pixels, offset, simplify, traceImage } from '../../core/index.js';
import { Grid } from '../../gallery/measure/grid.js';
import { EdgeSet, edgesOf } from '../../test/support/edge-set.js';
import { flatten } from '../../test/support/flatten.js';
import { roughened } from '../../test/support/rough.js';
import { ICON_SIZE } from '../corpus/icons.js';
import { countSegments, filledIcons, plainPath } from '../corpus/index.js';
import { median, race, resultsOf } from '../measure.js';
import { type Cell, ratio, table } from '../report.js';
import type { Suite } from '../suite.js';

const tracer: { imagedataToSVG(image: object, options: object): string } = createRequire(import.meta.url)(
  'imagetracerjs',
);
/** In pixels: round the art, the side of the large picture, and the offset that times are measured in. */
const [MARGIN, LARGE, DISTANCE] = [4, 2000, 4];
/** In pixels: between the places at which the error is taken. */
const STEP = 0.5;

interface Job {
  drawing: string;
  /** What is offset, for the unit of time. */
  path: string;
}

interface Picture extends Job {
  pixels: Pixels;
  /** Black on white, as ImageTracer follows colour. */
  opaque: Pixels;
}

function pictureOf(icon: string, side: number, isHard: boolean): Picture {
  const drawing = offset(plainPath(icon, (side - 2 * MARGIN) / ICON_SIZE), 0).pathData;
  const data = new Grid([0, 0, side, side], 1).pixels([{ path: drawing, fill: '#000000' }]);
  if (isHard) for (let i = 3; i < data.length; i += 4) data[i] = data[i] < 128 ? 0 : 255;
  const grey = data.map((_, i) => (i % 4 < 3 ? 255 - data[i | 3] : 255));
  const size = { width: side, height: side };
  return { drawing, path: drawing, pixels: { ...size, data }, opaque: { ...size, data: grey } };
}

function byImageTracer({ opaque }: Picture): string {
  const pal = [0, 255].map((grey) => ({ r: grey, g: grey, b: grey, a: 255 }));
  const svg = tracer.imagedataToSVG(opaque, { pal, colorquantcycles: 1 });
  return [...svg.matchAll(/fill="rgb\(0,0,0\)"[^>]* d="([^"]+)"/g)].map((match) => match[1]).join(' ');
}

function errorOf(result: string, drawing: string): { mean: number; worst: number } {
  const [edges, truth] = [edgesOf(flatten(result, 0.01), true), new EdgeSet(edgesOf(flatten(drawing, 0.01), true))];
  let [sum, whole, worst] = [0, 0, 0];
  for (let i = 0; i < edges.length; i += 4) {
    const [x, y, dx, dy] = [edges[i], edges[i + 1], edges[i + 2] - edges[i], edges[i + 3] - edges[i + 1]];
    const length = Math.hypot(dx, dy);
    const steps = Math.ceil(length / STEP);
    for (let k = 0.5; k < steps; k++) {
      const away = truth.distance(x + (dx * k) / steps, y + (dy * k) / steps);
      [sum, whole, worst] = [sum + (away * length) / steps, whole + length / steps, Math.max(worst, away)];
    }
  }
  return { mean: sum / whole, worst };
}

function rowsFor<J extends Job>(
  input: string,
  jobs: readonly J[],
  runners: Record<string, (job: J) => string>,
  passes?: number,
): Record<string, Cell>[] {
  const unit = ({ path }: J): string => offset(path, DISTANCE).pathData;
  const [offsets, ...lanes] = race([unit, ...Object.values(runners)], jobs, passes);
  return Object.keys(runners).map((method, k) => {
    const results = resultsOf(lanes[k]).map((result) => plainPath(result));
    const errors = results.map((result, i) => errorOf(result, jobs[i].drawing));
    return {
      input,
      method,
      'mean error, px': median(errors.map(({ mean }) => mean)),
      'worst, px': median(errors.map(({ worst }) => worst)),
      'segments / drawing’s': median(results.map((each, i) => countSegments(each) / countSegments(jobs[i].drawing))),
      ms: median(lanes[k].times),
      'time / offset': ratio(median(lanes[k].times.map((time, i) => time / offsets.times[i])), 1),
    };
  });
}

export const traceSuite: Suite = {
  packages: ['imagetracerjs'],
  async run({ quick }) {
    const icons = filledIcons(quick ? 3 : 15).map(({ pathData }) => pathData);
    const passes = quick ? 1 : undefined;
    const [soft, hard] = [false, true].map((isHard) => icons.map((icon) => pictureOf(icon, ICON_SIZE, isHard)));
    const large = icons.slice(0, quick ? 1 : 3).map((icon) => pictureOf(icon, LARGE, false));
    const traced = hard.map((picture) => ({ drawing: picture.drawing, path: byImageTracer(picture) }));
    const shaky = hard.map(({ drawing }) => ({ drawing, path: roughened(drawing) }));
    const tracers = { traceImage: ({ pixels }: Picture) => traceImage(pixels).pathData, ImageTracer: byImageTracer };
    const cleaners = { simplify: ({ path }: Job) => simplify(path).pathData };
    return table([
      ...rowsFor('soft picture', soft, tracers, passes),
      ...rowsFor('hard picture', hard, tracers, passes),
      ...rowsFor('2,000 px picture', large, tracers, passes),
      ...rowsFor('ImageTracer’s trace', traced, cleaners, passes),
      ...rowsFor('shaky polygon', shaky, cleaners, passes),
    ]);
  },
};
