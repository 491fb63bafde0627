// Drives the playground, and so the built plugin, in Chromium. Build first: `node build.mjs --plugin`.
//
//   const browser = await startBrowser(); // in beforeAll, with browser.stop() in afterAll
//   const playground = await browser.open({ layers: [rectangle({ name: 'Card' })], theme: 'dark' });
//   await playground.select('Card');
//   await playground.panel.getByRole('button', { name: 'Apply' }).click();
//   const [made] = await playground.newLayers();
import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { type Page, chromium } from 'playwright-core';
import type { Manifest } from '../figma/api/manifest.js';
import type { PlaygroundOptions } from '../page/session.js';
import { provideChromium } from './chromium.js';
import { Playground } from './playground.js';

/** Long enough for a busy two-core machine. */
const TIMEOUT_MILLISECONDS = 20_000;

/** Parts of the browser that cost seconds at each start, such as its address bar's pages, or that use the network. */
const UNUSED_FEATURES =
  `WebUIOmniboxPopup WebUIOmniboxAimPopup WebUIOmniboxFullPopup InitialWebUI AimEnabled PaintHolding
  OptimizationHints MediaRouter NetworkTimeServiceQuerying PreconnectToSearch`.split(/\s+/);

/** The panel's frame stays in its page's process: a process of its own for each run doubles the time of a test. */
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-site-isolation-trials',
  `--disable-features=${UNUSED_FEATURES}`,
];

/** Runs the server of `npm start`. */
export function startServer(port = 0): Promise<{ url: string; stop: () => void }> {
  const script = fileURLToPath(new URL('../../playground/serve.mjs', import.meta.url));
  const server = spawn(process.execPath, [script], { env: { ...process.env, PORT: String(port) } });
  let output = '';
  return new Promise((resolve, reject) => {
    server.stderr.on('data', (chunk) => (output += chunk));
    server.stdout.on('data', (chunk) => {
      const url = /http:\S+\/(?= )/.exec((output += chunk))?.[0];
      if (url) resolve({ url, stop: () => void server.kill() });
    });
    server.on('close', () => reject(new Error(`The playground's server stopped: ${output}`)));
  });
}

export interface OpenOptions extends PlaygroundOptions {
  /** In place of the built plugin, for tests of the host itself. */
  plugin?: { manifest: Manifest; main: string; ui: string };
}

export interface TestBrowser {
  /** A new page with the plugin running. With no `layers`, it has the sample artwork, and the logo is selected. */
  open(options?: OpenOptions): Promise<Playground>;
  blankPage(): Promise<Page>;
  stop(): Promise<void>;
}

export async function startBrowser(): Promise<TestBrowser> {
  const executablePath = provideChromium();
  const server = await startServer();
  const browser = await chromium.launch({ executablePath, args: FLAGS }).catch((error) => {
    server.stop();
    throw error;
  });
  // A blank page keeps one window open for all the others. A new window costs a third of the time to open a page.
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 } });
  await context.newPage();
  return {
    async open({ plugin, ...options } = {}) {
      const page = await context.newPage();
      page.setDefaultTimeout(TIMEOUT_MILLISECONDS);
      const playground = new Playground(page);
      page.on('pageerror', (error) => playground.errors.push(String(error)));
      page.on('console', (message) => {
        const isRefusal = message.text().includes("worker-src 'none'");
        if (message.type() === 'error' && !isRefusal) playground.errors.push(message.text());
      });
      for (const [name, content] of Object.entries(plugin ?? {})) {
        const body = typeof content === 'string' ? content : JSON.stringify(content);
        await page.route(`${server.url}plugin/${name}`, (route) => route.fulfill({ body }));
      }
      await page.addInitScript(`if (window === top) window.playgroundOptions = ${JSON.stringify(options)};`);
      await page.goto(server.url);
      await page
        .waitForFunction(() => window.playground)
        .catch((cause) => {
          throw new Error(`The playground did not start: ${playground.errors.join('\n')}`, { cause });
        });
      await playground.rememberLayers();
      return playground;
    },
    blankPage: () => context.newPage(),
    async stop() {
      server.stop();
      await browser.close();
    },
  };
}
