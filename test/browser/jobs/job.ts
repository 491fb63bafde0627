// A designer at work in a fresh install: actions are counted, and the canvas is judged by its pixels.
import { expect } from '@jest/globals';
import { usePanel } from '../panel-support.js';
import { Shot } from './shot.js';

/** Each job leaves a picture of the whole playground here. */
const PICTURES = 'scratch/jobs';
/** In pixels: the side of the middle part of the canvas, which is judged. */
const SIDE = 560;
const BARE_CANVAS = '.highlight, .hint, .toast, .file-notes, main text { display: none }';

/** Gives a function that begins a job with a budget of actions. */
export function useJobs() {
  const open = usePanel();
  return async (name: string, budget: number, theme: 'light' | 'dark', layers = []) => {
    const app = await open({ layers, theme, storage: {} });
    const { playground, panel } = app;
    const { page } = playground;
    let actions = 0;
    const act = (action: () => Promise<unknown>) => {
      expect(++actions).toBeLessThanOrEqual(budget);
      return action();
    };
    const atRest = () => panel.locator('footer[data-work=idle] .primary:enabled').waitFor();
    const frameSelection = () =>
      page.evaluate(() => {
        const { session } = window.playground;
        session.zoomTo(session.host.scene.selection);
        session.zoomBy(0.5);
      });
    return {
      ...app,
      /** Opening and selecting the art are free. */
      async openFile(file: string, content: string | Buffer) {
        await page
          .locator('input[type=file]')
          .setInputFiles({ name: file, mimeType: 'image/*', buffer: Buffer.from(content) });
        await playground.newLayers();
      },
      /** Selects the art, and frames it with room round it. */
      async begin(...names: string[]) {
        await playground.select(...names);
        await frameSelection();
        await atRest();
      },
      frameSelection,
      /** Opening a job from the menu is free too. */
      async fromMenu(command: string) {
        await app.runCommand(command);
        await atRest();
        await (await playground.frame()).waitForFunction(() => document.hasFocus());
      },
      /** A click on the picker, and one on a tile. */
      async pickJob(label: string) {
        await act(() => app.opener.click());
        await act(() => app.tile(label).click());
        await atRest();
      },
      /** A typed value, in the field that has the focus. */
      typeAtOnce: (text: string) => act(() => page.keyboard.type(text)),
      click: (label: string) => act(() => app.button(label).click()),
      pick: (group: string, label: string) => act(() => app.choose(group, label)),
      /** A click into the field, and a typed value. */
      async type(label: string, text: string) {
        await act(() => panel.getByRole('textbox', { name: label, exact: true }).click());
        await act(() => page.keyboard.type(text));
      },
      /** Presses Enter, and gives the new vectors. */
      async finish() {
        await act(() => page.keyboard.press('Enter'));
        const made = await playground.newLayers();
        await panel.locator('.live').waitFor();
        await atRest();
        await page.screenshot({ path: `${PICTURES}/${name}-${theme}.png`, style: BARE_CANVAS });
        return made.filter(({ type }) => type === 'VECTOR');
      },
      async shot() {
        const zoom = await page.evaluate(() => window.playground.session.host.viewport.zoom);
        const box = await page.locator('body > main').boundingBox();
        const clip = {
          x: Math.round(box.x + (box.width - SIDE) / 2),
          y: Math.round(box.y + (box.height - SIDE) / 2),
          width: SIDE,
          height: SIDE,
        };
        return new Shot(await page.screenshot({ clip, style: BARE_CANVAS }), zoom);
      },
      /** An SVG file as a PNG file, clear where it is not painted. */
      async rasterise(svg: string, background = 'transparent') {
        const url = await page.evaluate(
          async ([text, ground]) => {
            const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(text)}` });
            await image.decode();
            const canvas = Object.assign(document.createElement('canvas'), {
              width: image.width,
              height: image.height,
            });
            const context = Object.assign(canvas.getContext('2d'), { fillStyle: ground });
            context.fillRect(0, 0, image.width, image.height);
            context.drawImage(image, 0, 0);
            return canvas.toDataURL();
          },
          [svg, background],
        );
        return Buffer.from(url.split(',')[1], 'base64');
      },
    };
  };
}
