import { afterAll, afterEach, beforeAll, expect } from '@jest/globals';
import { type OpenOptions, type TestBrowser, startBrowser } from '../../playground/driver/browser.js';
import type { Playground } from '../../playground/driver/playground.js';
import { rectangle } from '../../playground/figma/index.js';
import { jobOf } from '../../tools/commands.js';
import { loadSettings, storeSettings } from '../../tools/common/settings.js';
import { TOOLS } from '../../tools/index.js';
import { OFFSET_SCHEMA } from '../../tools/offset/tool.js';

export const CARD = rectangle({ name: 'Card', x: 100, y: 50, width: 80, height: 40, fill: '#ff0000' });

/** A fresh install but for the distance, so that results have round sizes. */
const values = { ...loadSettings(OFFSET_SCHEMA, undefined), distance: 8 };
const STORAGE = { 'settings/offset': { version: 1, settings: storeSettings(values) } };

/** Gives a function that opens the panel. The tests of a file share a page, which must have had no errors after each. */
export function usePanel() {
  let browser: TestBrowser;
  let playground: Playground;
  beforeAll(async () => void (browser = await startBrowser()));
  afterAll(() => browser?.stop());
  afterEach(() => expect(playground.errors.splice(0)).toEqual([]));
  return async (options: OpenOptions = {}) => {
    if (playground) await playground.restart({ layers: [CARD], storage: STORAGE, ...options });
    else playground = await browser.open({ layers: [CARD], storage: STORAGE, ...options });
    const { panel } = playground;
    await panel.getByText('Select a shape, text, picture or group to offset.').waitFor();
    const opener = panel.getByRole('button', { name: /^Job: / });
    const tile = (name: string) => panel.locator('#jobs').getByRole('button', { name, exact: true });
    return {
      opener,
      tile,
      /** Chooses a job in the picker. */
      async switchTo(name: string) {
        await opener.click();
        await tile(name).click();
        await panel.getByRole('region', { name: `${name} settings` }).waitFor();
      },
      /** Opens a job afresh, as Figma's menu does. */
      async runCommand(command: string) {
        await (await playground.frame()).evaluate(() => document.body.replaceChildren());
        await playground.launch({ command });
        await panel.getByRole('button', { name: `Job: ${jobOf(TOOLS, command).tool.label}` }).waitFor();
      },
      /** The length that a field shows, whether typed or automatic. */
      async lengthIn(name: string) {
        const field = panel.getByRole('textbox', { name, exact: true });
        return Number((await field.inputValue()) || /\((.+)\)/.exec(await field.getAttribute('placeholder'))[1]);
      },
      playground,
      panel,
      distance: panel.getByRole('textbox', { name: 'Distance', exact: true }),
      button: (name: string) => panel.getByRole('button', { name, exact: true }),
      choose: (group: string, name: string) => panel.getByRole('radiogroup', { name: group }).getByLabel(name).check(),
      /** Waits until the work is done and the panel shows this text. */
      shows: (text: string | RegExp) => panel.locator('footer[data-work=idle]').getByText(text).waitFor(),
    };
  };
}

export function expectBounds({ bounds }, x: number, y: number, width: number, height: number) {
  const near = (value: number) => expect.closeTo(value, 2);
  expect(bounds).toMatchObject({ x: near(x), y: near(y), width: near(width), height: near(height) });
}
