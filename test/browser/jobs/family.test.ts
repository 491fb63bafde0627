// Giving a whole library of icons three weights.
import { expect, test } from '@jest/globals';
import { component, frame, instance, vector } from '../../../playground/figma/index.js';
import { useJobs } from './job.js';

const start = useJobs();
const COUNT = 300;
const GLYPHS = [
  'M 4 4 L 20 4 L 20 20 L 4 20 Z M 6 6 L 6 18 L 18 18 L 18 6 Z',
  'M 11 4 L 13 4 L 13 11 L 20 11 L 20 13 L 13 13 L 13 20 L 11 20 L 11 13 L 4 13 L 4 11 L 11 11 Z',
  'M 12 3 L 22 20 L 2 20 Z M 12 7 L 5.5 18 L 18.5 18 Z',
];
const icons = Array.from({ length: COUNT }, (_, i) =>
  component(
    { name: `icon ${i}`, x: 8 + 32 * (i % 10), y: 8 + 32 * Math.floor(i / 10), width: 24, height: 24, fill: null },
    [
      vector(GLYPHS[i % 3], {
        name: 'Vector',
        fill: '#1e1e1e',
        constraints: { horizontal: 'SCALE', vertical: 'SCALE' },
      }),
    ],
  ),
);
const LIBRARY = [
  frame({ name: 'Library', width: 328, height: 968, clipsContent: true }, icons),
  instance({ name: 'Large', main: 'icon 0', x: -200, width: 72, height: 72 }),
];

test('16: three weights for a library of 300 icon components', async () => {
  const job = await start('16-family', 2, 'light', LIBRARY);
  const { page } = job.playground;
  const inkOfInstance = async () => {
    await job.playground.select('Large');
    await job.frameSelection();
    await job.playground.select();
    const shot = await job.shot();
    return shot.count(shot.painted('#1e1e1e'));
  };
  const before = await inkOfInstance();
  await job.begin('Library');
  await job.fromMenu('family');
  await job.shows('Showing 3 of 300 icons.');
  await page.screenshot({ path: 'scratch/jobs/16-family-before.png' });
  await job.click('Apply');
  await job.panel.getByText('Added weights to “icon 0” and 299 more. There was no room').waitFor({ timeout: 60_000 });
  await job.frameSelection();
  await page.screenshot({ path: 'scratch/jobs/16-family-light.png' });
  const sets = await page.evaluate(() =>
    window.playground.session.host.figma.currentPage.children
      .filter(({ type }) => type === 'COMPONENT_SET')
      .map((set) => [set.name, set.children.map((variant) => variant.variantProperties.Weight)]),
  );
  expect(sets).toEqual(icons.map(({ name }) => [name, ['Light', 'Regular', 'Bold']]));
  expect(before).toBeGreaterThan(0);
  expect(await inkOfInstance()).toBe(before);
}, 120_000);
