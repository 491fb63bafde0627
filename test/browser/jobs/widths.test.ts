// Lines whose width varies, pens that are not round, and lettering at another weight.
import { expect, test } from '@jest/globals';
import { ellipse, vector } from '../../../playground/figma/index.js';
import { word } from '../../support/art.js';
import { useJobs } from './job.js';

const start = useJobs();
const INKS = { light: '#1e1e1e', dark: '#f0e6d2' };
const path = (data, stroke) => vector(data, { name: 'Path', fill: null, stroke, strokeWeight: 3 });

test.each(['light', 'dark'] as const)('12: a tapered brush line runs along a path (%s)', async (theme) => {
  const job = await start('12-taper', 1, theme, [path('M 0 100 C 60 -60 140 220 300 20', INKS[theme])]);
  await job.begin('Path');
  await job.fromMenu('taper');
  const [made] = await job.finish();
  const shot = await job.shot();
  expect(shot.pieces(shot.painted(INKS[theme]))).toBe(1);
  expect(made.vertexCount).toBeLessThanOrEqual(16);
  // Its points are the path's own ends, and nothing lies beyond them.
  expect(made.bounds.width).toBeCloseTo(300, 0);
});

test('stops are added, moved and removed, by keyboard and by pointer', async () => {
  const job = await start('stops', 9, 'light', [path('M 0 0 L 240 0', INKS.light)]);
  const {
    panel,
    playground: { page },
  } = job;
  await job.begin('Path');
  await job.fromMenu('taper');
  await panel.getByText('More options').click();
  const stops = async () =>
    (await panel.getByLabel('Stops', { exact: true }).inputValue())
      .split(' ')
      .map((stop) => stop.split(':').map(Number));
  const second = panel.getByRole('application', { name: /^Stop 2/ });
  await job.button('Add a stop after stop 1').press('Space');
  expect((await stops())[1]).toEqual([25, 75]);
  await second.press('Shift+ArrowRight');
  await second.press('ArrowUp');
  const [along, width] = (await stops())[1];
  expect([along > 26, width > 76]).toEqual([true, true]);
  await page.screenshot({ path: 'scratch/jobs/stops.png' });
  await second.press('Delete');
  expect(await stops()).toEqual([
    [0, 0],
    [50, 100],
    [100, 0],
  ]);
  await second.hover();
  await page.mouse.down();
  const box = await second.boundingBox();
  await page.mouse.move(box.x - 40, box.y + box.height / 2);
  await page.mouse.up();
  expect((await stops())[1][0]).toBeLessThan(40);
  await second.dblclick();
  expect(await stops()).toHaveLength(2);
});

test('a link beside the distance makes a shape wider and hardly taller', async () => {
  const job = await start('pen', 5, 'light', [ellipse({ name: 'Dot', width: 100, height: 100, fill: INKS.light })]);
  await job.begin('Dot');
  await job.typeAtOnce('6');
  await job.click('Separate distances across and down');
  await job.type('Down', '0.5');
  const [made] = await job.finish();
  expect([made.bounds.width, made.bounds.height]).toEqual([expect.closeTo(112, 1), expect.closeTo(101, 1)]);
});

test('script lettering is redrawn lighter, and keeps its letters', async () => {
  const job = await start('weight', 4, 'dark', [
    word('Hand', 120, { fill: INKS.dark }, { family: 'pacifico', weight: 400 }),
  ]);
  await job.begin('Hand');
  await job.fromMenu('centreline');
  const before = await job.shot();
  await job.pick('Make', 'Widths');
  await job.type('Boldness', '60');
  await job.finish();
  const after = await job.shot();
  expect(after.pieces(after.painted(INKS.dark))).toBe(before.pieces(before.painted(INKS.dark)));
  expect(after.count(after.painted(INKS.dark)) / before.count(before.painted(INKS.dark))).toBeCloseTo(0.6, 1);
});
