// A mended sketch: most gaps are closed, the rest are marked, and the drawing is otherwise as it was.
import { type Fault, faultAt, unless } from '../job.js';
import { distanceToLines, freeEnds, resample } from '../measure/lines.js';
import type { Mark, Point } from '../measure/marks.js';
import { type Polyline, apart, linesOf } from '../measure/path.js';

/** The share of the gaps that must be closed. To mark them all and close none is not to do the job. */
const CLOSED = 0.5;
/** Lines touch within this share of the widest gap. */
const TOUCH = 0.05;
/** In gaps: how near a marker must be to count, and how far a mended line may be from the sketch. */
const NEAR = 2;

export function gapFaults(art: Mark[], gaps: { at: Point; width: number }[], made: Mark[], markers: Point[]): Fault[] {
  const before = linesOf(art);
  const after = made.length > 0 ? linesOf(made) : before;
  const widest = Math.max(...gaps.map(({ width }) => width));
  const ends = freeEnds(after, TOUCH * widest);
  const open = gaps.filter((gap) => ends.some(({ at }) => apart(at, gap.at) <= gap.width));
  const unmarked = open.filter((gap) => !markers.some((at) => apart(at, gap.at) <= NEAR * widest));
  const stray = (lines: Polyline[], from: Polyline[]): Point | undefined =>
    lines.flatMap((line) => resample(line, widest)).find((point) => distanceToLines(point, from) > NEAR * widest);
  return [
    ...faultAt(unmarked[0]?.at, `${unmarked.length} left open and unmarked`),
    ...unless(open.length <= (1 - CLOSED) * gaps.length, `closes ${gaps.length - open.length} of ${gaps.length}`),
    ...faultAt(stray(before, after), 'a line is lost'),
    ...faultAt(stray(after, before), 'a line is added'),
  ];
}
