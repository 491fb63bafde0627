// Does a scene's job with the built plugin.
import type { FrameLocator } from 'playwright-core';
import type { Playground } from '../playground/driver/playground.js';
import type { Action, Scene } from './scenes.js';

function act(panel: FrameLocator, action: Action): Promise<void> {
  if ('field' in action) return panel.getByRole('textbox', { name: action.field, exact: true }).fill(action.type);
  return panel
    .getByRole('radiogroup', { name: action.row, exact: true })
    .getByRole('radio', { name: action.choose, exact: true })
    .check();
}

const atRest = (panel: FrameLocator): Promise<void> => panel.locator('footer[data-work=idle]').waitFor();

/** Selects the scene's artwork and opens its job. */
export async function begin(playground: Playground, { command, file }: Scene): Promise<void> {
  const { page, panel } = playground;
  if (file) {
    const buffer = Buffer.from(file());
    await page.locator('input[type=file]').setInputFiles({ name: 'Artwork.svg', mimeType: 'image/svg+xml', buffer });
    await playground.newLayers();
  }
  await playground.select(...(file ? ['Artwork'] : await playground.layerIds()));
  await playground.launch({ command });
  await atRest(panel);
}

/** Leaves the result selected and in view, with its settings in the panel. */
export async function perform(playground: Playground, scene: Scene): Promise<void> {
  const { page, panel } = playground;
  const { name, command, actions = [] } = scene;
  await begin(playground, scene);
  for (const action of actions) {
    await act(panel, action);
    await atRest(panel);
  }
  await panel.getByRole('button', { name: 'Apply', exact: true }).click();
  await playground.newLayers();
  // Afresh, so that the panel shows the result's settings and not the news of adding it.
  await playground.launch({ command });
  await panel.getByRole('button', { name: 'Update', exact: true }).waitFor();
  await atRest(panel);
  await panel.locator('body').evaluate(() => (document.activeElement as HTMLElement | null)?.blur());
  await page.mouse.move(0, 0);
  await page.evaluate(async () => {
    const { session } = window.playground;
    session.zoomTo(session.host.scene.page.children);
    session.zoomBy(0.85);
    await document.fonts.ready;
    await new Promise(requestAnimationFrame);
  });
  if (playground.errors.length > 0) throw new Error(`The picture “${name}” failed: ${playground.errors[0]}`);
}
