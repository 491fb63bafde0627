// What designers come to do with corners, traces, lettering, blobs, gaps and surfaces.
import { expect, test } from '@jest/globals';
import { vector } from '../../../playground/figma/index.js';
import { iconPath, iconSvg, word } from '../../support/art.js';
import { roughened, withSlips } from '../../support/rough.js';
import { useJobs } from './job.js';
import { type Shot, not } from './shot.js';

const start = useJobs();
const INKS = { light: '#1e1e1e', dark: '#f0e6d2' };

const topology = (shot: Shot, ink: string) => [shot.pieces(shot.painted(ink)), shot.pieces(not(shot.painted(ink)))];

/** The furthest that ink of either shot is from ink of the other, in px. */
function furthestApart(a: Shot, b: Shot, ink: string) {
  const [one, other] = [a, b].map((shot) => shot.painted(ink));
  const from = (flags, to) => a.distancesTo(to).reduce((most, d, i) => (flags[i] ? Math.max(most, d) : most), 0);
  return Math.max(from(one, other), from(other, one));
}

test.each([
  ['light', 400],
  ['dark', 800],
] as const)('7: the corners of a word are rounded (%s, weight %d)', async (theme, weight) => {
  const ink = INKS[theme];
  const job = await start('7-corners', 1, theme, [word('Kite', 180, { fill: ink }, { family: 'inter', weight })]);
  await job.begin('Kite');
  const before = await job.shot();
  await job.fromMenu('round-corners');
  await job.finish();
  const after = await job.shot();
  expect(topology(after, ink)).toEqual(topology(before, ink));
  // A right angle gives up 0.41 radii, and the radius is several px.
  expect(furthestApart(before, after, ink)).toBeGreaterThan(2);
  expect(after.count(after.painted(ink)) / before.count(before.painted(ink))).toBeCloseTo(0.98, 1);
});

test('8: a rough trace is cleaned up', async () => {
  const clean = iconPath('mdi', 'home-heart').pathData;
  const job = await start('8-trace', 1, 'light', [vector(roughened(clean), { name: 'Trace', fill: INKS.light })]);
  await job.begin('Trace');
  const before = await job.shot();
  await job.fromMenu('clean-up');
  const [made] = await job.finish();
  const after = await job.shot();
  expect(made.vertexCount).toBeLessThan(22);
  expect(topology(after, INKS.light)).toEqual(topology(before, INKS.light));
  expect(furthestApart(before, after, INKS.light)).toBeLessThan(3.5);
});

test('9: outlined lettering goes back to strokes', async () => {
  const job = await start('9-strokes', 1, 'dark', [
    word('kraxt', 180, { fill: INKS.dark }, { family: 'inter', weight: 400 }),
  ]);
  await job.begin('kraxt');
  await job.fromMenu('centreline');
  const before = await job.shot();
  await job.finish();
  const after = await job.shot();
  const drawn = after.where((i) => after.off(i, before) > 60);
  expect(after.pieces(drawn)).toBe(5);
  // A hook would take the pen's whole radius of 7.7 px out past a corner. Thin joints are overdrawn by half that.
  const [fromLetters, fromStrokes] = [before.painted(INKS.dark), drawn].map((flags) => before.distancesTo(flags));
  expect(after.count((i) => drawn[i] && fromLetters[i] > 5)).toBe(0);
  expect(after.count((i) => fromLetters[i] === 0 && fromStrokes[i] > 14)).toBe(0);
});

