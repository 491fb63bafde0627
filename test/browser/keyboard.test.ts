import { expect, test } from '@jest/globals';
import { component, ellipse, vector } from '../../playground/figma/index.js';
import { GROUPS } from '../../tools/common/tool.js';
import { TOOLS } from '../../tools/index.js';
import { CARD, usePanel } from './panel-support.js';

const open = usePanel();
const DISC = ellipse({ name: 'Disc', x: 150, y: 40, width: 70, height: 70, fill: '#0000ff' });
/** Its ends stop just short of each other, so there is a gap to close. */
const HOOK = vector('M 0.3 0 L 60 0 L 60 40 L 0 40 L 0 0.3', { name: 'Hook', x: 100, y: 130, stroke: '#000000' });
const ICON = component({ name: 'Icon', x: 200, y: 130, width: 24, height: 24 }, [
  ellipse({ x: 4, y: 4, width: 16, height: 16 }),
]);
const SELECTED = { 'close-gaps': ['Hook'], family: ['Icon'] };
/** More presses than any tool has controls. */
const MAX_PRESSES = 40;

test.each(Object.keys(GROUPS))(
  'each %s job is reached and applied by keyboard, with every stop named and ringed',
  async (group) => {
    const { playground, panel } = await open({ layers: [CARD, DISC, HOOK, ICON] });
    const { keyboard } = playground.page;
    const frame = await playground.frame();
    const stop = (selector, text) =>
      frame.evaluate(
        ([css, words]) => {
          const element = document.activeElement as HTMLInputElement;
          const [own, field] = [element, element.closest('.number') ?? element].map((each) => getComputedStyle(each));
          return {
            isWanted: element.matches(css) && element.textContent.includes(words),
            name: element.ariaLabel ?? (element.labels?.[0] ?? element).textContent,
            ringed: field.outlineStyle !== 'none' || own.getPropertyValue('--ring') !== '',
          };
        },
        [selector, text],
      );
    const pressUntil = async (key, selector, text = '') => {
      for (let presses = 0, at = await stop(selector, text); !at.isWanted; presses++) {
        expect(presses).toBeLessThan(MAX_PRESSES);
        await keyboard.press(key);
        at = await stop(selector, text);
        expect(at).toMatchObject({ name: expect.stringMatching(/\w/), ringed: true });
      }
    };

    // The stops change while work runs, and no stop has a ring until the browser has handed the frame its focus.
    const atRest = async () => {
      await panel.locator('footer[data-work=idle] .primary:enabled').waitFor();
      await frame.waitForFunction(() => document.hasFocus());
    };

    for (const { id, label } of TOOLS.filter((tool) => tool.group === group)) {
      await playground.select(...(SELECTED[id] ?? ['Card', 'Disc']));
      await panel.locator('.live').waitFor({ state: 'detached' });
      await panel.locator('footer[data-work=idle]').waitFor();
      await frame.waitForFunction(() => document.hasFocus());
      await pressUntil('Shift+Tab', '.opener');
      await keyboard.press('Space');
      await panel.locator('#jobs button:focus').waitFor();
      await pressUntil('ArrowRight', '#jobs button', label);
      await keyboard.press('Enter');
      await panel.getByRole('region', { name: `${label} settings` }).waitFor();
      await atRest();
      if (await panel.locator('summary').count()) {
        await pressUntil('Tab', 'summary');
        await keyboard.press('Enter');
        await panel.locator('details[open]').waitFor();
      }
      await pressUntil('Tab', '.primary');
      await pressUntil('Shift+Tab', '.controls input');
      await keyboard.press('Enter');
      const layers = await playground.newLayers();
      // A family's results are Weight's, and lie in the variants of the set that is left selected.
      const made = id === 'family' ? layers.find(({ type }) => type === 'VECTOR') : layers[0];
      const record = await playground.page.evaluate(
        (key) => window.playground.session.host.node(key).getPluginData('live'),
        made.id,
      );
      expect(JSON.parse(record).tool).toBe(id === 'family' ? 'weight' : id);
      await (id === 'family' ? panel.getByText('Added weights to') : panel.locator('.live')).waitFor();
      // Some jobs hide their source, which the next one needs.
      await playground.undo();
    }
  },
);

test('a tool that is opened from the menu has its first field in focus', async () => {
  const { playground, panel } = await open();
  await playground.select('Card');
  await playground.launch({ command: 'clean-up' });
  await panel.locator('[aria-label=Within]:focus').waitFor();
  await playground.page.keyboard.type('2\n');
  expect(await playground.newLayers()).toMatchObject([{ name: 'Card', type: 'VECTOR' }]);
});

test('when the button in focus goes, focus passes to Apply and is not lost', async () => {
  const { playground, panel, button } = await open();
  const frame = await playground.frame();
  await frame.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (job) {
      Object.assign(window, { release: () => postMessage.call(this, job) });
    };
  });
  await playground.select('Card');
  await button('Cancel').waitFor();
  await button('Cancel').focus();
  await frame.waitForFunction(() => 'release' in window);
  await frame.evaluate(() => (window as any).release());
  await panel.locator('footer[data-work=idle] .primary:focus').waitFor();
});

test('Ctrl+Z undoes the result just after Apply, and only the typing while an edit is pending', async () => {
  const { playground, panel, distance } = await open();
  const { keyboard } = playground.page;
  const layers = () => playground.page.evaluate(() => window.playground.session.host.scene.page.children.length);
  await playground.select('Card');
  await distance.click();
  await keyboard.type('12\n');
  await panel.locator('.live').waitFor();
  await keyboard.type('5');
  await keyboard.press('Control+z');
  expect([await distance.inputValue(), await layers()]).toEqual([expect.not.stringContaining('5'), 2]);
  await playground.select('Card');
  await panel.locator('.live').waitFor({ state: 'detached' });
  await distance.click();
  await keyboard.type('4\n');
  await panel.locator('.live').waitFor();
  expect(await layers()).toBe(3);
  await keyboard.press('Control+z');
  await panel.locator('.live').waitFor({ state: 'detached' });
  expect(await layers()).toBe(2);
});

test('the hidden panel of a quick action leaves the keyboard to the command bar', async () => {
  const { playground } = await open();
  const { page } = playground;
  await playground.select('Card');
  await page.getByRole('button', { name: 'Quick actions' }).click();
  await page.keyboard.type('Offset');
  await page.keyboard.press('Tab');
  await page.keyboard.type('3');
  await page.getByRole('option', { name: /^3/ }).first().waitFor();
  await (await playground.frame()).waitForFunction(() => document.querySelector('input'));
  await page.keyboard.type(' mm');
  expect(await page.getByRole('combobox', { name: 'Distance' }).inputValue()).toBe('3 mm');
});
