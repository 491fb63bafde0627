// A cleaned trace, measured against the drawing that was traced.
import { type Fault, faultAt, unless } from '../job.js';
import { depthIn, distanceTo } from '../measure/distance.js';
import { Grid } from '../measure/grid.js';
import { type Mark, type Point, asAreas } from '../measure/marks.js';
import { subpathsOf } from '../measure/path.js';

/** Errors in this ratio are a tie: a level edge that was rounded to a pixel cannot be put back. */
const TIE = 1.05;
/** The worst place may be this many times as far off as the trace's, since a corner has to be guessed. */
const WORST = 2;
/** Few nodes are at most this many times the drawing's own, with some to spare for simple shapes. */
const NODES = { times: 2, spare: 10 };

const nodesOf = (marks: Mark[]): number =>
  marks.flatMap(({ path }) => subpathsOf(path)).reduce((sum, { segments }) => sum + segments.length, 0);

export function cleanUpFaults(original: Mark[], trace: Mark[], made: Mark[]): Fault[] {
  if (made.length === 0) return [{ reason: 'no result' }];
  const grid = Grid.around([...original, ...trace, ...made]);
  const [truth, cover] = [grid.mask(original), grid.pixels(original)];
  const [depth, away] = [depthIn(grid, truth), distanceTo(grid, truth)];
  const errorOf = (marks: Mark[]): { area: number; worst: number; at?: Point } => {
    const pixels = grid.pixels(asAreas(marks));
    let [area, worst, where] = [0, 0, 0];
    for (let i = 0; i < truth.length; i++) {
      area += Math.abs(pixels[4 * i + 3] - cover[4 * i + 3]);
      const off = pixels[4 * i + 3] > 127 ? away[i] : depth[i];
      if (off > worst) [worst, where] = [off, i];
    }
    return { area, worst, at: grid.centre(where) };
  };
  const [rough, clean] = [errorOf(trace), errorOf(made)];
  const isDeformed = clean.worst > WORST * rough.worst + grid.cell;
  const [nodes, drawn] = [nodesOf(made), nodesOf(original)];
  return [
    ...unless(clean.area <= TIE * rough.area, `${(clean.area / rough.area).toFixed(2)} times the trace's error`),
    ...faultAt(isDeformed ? clean.at : undefined, `${clean.worst.toFixed(1)} px off the drawing`),
    ...unless(nodes <= NODES.times * drawn + NODES.spare, `${nodes} nodes for a drawing of ${drawn}`),
  ];
}
