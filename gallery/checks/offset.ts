// Whether a result lies at a given distance from the art, and is one clean area.
import { type Fault, faultAt, unless } from '../job.js';
import { depthIn, distanceTo } from '../measure/distance.js';
import { Grid } from '../measure/grid.js';
import { type Mark, asAreas } from '../measure/marks.js';

/** The share of a cell that counts as art when growing it, so that needles and hairlines are not missed. */
export const ANY_INK = 0.02;
/** A sliver that covers less of a cell than this does not show, and a result may leave it out. */
const SEEN_INK = 0.2;
/** A sharp tip fades before its point is reached, so a result may stand this many times the raster's slack beyond it. */
const TIP_SLACK = 2;
/** Cells that the fill rules may differ in, where a contour only touches itself. */
const TOUCHING_CELLS = 4;

/** A check of results against the art grown by any distance up to `furthest`. */
export function growthCheck(art: Mark[], furthest: number): (result: Mark[], distance: number) => Fault[] {
  const grid = Grid.around(art, 1.2 * furthest);
  const [away, fromSeen] = [ANY_INK, SEEN_INK].map((cover) => distanceTo(grid, grid.mask(art, cover)));
  return (result, distance) => {
    const area = grid.mask(asAreas(result));
    const short = grid.worst((i) => (area[i] ? 0 : distance - grid.slack - fromSeen[i]));
    const over = grid.worst((i) => (area[i] ? away[i] - distance - TIP_SLACK * grid.slack : 0));
    return [...faultAt(short, 'falls short of its distance'), ...faultAt(over, 'goes beyond its distance')];
  };
}

export function sameAreaFaults(art: Mark[], result: Mark[]): Fault[] {
  const grid = Grid.around([...art, ...result]);
  const [before, after] = [grid.mask(art), grid.mask(asAreas(result))];
  const [inBefore, inAfter] = [depthIn(grid, before), depthIn(grid, after)];
  const lost = grid.worst((i) => (after[i] ? 0 : inBefore[i] - grid.slack));
  const added = grid.worst((i) => (before[i] ? 0 : inAfter[i] - grid.slack));
  return [...faultAt(lost, 'ink is lost'), ...faultAt(added, 'ink is added')];
}

export function oneAreaFaults(result: Mark[]): Fault[] {
  if (result.length !== 1) return [{ reason: `${result.length} layers, not one` }];
  const grid = Grid.around(result);
  const [area] = asAreas(result);
  const [nonzero, evenOdd] = [grid.mask([area], 0.9), grid.mask([{ ...area, evenOdd: true }], 0.1)];
  const overlap = nonzero.reduce((sum, value, i) => sum + (value && !evenOdd[i] ? 1 : 0), 0);
  return [...unless(Boolean(result[0].fill), 'not filled'), ...unless(overlap <= TOUCHING_CELLS, 'overlaps itself')];
}