test('10: a blob behind a logo, 12 px clear of it', async () => {
  const job = await start('10-blob', 3, 'light');
  await job.openFile('Logo.svg', iconSvg('mdi', 'slack', 240, '#000000'));
  await job.begin('Logo');
  const before = await job.shot();
  await job.fromMenu('blob');
  await job.typeAtOnce('12');
  await job.finish();
  const after = await job.shot();
  const [logo, page] = [before.painted('#000000'), not(after.ink())];
  const fromPage = after.distancesTo(page);
  const clearance = fromPage.reduce((least, d, i) => (logo[i] ? Math.min(least, d) : least), Infinity);
  expect(clearance).toBeGreaterThan(11.5);
  expect(clearance).toBeLessThan(15);
  expect([after.pieces(not(page)), after.pieces(page)]).toEqual([1, 1]);
  expect(after.count((i) => logo[i] && after.off(i, [0, 0, 0]) > 128)).toBeLessThan(0.02 * before.count(logo));
});

test('11: the gaps in a line drawing are closed', async () => {
  const drawing = withSlips(iconPath('lucide', 'warehouse').pathData, 1.2);
  const look = { name: 'Sketch', stroke: INKS.dark, strokeWeight: 1, fill: null };
  const job = await start('11-gaps', 2, 'dark', [vector(drawing, look)]);
  await job.begin('Sketch');
  const before = await job.shot();
  await job.fromMenu('close-gaps');
  await job.finish();
  const after = await job.shot();
  // The wall, the door with its three panels, and the page.
  expect(before.pieces(not(before.ink()))).toBeLessThan(5);
  expect([after.pieces(after.ink()), after.pieces(not(after.ink()))]).toEqual([1, 5]);
});

const HOUSE = [
  'M 0 100 C 1 140 -1 170 1 198 M -5 202 C 60 200 140 203 207 200 M 200 196 C 201 160 199 130 200 104',
  'M -14 110 C 30 70 60 40 97 4 M 102 3 C 140 40 180 76 214 112 M 4 100 C 70 102 130 98 195 101',
  'M 80 197 L 80 140 C 80 125 120 125 120 140 L 120 206',
].join(' ');

test('11: a house with gaps of 3 to 7 px is closed at once', async () => {
  const look = { name: 'House', stroke: INKS.light, strokeWeight: 1, fill: null };
  const job = await start('11-house', 1, 'light', [vector(HOUSE, look)]);
  await job.begin('House');
  await job.fromMenu('close-gaps');
  await job.finish();
  const after = await job.shot();
  // The roof, the wall, the door and the page.
  expect([after.pieces(after.ink()), after.pieces(not(after.ink()))]).toEqual([1, 4]);
});

test('11: a wider gap is offered, and closed with one click', async () => {
  const box = 'M 2 0 L 198 0 M 200 2 L 200 200 L 109 200 M 91 200 L 0 200 L 0 2';
  const look = { name: 'Box', stroke: INKS.light, strokeWeight: 1, fill: null };
  const job = await start('11-offer', 2, 'light', [vector(box, look)]);
  await job.begin('Box');
  await job.fromMenu('close-gaps');
  await job.playground.page.screenshot({ path: 'scratch/jobs/11-offered.png' });
  await job.click('1 more up to 19 px');
  await job.finish();
  const after = await job.shot();
  expect([after.pieces(after.ink()), after.pieces(not(after.ink()))]).toEqual([1, 2]);
});

test('13: a shaded sphere', async () => {
  const job = await start('13-sphere', 2, 'light');
  await job.fromMenu('plot');
  await job.pick('Plot', 'Surface');
  const made = await job.finish();
  await job.frameSelection();
  const shot = await job.shot();
  expect(made.reduce((sum, { vertexCount }) => sum + vertexCount, 0)).toBeLessThan(70);
  expect(shot.count((i) => shot.off(i, [0xf2, 0x48, 0x22]) < 60)).toBe(0);
  // Only a disc has as much area as the largest disc within it.
  const ball = shot.ink();
  const radius =
    shot.distancesTo(not(ball)).reduce((most, d) => (d < Infinity ? Math.max(most, d) : most), 0) * shot.zoom;
  expect(shot.count(ball) / (Math.PI * radius ** 2)).toBeCloseTo(1, 1);
});
