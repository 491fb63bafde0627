// What designers come to do with a scanned drawing.
import { expect, test } from '@jest/globals';
import { vector } from '../../../playground/figma/index.js';
import { useJobs } from './job.js';
import { not } from './shot.js';

const start = useJobs();
const INK = '#203a8f';
const SCAN = `<svg xmlns="http://www.w3.org/2000/svg" width="300" height="300">
  <g fill="none" stroke="${INK}" stroke-width="8" stroke-linecap="round">
    <circle cx="150" cy="150" r="110"/><path d="M 95 170 Q 150 240 205 170 M 115 100 V 125 M 185 100 V 125"/>
  </g>
  <g fill="${INK}"><circle cx="20" cy="30" r="1.4"/><circle cx="150" cy="150" r="1.4"/></g>
</svg>`;

async function withScan(name: string, command: string, budget: number) {
  const job = await start(name, budget, 'light');
  await job.openFile('Scan.png', await job.rasterise(SCAN, '#f1ece0'));
  await job.begin('Scan');
  await job.fromMenu(command);
  return job;
}

test('19: a scanned line drawing becomes strokes in the colour of its ink', async () => {
  const job = await withScan('19-scan', 'centreline', 1);
  const [made, ...others] = await job.finish();
  expect(others).toEqual([]);
  expect(made.vertexCount).toBeLessThan(35);
  expect(parseFloat(await job.panel.getByLabel('Stroke weight').textContent())).toBeCloseTo(8, 0);
  // Beyond the job, to see the strokes alone.
  await job.panel.getByLabel('Hide the original').check();
  await job.panel.locator('footer[data-work=idle] .primary:enabled').click();
  await job.button('Show original').waitFor();
  const shot = await job.shot();
  // The face, two eyes and the mouth, with no speck.
  expect([shot.pieces(shot.painted(INK)), shot.pieces(not(shot.painted(INK)))]).toEqual([4, 2]);
  expect(shot.count((i) => shot.off(i, [0xf1, 0xec, 0xe0]) < 3)).toBe(0);
});

test('a scan is cleaned up into a shape in the colour of its ink', async () => {
  const job = await withScan('19-clean-up', 'clean-up', 1);
  await job.finish();
  const shot = await job.shot();
  expect([shot.pieces(shot.painted(INK)), shot.pieces(not(shot.painted(INK)))]).toEqual([4, 2]);
});

test('the Result row follows a weight that is typed', async () => {
  const job = await start('9-weight', 3, 'light', [
    vector('M 0 0 L 200 0 L 200 60 L 130 60 L 130 160 L 70 160 L 70 60 L 0 60 Z', { name: 'Tee', fill: '#0b6bcb' }),
  ]);
  await job.begin('Tee');
  await job.fromMenu('centreline');
  const result = job.panel.getByLabel('Stroke weight');
  expect(await result.textContent()).toBe('60 px');
  await job.playground.page.screenshot({ path: 'scratch/jobs/9-spine.png' });
  await job.type('Weight', '3');
  await job.finish();
  expect(await result.textContent()).toBe('3 px');
});
