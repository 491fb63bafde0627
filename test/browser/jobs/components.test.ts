// What designers come to do to icons in components and frames.
import { expect, test } from '@jest/globals';
import { component, instance, vector } from '../../../playground/figma/index.js';
import { iconSvg } from '../../support/art.js';
import { EdgeSet, edgesOf } from '../../support/edge-set.js';
import { flatten } from '../../support/flatten.js';
import { useJobs } from './job.js';

const start = useJobs();
const INK = '#1e1e1e';
const SCALE = { horizontal: 'SCALE', vertical: 'SCALE' };

/** A square band 2 px wide, from 4 to 20, and an instance of it three times as large. */
const LIBRARY = [
  component({ name: 'box', width: 24, height: 24, fill: null }, [
    vector('M 4 4 L 20 4 L 20 20 L 4 20 Z M 6 6 L 6 18 L 18 18 L 18 6 Z', {
      name: 'Vector',
      fill: INK,
      constraints: SCALE,
    }),
  ]),
  instance({ name: 'Large', main: 'box', x: 200, width: 72, height: 72 }),
];

test('15: the weight of an icon component, in an instance of another size', async () => {
  const job = await start('15-component', 1, 'light', LIBRARY);
  /** In px: the band's area over the length of its middle line. */
  const widthInInstance = async () => {
    await job.playground.select('Large');
    await job.frameSelection();
    await job.playground.select();
    const shot = await job.shot();
    const ink = shot.painted(INK);
    expect(shot.pieces(ink)).toBe(1);
    return shot.count(ink) / shot.zoom ** 2 / (3 * 4 * 14);
  };
  expect(await widthInInstance()).toBeCloseTo(6, 0);
  await job.begin('box');
  await job.fromMenu('lighter');
  const [made] = await job.finish();
  const amount = await job.lengthIn('Amount');
  await job.shows('Replaced “Vector”.');
  expect(made).toMatchObject({ name: 'Vector', parent: { name: 'box', type: 'COMPONENT' } });
  expect(amount).toBeGreaterThan(0.15);
  expect(Math.abs((await widthInInstance()) - 3 * (2 - 2 * amount))).toBeLessThan(0.25);
});

test('on an instance, a button leads to the main component, where the job can be done', async () => {
  const job = await start('15-instance', 2, 'light', LIBRARY);
  await job.begin('box');
  await job.fromMenu('bolder');
  await job.playground.select('box', 'Large');
  await job.shows(/main component is the place/);
  await job.shows(/^\d+ nodes/);
  await job.panel.locator('footer').screenshot({ path: 'scratch/jobs/15-mixed-footer.png' });
  // The button leaves the summary its one line.
  expect((await job.panel.locator('.readout').boundingBox()).height).toBe(24);
  await job.playground.select('Large');
  await job.panel.locator('.summary:empty').waitFor({ state: 'attached' });
  await job.shows(/main component is the place/);
  await job.panel.locator('footer').screenshot({ path: 'scratch/jobs/15-instance-footer.png' });
  expect(await job.button('Apply').isDisabled()).toBe(true);
  await job.click('Go to main component');
  await job.button('Go to main component').waitFor({ state: 'detached' });
  expect(await job.playground.selection()).toMatchObject([{ name: 'box' }]);
  const [made] = await job.finish();
  expect(made.parent.name).toBe('box');
});

test('17: the strokes of a line icon, outlined for an icon font', async () => {
  const job = await start('17-outline-strokes', 1, 'light');
  await job.openFile('Icon.svg', iconSvg('lucide', 'calendar-check', 24, INK));
  await job.begin('Icon');
  const before = await job.shot();
  await job.fromMenu('outline-strokes');
  const made = await job.finish();
  await job.shows(/^Replaced /);
  expect(made).toMatchObject([{ strokes: [], fills: [{ type: 'SOLID' }] }]);
  const shown = await job.playground.page.evaluate(() => {
    const isShown = (node) => !node || (node.visible !== false && isShown(node.parent));
    const icon = window.playground.session.host.figma.currentPage.children[0];
    return icon.findAll((node) => !node.children && isShown(node)).map(({ id }) => id);
  });
  expect(shown).toEqual([made[0].id]);

  await job.playground.select('Icon');
  const [was, is] = [before, await job.shot()].map((shot) => shot.painted(INK));
  expect(before.count((i) => was[i] !== is[i]) / before.count(was)).toBeLessThan(0.01);
  const edges = new EdgeSet(edgesOf(flatten(made[0].pagePath, 0.01), true));
  const { x, y } = made[0].bounds;
  const windings = Array.from({ length: 100 ** 2 }, (_, i) =>
    Math.abs(edges.winding(x + 0.013 + 0.23 * (i % 100), y + 0.013 + 0.23 * Math.floor(i / 100))),
  );
  expect(new Set(windings)).toEqual(new Set([0, 1]));
});
