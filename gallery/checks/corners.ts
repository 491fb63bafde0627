// Rounded lettering: no corner is left, and the letters keep their form.
import { type Fault, faultAt } from '../job.js';
import { depthIn, distanceThrough, distanceTo, greatest, strokeWidth } from '../measure/distance.js';
import { Grid, not } from '../measure/grid.js';
import { turnsOf } from '../measure/lines.js';
import { type Mark, asAreas } from '../measure/marks.js';
import { linesOf } from '../measure/path.js';

/** As a share of the font's size: how far a crotch may fill, or a tip be cut back, before the letter looks changed. */
const RETREAT = { crotch: 0.07, tip: 0.1 };
/** As a share of the font's size: a narrower part of a crotch is a needle, which any rounding must fill. */
const NEEDLE = 0.015;
/** A junction is a blot when it is this many times as thick as the thickest place was. */
const BLOT = 1.35;
/** A corner is sharp if it turns by so many degrees between chords of this share of the stroke's width. */
const SHARP = { degrees: 60, chord: 1 / 50 };

export function cornerFaults(art: Mark[], made: Mark[], fontSize: number): Fault[] {
  if (made.length === 0) return [{ reason: 'no result' }];
  const grid = Grid.around(art);
  const [before, after] = [grid.mask(art), grid.mask(asAreas(made))];
  const [depthBefore, depthAfter] = [depthIn(grid, before), depthIn(grid, after)];
  const fromAfter = distanceTo(grid, after);
  const thickest = greatest(depthBefore);
  const [room, filled] = [distanceTo(grid, before), distanceThrough(grid, not(after), not(before))];
  const clogged = grid.worst((i) => (2 * room[i] > NEEDLE * fontSize ? filled[i] - RETREAT.crotch * fontSize : 0));
  const cut = grid.worst((i) => (before[i] ? fromAfter[i] - RETREAT.tip * fontSize : 0));
  const blot = grid.worst((i) => depthAfter[i] - BLOT * thickest - grid.cell);
  const chord = SHARP.chord * strokeWidth(before, depthBefore);
  const sharp = linesOf(made)
    .flatMap((loop) => turnsOf(loop, chord))
    .find(({ degrees }) => Math.abs(degrees) > SHARP.degrees);
  return [
    ...faultAt(clogged, 'a crotch fills in'),
    ...faultAt(blot, 'a junction blots'),
    ...faultAt(cut, 'a tip is cut off'),
    ...faultAt(sharp?.at, 'a corner stays sharp'),
  ];
}
