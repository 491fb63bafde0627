// A brush line: one clean area along the path, full in the middle and pointed at both ends.
import { type Fault, type Made, faultAt, unless } from '../job.js';
import { depthIn, distanceTo } from '../measure/distance.js';
import { Grid, countOf } from '../measure/grid.js';
import { lineLength, resample } from '../measure/lines.js';
import { type Mark, roundPen } from '../measure/marks.js';
import { circle, linesOf, subpathsOf } from '../measure/path.js';
import { oneAreaFaults } from './offset.js';

/** A point fills at most this share of a small disc round the path's end. A square end fills half. */
const POINTED = 0.2;
/** The path is followed in so many steps. */
const STEPS = 100;
/** A clean outline has at most so many nodes for each of the path's segments, and some for the swell itself. */
const NODES = { each: 12, spare: 24 };

export function taperFaults(path: Mark, made: Made[], width: number): Fault[] {
  const faults = oneAreaFaults(made);
  if (faults.length > 0) return faults;
  const grid = Grid.around([path, ...made]);
  const area = grid.mask(made);
  const [depth, away] = [depthIn(grid, area), distanceTo(grid, area)];
  const fromPath = distanceTo(grid, grid.mask([{ path: path.path, stroke: roundPen('#000000', grid.cell) }], 0.2));
  const [line] = linesOf([path]);
  const points = resample(line, lineLength(line) / STEPS);
  const blunt = [line[0], line.at(-1)!].find((end) => {
    const disc = grid.mask([{ path: circle(end, width / 2), fill: '#000000' }]);
    return countOf(grid.where((i) => disc[i] && area[i])) > POINTED * countOf(disc);
  });
  const middle = points[points.length >> 1];
  const bare = points.slice(3, -3).find((point) => away[grid.index(point)] > grid.slack);
  const wide = grid.worst((i) => (area[i] ? fromPath[i] - width / 2 - grid.slack : 0));
  const most = NODES.each * subpathsOf(path.path)[0].segments.length + NODES.spare;
  return [
    ...faultAt(blunt, 'a blunt end'),
    ...faultAt(depth[grid.index(middle)] < width / 2 - grid.slack ? middle : undefined, 'thin in the middle'),
    ...faultAt(bare, 'leaves the path'),
    ...faultAt(wide, 'wider than its width'),
    ...unless(made[0].nodes <= most, `${made[0].nodes} nodes`),
  ];
}
