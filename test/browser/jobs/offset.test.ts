// What designers come to do by growing and shrinking artwork.
import { expect, test } from '@jest/globals';
import { iconSvg, word } from '../../support/art.js';
import { useJobs } from './job.js';
import { type Shot, not, rgb } from './shot.js';

const start = useJobs();
const WHITE = rgb('#ffffff');
/** Channels that differ by up to this are the same colour. */
const SAME = 3;

/** What was well inside the art is as it was, but for the seams between its colours, where what is behind shows. */
function expectArtUntouched(before: Shot, after: Shot) {
  const depths = before.distancesTo(not(before.ink()));
  const inner = before.where((i) => depths[i] * before.zoom > 2);
  expect(after.count((i) => inner[i] && after.off(i, before) > SAME) / before.count(inner)).toBeLessThan(0.02);
}

function expectSticker(before: Shot, after: Shot, border: number) {
  const sticker = after.where((i) => after.off(i, before) > 4 || before.off(i, before.page) > 4);
  const fromPage = after.distancesTo(not(sticker));
  expect([after.pieces(sticker), after.pieces(not(sticker))]).toEqual([1, 1]);
  expectArtUntouched(before, after);
  const art = before.ink();
  const fromArt = before.distancesTo(art);
  const slack = 2 / before.zoom + 0.03 * border;
  expect(after.count((i) => art[i] && fromPage[i] < border - slack)).toBe(0);
  expect(after.count((i) => fromArt[i] > slack && fromArt[i] < border - slack && after.off(i, WHITE) > SAME)).toBe(0);
  // A nick is a part of the page that a disc as wide as the border cannot reach.
  const fromSticker = after.distancesTo(sticker);
  const fromOpen = after.distancesTo(after.where((i) => fromSticker[i] >= border));
  expect(after.count((i) => !sticker[i] && fromOpen[i] > border + slack)).toBe(0);
  return { sticker, fromArt };
}

/** The pixels that are wrong for ink that has grown, or for a negative distance shrunk, by so many px. */
function misplaced(before: Shot, after: Shot, ink: string, distance: number) {
  const [was, is] = [before, after].map((shot) => (distance > 0 ? shot.painted(ink) : not(shot.painted(ink))));
  const distances = before.distancesTo(was);
  const [reach, slack] = [Math.abs(distance), 1.6 / before.zoom];
  expect(reach).toBeGreaterThan(2 * slack);
  return after.count((i) => (is[i] ? distances[i] > reach + slack : distances[i] < reach - slack));
}

const ART = [
  { theme: 'light', ink: '#1e1e1e', emoji: 'unicorn', cutOut: 'crab', line: 'bike', solid: 'cart', text: 'Magic' },
  {
    theme: 'dark',
    ink: '#f0e6d2',
    emoji: 'rocket',
    cutOut: 'cherries',
    line: 'calendar-check',
    solid: 'home-city',
    text: 'Lift off',
  },
];
/** The jobs take the themes by turns. JOB_ART='{"theme":"dark","ink":"#ffffff","emoji":"octopus"}' tries others. */
const artFor = (job: number) => ({ ...ART[job % 2], ...JSON.parse(process.env.JOB_ART ?? '{}') });

test('1: a sticker round a many-coloured emoji and a word', async () => {
  const { theme, emoji, text } = artFor(1);
  const job = await start('1-sticker', 1, theme, [
    word(text, 90, { fill: '#e0308a' }, { family: 'inter', weight: 800 }),
  ]);
  await job.openFile('Emoji.svg', iconSvg('fluent-emoji-flat', emoji, 240));
  await job.playground.edit('Emoji', { x: -120, y: -330 });
  await job.begin(text, 'Emoji');
  const before = await job.shot();
  await job.fromMenu('sticker');
  const made = await job.finish();
  expect(made).toMatchObject([{ index: 0, strokes: [] }]);
  expectSticker(before, await job.shot(), await job.lengthIn('Border'));
});

test('2: a sticker round a PNG with transparency', async () => {
  const { theme, cutOut } = artFor(2);
  const job = await start('2-picture', 1, theme);
  await job.openFile('Picture.png', await job.rasterise(iconSvg('fluent-emoji-flat', cutOut, 512)));
  await job.begin('Picture');
  const before = await job.shot();
  await job.fromMenu('sticker');
  const [made] = await job.finish();
  const border = await job.lengthIn('Border');
  const { sticker, fromArt } = expectSticker(before, await job.shot(), border);
  // Only the hollows of the picture are filled beyond the border.
  expect(before.count((i) => sticker[i] && fromArt[i] > 1.1 * border) / before.count(sticker)).toBeLessThan(0.12);
  expect(made.vertexCount).toBeLessThan(60);
});

