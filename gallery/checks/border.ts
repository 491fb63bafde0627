// Stickers and blobs: one smooth piece behind the art, at a distance from it.
import { type Fault, type Made, faultAt, unless } from '../job.js';
import { distanceTo } from '../measure/distance.js';
import { Grid } from '../measure/grid.js';
import { turnsOf } from '../measure/lines.js';
import type { Mark } from '../measure/marks.js';
import { linesOf } from '../measure/path.js';
import { backdropFaults, coloursOf, groundFaults, lightness, suitFaults } from './colour.js';
import { ANY_INK } from './offset.js';

/** Turns are taken between chords of this share of the distance. A round join then turns by 14°. */
const CHORD = 1 / 4;
/** In degrees between those chords: a corner that the eye sees, and a bulge that must have art behind it. */
const [CORNER, BULGE] = [35, 8];
/** The share by which a border may be wider or narrower than its distance without looking uneven. */
const UNEVEN = 0.1;
/** In Oklab lightness: art this pale would be lost on white, so its border may have another colour. */
const PALE = 0.85;
/** A blob's nearest point may be this many times its padding away. */
const LOOSEST = 1.25;

function onePieceFaults(made: Made[]): Fault[] {
  if (made.length !== 1) return [{ reason: `${made.length} layers, not one` }];
  const [{ fill, behind, opacity = 1 }] = made;
  return [
    ...unless(Boolean(fill) && behind && opacity === 1, 'not an opaque fill behind the art'),
    ...unless(linesOf(made).length === 1, 'has holes or separate pieces'),
  ];
}

/** `blur` is how far, in px, the art's own edge is in doubt. */
export function stickerFaults(art: Mark[], made: Made[], distance: number, blur = 0): Fault[] {
  const faults = onePieceFaults(made);
  if (faults.length > 0) return faults;
  const grid = Grid.around([...art, ...made]);
  const away = distanceTo(grid, grid.mask(art, blur > 0 ? 0.5 : ANY_INK));
  const area = grid.mask(made);
  const slack = grid.slack + blur + UNEVEN * distance;
  const turns = turnsOf(linesOf(made)[0], CHORD * distance);
  const narrow = grid.worst((i) => (area[i] ? 0 : distance - slack - away[i]));
  const spike = turns.find(
    ({ at, degrees }) => degrees > CORNER || (degrees > BULGE && away[grid.index(at)] > distance + slack),
  );
  const isWhite = made[0].fill === '#ffffff' || coloursOf(art).main.some((colour) => lightness(colour) > PALE);
  return [
    ...unless(isWhite, `${made[0].fill}, not white`),
    ...faultAt(narrow, 'the border is too narrow'),
    ...faultAt(turns.find(({ degrees }) => degrees < -CORNER)?.at, 'a nick'),
    ...faultAt(spike?.at, 'a spike or bulge'),
  ];
}

export function blobFaults(art: Mark[], made: Made[], padding: number, backdrop: string): Fault[] {
  const faults = onePieceFaults(made);
  if (faults.length > 0) return faults;
  const grid = Grid.around([...art, ...made]);
  const away = distanceTo(grid, grid.mask(art, ANY_INK));
  const area = grid.mask(made);
  const nearest = away.reduce((least, value, i) => (area[i] ? least : Math.min(least, value)), Infinity);
  const isClear = nearest >= padding - grid.slack && nearest <= LOOSEST * padding + grid.slack;
  const corner = turnsOf(linesOf(made)[0], CHORD * padding).find(({ degrees }) => Math.abs(degrees) > CORNER);
  return [
    ...unless(isClear, `${nearest.toFixed(1)} px clear, not ${padding}`),
    ...faultAt(corner?.at, 'a corner'),
    ...suitFaults(made[0].fill!, art),
    ...groundFaults(made[0].fill!, art),
    ...backdropFaults(made[0].fill!, backdrop),
  ];
}
