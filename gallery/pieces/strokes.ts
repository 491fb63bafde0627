// Pen drawings made from line icons: a single stroke, and a sketch whose lines stop short of one another.
import { type Piece, artOf } from '../job.js';
import { distanceToLines, freeEnds, lineLength, resample, turn } from '../measure/lines.js';
import { type Point, roundPen } from '../measure/marks.js';
import { type Segment, type Subpath, apart, flatten, headOf, pathOf, subpathsOf } from '../measure/path.js';
import { LINE_ICONS, chooseIcon } from './icons.js';
import { type Random, between, firstSuitable } from './random.js';
import { chooseSetting } from './setting.js';

export interface Sketch extends Piece {
  /** The ends that were pulled back from another line, and by how much. */
  gaps: { at: Point; width: number }[];
}

/** As shares of the size: the pen's width, how far a hand stops short, and how near lines are that meet. */
const PEN = 1 / 120;
const SLIP = { least: 0.01, most: 0.025 };
const MEETS = 1e-3;
/** In degrees: the pen is lifted at a sharper corner. */
const CORNER = 40;
const FEWEST_GAPS = 3;

const subpathsIn = (piece: Piece): Subpath[] => artOf(piece).flatMap(({ path }) => subpathsOf(path));
const spanOf = (segment: Segment): number => lineLength(flatten({ segments: [segment], closed: false }));
const reversed = (segments: Segment[]): Segment[] => segments.map((segment) => [...segment].reverse()).reverse();

/** A long open path whose ends stand clear of the rest of it, so that its points can be seen. */
export function chooseStroke(random: Random): Piece {
  const setting = chooseSetting(random);
  const { size, ink } = setting;
  return firstSuitable(() => {
    const icon = chooseIcon(random, LINE_ICONS, setting);
    const stroke = subpathsIn(icon).find((subpath) => {
      const line = resample(flatten(subpath), size / 100);
      return subpath.segments.length > 1 && lineLength(line) > 0.7 * size && freeEnds([line], size / 10).length === 2;
    });
    return stroke && { ...icon, layers: [[{ path: pathOf([stroke]), stroke: roundPen(ink, PEN * size) }]] };
  });
}

function liftedAtCorners({ segments }: Subpath): Segment[][] {
  const runs: Segment[][] = [[]];
  segments.forEach((segment, i) => {
    const isCorner = i > 0 && Math.abs(turn(segments[i - 1].at(-2)!, segment[0], segment[1])) > CORNER;
    if (isCorner) runs.push([]);
    runs.at(-1)!.push(segment);
  });
  return runs;
}

export function chooseSketch(random: Random): Sketch {
  const setting = chooseSetting(random, 96);
  const { size, ink } = setting;
  return firstSuitable(() => {
    const icon = chooseIcon(random, LINE_ICONS, setting);
    const runs = subpathsIn(icon).flatMap(liftedAtCorners);
    const lines = runs.map((segments) => flatten({ segments, closed: false }));
    const pulled: Sketch['gaps'] = [];
    const pullBack = (segments: Segment[], own: number): Segment[] => {
      const last = segments.at(-1)!;
      const others = lines.filter((_, i) => i !== own);
      const meets = distanceToLines(last.at(-1)!, others) < MEETS * size;
      const slip = size * between(random, SLIP.least, SLIP.most);
      if (!meets || spanOf(last) < 4 * slip) return segments;
      const head = headOf(last, 1 - slip / spanOf(last));
      pulled.push({ at: head.at(-1)!, width: apart(head.at(-1)!, last.at(-1)!) });
      return [...segments.slice(0, -1), head];
    };
    const drawn = runs.map((run, i) => ({ segments: pullBack(reversed(pullBack(run, i)), i), closed: false }));
    // An end that slides back along another line leaves no gap to see.
    const free = freeEnds(drawn.map(flatten), (PEN * size) / 2);
    const gaps = pulled.filter((gap) => free.some(({ at }) => apart(at, gap.at) < MEETS * size));
    const marks = drawn.map((subpath) => ({ path: pathOf([subpath]), stroke: roundPen(ink, PEN * size) }));
    return gaps.length >= FEWEST_GAPS && { ...icon, layers: [marks], gaps };
  });
}
