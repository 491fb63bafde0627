// Renders the listing's pictures in Chromium. Screenshots are the playground's canvas and the built panel.
import { type TestBrowser, startBrowser } from '../playground/driver/browser.js';
import { type Artwork, COLOURS, cover, icon } from './artwork.js';
import { INTER_CSS } from './lettering.js';
import { perform } from './perform.js';
import { SCENES, type Scene } from './scenes.js';

const ARTWORK = { 'icon.png': icon, 'cover.png': cover };
const LISTED = SCENES.filter(({ heading }) => heading);
const screenshotName = ({ name }: Scene, i: number): string => `screenshot-${i + 1}-${name}.png`;
export const PICTURE_NAMES = [...Object.keys(ARTWORK), ...LISTED.map(screenshotName)];

/** 1920 × 1080 pixels, at the largest scale that holds the whole panel. */
const SCREEN = { width: 1440, height: 810, deviceScaleFactor: 4 / 3, mobile: false };

/** Puts a heading in place of the playground's own controls, which are no part of the plugin. */
const STAGE_CSS = `${INTER_CSS}
  .toolbar, .layers, .launchers, .hint, .highlight, .file-notes, main text, [role='status'] { display: none; }
  body { grid-template: minmax(0, 1fr) / minmax(0, 1fr) auto; background: ${COLOURS.cream}; --ink: ${COLOURS.night}; }
  .figma-dark body { background: ${COLOURS.night}; --ink: ${COLOURS.cream}; }
  main { margin: 170px 24px 32px 40px; }
  aside { padding: 40px 56px 0 16px; overflow: visible; }
  body::before, body::after { position: fixed; left: 64px; color: var(--ink); }
  body::before { content: attr(data-title); top: 52px; font: 800 46px Listing; letter-spacing: -1.2px; }
  body::after { content: attr(data-caption); top: 116px; font: 500 21px Listing; opacity: 0.75; }`;

export async function render(browser: TestBrowser, { html, width, height }: Artwork): Promise<Uint8Array> {
  const page = await browser.blankPage();
  await page.setViewportSize({ width, height });
  await page.setContent(html);
  await page.evaluate(() => document.fonts.ready);
  return page.screenshot().finally(() => page.close());
}

async function screenshot(browser: TestBrowser, scene: Scene): Promise<Uint8Array> {
  const playground = await browser.open({ layers: scene.layers?.() ?? [], theme: scene.theme, storage: {} });
  const { page } = playground;
  // Playwright cannot change the pixel density of an open page.
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Emulation.setDeviceMetricsOverride', SCREEN);
  await page.addStyleTag({ content: STAGE_CSS });
  await page.evaluate((words) => void Object.assign(document.body.dataset, words), scene.heading);
  await perform(playground, scene);
  const { data } = await devtools.send('Page.captureScreenshot');
  await playground.close();
  return Buffer.from(data, 'base64');
}

export async function takePictures(write: (name: string, png: Uint8Array) => void): Promise<void> {
  const browser = await startBrowser();
  try {
    for (const [name, draw] of Object.entries(ARTWORK)) write(name, await render(browser, draw()));
    for (const [i, scene] of LISTED.entries()) write(screenshotName(scene, i), await screenshot(browser, scene));
  } finally {
    await browser.stop();
  }
}
