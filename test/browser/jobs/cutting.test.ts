// Artwork on its way to a cutter, and artwork that came in a filled frame.
import { expect, test } from '@jest/globals';
import DxfParser from 'dxf-parser';
import { readFileSync } from 'node:fs';
import { ellipse, frame, vector } from '../../../playground/figma/index.js';
import { plainPath } from '../../support/path-data.js';
import { circle, rectangle } from '../../support/paths.js';
import { useJobs } from './job.js';

const start = useJobs();

test('a part with a hole is made up for the kerf, and saved as DXF', async () => {
  const plate = vector(plainPath(rectangle(0, 0, 144, 72) + circle(36, 36, 18)), {
    name: 'Plate',
    fill: null,
    stroke: '#1e1e1e',
  });
  const job = await start('kerf', 2, 'light', [plate]);
  await job.begin('Plate');
  await job.fromMenu('cut-line');
  await job.finish();
  const [download] = await Promise.all([job.playground.page.waitForEvent('download'), job.click('Save DXF')]);
  const { entities } = new (DxfParser as any)().parseSync(readFileSync(await download.path(), 'utf8'));
  const [hole, part] = entities.map(({ vertices }) => vertices).sort((a, b) => a.length - b.length);
  expect(Math.max(...part.map(({ x }) => x))).toBeCloseTo(50.8 + 0.2, 2);
  for (const { x, y } of hole) expect(Math.hypot(x - 12.8, y - 12.8)).toBeCloseTo(6.35 - 0.1, 1);
});

test('one click takes the contents of a filled frame in its place', async () => {
  const dot = ellipse({ name: 'Dot', x: 70, y: 70, width: 60, height: 60, fill: '#f2664f' });
  const job = await start('contents', 2, 'dark', [
    frame({ name: 'Card', width: 200, height: 200, fill: '#26324b' }, [dot]),
  ]);
  await job.begin('Card');
  await job.playground.page.screenshot({ path: 'scratch/jobs/contents-before.png' });
  await job.click('Use contents');
  await job.button('Use contents').waitFor({ state: 'detached' });
  const [made] = await job.finish();
  expect(made.name).toMatch(/^Dot offset/);
});
