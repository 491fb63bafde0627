// A cut file: parts grow and holes shrink by half the kerf, and every other line stays as drawn.
import { type Fault, faultAt } from '../job.js';
import { distanceToLines, encloses, resample } from '../measure/lines.js';
import type { Mark, Point } from '../measure/marks.js';
import { type Polyline, linesOf } from '../measure/path.js';

/** As a share of half the kerf: an error that no fit would show. */
const TOLERANCE = 0.2;
/** In px, between the points that are measured. */
const STEP = 3;
/** Round a square corner, a line at a distance may be this many times as far from the corner's point. */
const AT_CORNER = Math.SQRT2;

type Sheet = Record<'parts' | 'holes' | 'others', Mark[]>;

const pointsOf = (lines: Polyline[]): Point[] => lines.flatMap((line) => resample(line, STEP));

export function kerfFaults({ parts, holes, others }: Sheet, made: Mark[], kerf: number): Fault[] {
  const [half, slack] = [kerf / 2, (TOLERANCE * kerf) / 2];
  const all = linesOf(made);
  const [outer, inner, kept] = [parts, holes, others].map(linesOf);
  const isOff = (distance: number): boolean => distance < half - slack || distance > AT_CORNER * half + slack;
  const uncompensated = (lines: Polyline[]): Point | undefined =>
    pointsOf(lines).find((point) => isOff(distanceToLines(point, all)));
  const cuts = [...outer, ...inner];
  const isMaterial = (point: Point): boolean => cuts.filter((loop) => encloses(loop, point)).length % 2 === 1;
  const stray = pointsOf(all).find(
    (point) => distanceToLines(point, kept) > slack && (isMaterial(point) || isOff(distanceToLines(point, cuts))),
  );
  const moved = pointsOf(kept).find((point) => distanceToLines(point, all) > slack);
  const recoloured = others.flatMap((mark) => {
    const alike = linesOf(made.filter(({ stroke }) => stroke?.color === mark.stroke!.color));
    return pointsOf(linesOf([mark])).filter((point) => distanceToLines(point, alike) > slack);
  });
  return [
    ...faultAt(uncompensated(outer), 'a part does not grow by half the kerf'),
    ...faultAt(uncompensated(inner), 'a hole does not shrink by half the kerf'),
    ...faultAt(moved ?? recoloured[0], moved ? 'a slit or score is lost or moved' : 'a slit or score changes colour'),
    ...faultAt(stray, 'a stray cut'),
  ];
}
