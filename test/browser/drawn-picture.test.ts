// The panel decodes an image itself where Figma's export would not do, and only a browser can decode a JPEG.
import { expect, test } from '@jest/globals';
import { picture } from '../../playground/figma/index.js';
import { usePanel } from './panel-support.js';

const open = usePanel();

test('a translucent JPEG is read without a write', async () => {
  const jpeg = await (
    await open()
  ).playground.page.evaluate(() => {
    const context = Object.assign(document.createElement('canvas'), { width: 64, height: 64 }).getContext('2d')!;
    context.fillStyle = 'white';
    context.fillRect(0, 0, 64, 64);
    context.fillStyle = 'red';
    context.fillRect(16, 16, 32, 32);
    return context.canvas.toDataURL('image/jpeg').split(',')[1];
  });
  const { playground, panel } = await open({ layers: [picture(jpeg, { name: 'Photo', opacity: 0.9 })] });
  await playground.select('Photo');
  await panel.getByText(/This picture has no transparency/).waitFor();
  expect(await playground.page.evaluate(() => window.playground.session.host.nodes.writes)).toEqual([]);
});