test('3: a 24 px line icon, bolder by 0.25 px', async () => {
  const { theme, ink, line } = artFor(3);
  const job = await start('3-bolder', 1, theme);
  await job.openFile('Icon.svg', iconSvg('lucide', line, 24, ink));
  await job.begin('Icon');
  const before = await job.shot();
  await job.fromMenu('bolder');
  await job.finish();
  expect(misplaced(before, await job.shot(), ink, 0.25)).toBe(0);
});

test('4: a filled icon, lighter', async () => {
  const { theme, ink, solid } = artFor(4);
  const job = await start('4-lighter', 1, theme);
  await job.openFile('Icon.svg', iconSvg('mdi', solid, 24, ink));
  await job.begin('Icon');
  const before = await job.shot();
  await job.fromMenu('lighter');
  await job.finish();
  const distance = -(await job.lengthIn('Amount'));
  expect(distance).toBeLessThan(0);
  expect(misplaced(before, await job.shot(), ink, distance)).toBe(0);
  await job.playground.undo();
  const undone = await job.shot();
  expect(undone.count((i) => undone.off(i, before) > SAME)).toBe(0);
});

test('5: five rings round a word, from one colour to another', async () => {
  const { theme, ink, text } = artFor(5);
  const job = await start('5-rings', 5, theme, [word(text, 200, { fill: ink })]);
  await job.begin(text);
  const before = await job.shot();
  await job.fromMenu('rings');
  await job.type('Colour', 'ff5a36');
  await job.type('Last colour', '3a3ad6');
  const rings = (await job.finish()).reverse();
  const after = await job.shot();
  const colours = rings.map(({ fills: [{ color }] }) =>
    [color.r, color.g, color.b].map((value) => Math.round(255 * value)),
  );
  expect([colours[0], colours[4], new Set(colours.map(String)).size]).toEqual([rgb('#ff5a36'), rgb('#3a3ad6'), 5]);
  const step = (await job.lengthIn('Distance')) / 5;
  const fromArt = before.distancesTo(before.painted(ink));
  colours.forEach((expected, ring) => {
    const band = after.where((i) => Math.abs(fromArt[i] / step - ring - 0.5) < 0.2);
    expect(after.count(band)).toBeGreaterThan(1000);
    expect(after.count((i) => band[i] && after.off(i, expected) > SAME)).toBe(0);
  });
  expectArtUntouched(before, after);
});

test('6: an inline in script lettering', async () => {
  const { theme, ink, text } = artFor(6);
  const job = await start('6-inline', 1, theme, [word(text, 200, { fill: ink })]);
  await job.begin(text);
  const before = await job.shot();
  await job.fromMenu('inline');
  await job.finish();
  const after = await job.shot();
  const letters = before.painted(ink);
  const inline = after.where((i) => after.off(i, before) > 100);
  expect(after.count((i) => inline[i] && !letters[i])).toBe(0);
  // It leaves most of the letters as they were, and runs through nearly all of them.
  expect(after.count(inline) / after.count(letters)).toBeGreaterThan(0.15);
  expect(after.count(inline) / after.count(letters)).toBeLessThan(0.5);
  const [toInline, inset] = [after.distancesTo(inline), await job.lengthIn('Inset')];
  expect(after.count((i) => letters[i] && toInline[i] < 2 * inset) / after.count(letters)).toBeGreaterThan(0.9);
});

test('18: an inline, then a sticker, on one word', async () => {
  const { theme, ink, text } = artFor(18);
  const job = await start('18-both', 4, theme, [word(text, 200, { fill: ink })]);
  await job.begin(text);
  await job.fromMenu('inline');
  const [inline] = await job.finish();
  const before = await job.shot();
  await job.pickJob('Sticker');
  const [sticker, ...others] = await job.finish();
  expect(others).toEqual([]);
  expect(await job.playground.layerIds()).toEqual([sticker.id, (await job.playground.node(text)).id, inline.id]);
  expect(await job.playground.node(inline.id)).toMatchObject({ pagePath: inline.pagePath, fills: inline.fills });
  expectSticker(before, await job.shot(), await job.lengthIn('Border'));
});
