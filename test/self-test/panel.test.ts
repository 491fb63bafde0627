import { expect, test } from '@jest/globals';
import { startBrowser } from '../../playground/driver/browser.js';
import { main, manifest, ui } from './plugin.js';

test('in a browser, the panel answers its probes and offers the report to copy', async () => {
  const browser = await startBrowser();
  try {
    const { panel, errors } = await browser.open({ plugin: { manifest, main, ui }, layers: [] });
    const report = panel.getByRole('textbox', { name: 'Report' });
    await report.evaluate(async (field: HTMLTextAreaElement) => {
      while (!field.value) await new Promise((resolve) => setTimeout(resolve, 50));
    });
    expect(await report.inputValue()).toMatch(
      /^Equidist self-test: (\d+) of \1 .*holds: The panel can start a worker/s,
    );
    await panel.getByRole('button', { name: 'Copy the report' }).click();
    const unselected = (field: HTMLTextAreaElement) => field.value.length - field.selectionEnd + field.selectionStart;
    expect([await report.evaluate(unselected), errors]).toEqual([0, []]);
  } finally {
    await browser.stop();
  }
});
