import { expect, test } from '@jest/globals';
import { frame, vector } from '../../../playground/figma/index.js';
import { iconPaths } from '../../support/art.js';
import { plainPath } from '../../support/path-data.js';
import { usePanel } from '../panel-support.js';

const open = usePanel();

test('14: 500 icons are offset at once, while the editor draws and the panel shows progress', async () => {
  const icons = iconPaths('mdi', 500).map(({ name, pathData }, i) =>
    vector(plainPath(pathData, 0.1, 40 * (i % 25), 40 * Math.floor(i / 25)), { name, fill: '#1e1e1e' }),
  );
  const { playground, panel, button } = await open({
    layers: [frame({ name: 'Sheet', width: 1000, height: 800 }, icons)],
    storage: {},
  });
  const { page } = playground;
  await playground.select(...icons.map(({ name }) => name));
  await panel.locator('footer[data-work=idle] .primary:enabled').waitFor();
  await page.evaluate(() => {
    const sheet = window.playground.session.host.scene.find('Sheet');
    const counts = Object.assign(window, { counts: new Set() }).counts;
    const note = () => void (counts.add(sheet.children.length).has(1000) || requestAnimationFrame(note));
    note();
  });
  // The job's one action.
  await button('Apply').click();
  await panel.locator('progress[value]').waitFor();
  await panel.locator('.live').waitFor();
  await page.waitForFunction(() => (window as any).counts.has(1000));
  // Frames that were drawn with some of the results written.
  expect(await page.evaluate(() => (window as any).counts.size - 2)).toBeGreaterThan(1);
  await page.screenshot({ path: 'scratch/jobs/500-icons.png' });
});
