// Drives the playground, and so the built plugin, in Chromium. Build first: `node build.mjs --plugin`.
//
//   const browser = await startBrowser(); // in beforeAll, with browser.stop() in afterAll
//   const playground = await browser.open({ layers: [rectangle({ name: 'Card' })], theme: 'dark' });
//   await playground.select('Card');
//   await playground.panel.getByRole('button', { name: 'Apply' }).click();
//   const [made] = await playground.newLayers();
import { spawn } from 'node:child_process';
import { statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium, type Frame, type FrameLocator, type Page } from 'playwright-core';
import type { Manifest } from '../host/api/manifest.js';
import type { Box } from '../host/geometry/matrix.js';
import type { LaunchOptions, LayerSpec } from '../host/index.js';
import type { PlaygroundOptions } from '../host/playground/session.js';
import type { Theme } from '../host/playground/theme.js';

const BROWSER_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];
const USUAL_PLACES = [
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];
/** Long enough for a busy two-core machine. */
const TIMEOUT_MILLISECONDS = 20_000;

export function findChromium(env: NodeJS.ProcessEnv = process.env): string {
  const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  const onPath = BROWSER_NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const given = env.CHROMIUM_PATH;
  const found = (given ? [given] : [...onPath, ...USUAL_PLACES, chromium.executablePath()]).find(isFile);
  if (found) return found;
  throw new Error(
    `${given ? `CHROMIUM_PATH is "${given}", which is no file.` : 'The browser tests need Chromium, and none is on PATH.'} ` +
      'Install one ("apt-get install chromium" or "npx playwright-core install chromium"), ' +
      'or set CHROMIUM_PATH to a Chromium or Chrome executable.',
  );
}

/** Runs the server of `npm start`. */
export function startServer(port = 0): Promise<{ url: string; stop: () => void }> {
  const script = fileURLToPath(new URL('../../test/host/serve.mjs', import.meta.url));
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

interface NodeReport {
  id: string;
  name: string;
  type: string;
  parent: { id: string; name: string; type: string };
  /** Among its siblings, from the bottom. */
  index: number;
  /** The drawing, and its tight bounds, in page coordinates. */
  pagePath: string;
  bounds: Box;
  /** Of a vector's network. */
  vertexCount?: number;
  fills: any;
  strokes: any;
  layoutPositioning: string;
}

export interface OpenOptions extends PlaygroundOptions {
  /** In place of the built plugin, for tests of the host itself. */
  plugin?: { manifest: Manifest; main: string; ui: string };
}

export class Playground {
  /** Uncaught errors and console errors of the page, the panel and the main script. */
  readonly errors: string[] = [];
  /** Follows the panel across relaunches. */
  readonly panel: FrameLocator;
  private known: string[] = [];

  constructor(readonly page: Page) {
    this.panel = page.frameLocator('iframe');
  }

  /** The panel's present frame, for `evaluate`. */
  async frame(): Promise<Frame> {
    await this.panel.locator('body').waitFor({ state: 'attached' });
    return this.page.mainFrame().childFrames()[0];
  }

  select(...idsOrNames: string[]): Promise<void> {
    return this.page.evaluate((keys) => window.playground.session.host.select(...keys), idsOrNames);
  }

  async selection(): Promise<NodeReport[]> {
    const ids = await this.page.evaluate(() => window.playground.session.host.scene.selection.map(({ id }) => id));
    return Promise.all(ids.map((id) => this.node(id)));
  }

  node(idOrName: string): Promise<NodeReport> {
    return this.page.evaluate((key) => {
      const { session, pageBounds, pagePath } = window.playground;
      const node = session.host.node(key);
      const { id, name, type, parent, layoutPositioning } = node;
      const paints = (value: unknown): unknown => (typeof value === 'symbol' ? 'mixed' : value);
      return {
        id,
        name,
        type,
        layoutPositioning,
        parent: { id: parent.id, name: parent.name, type: parent.type },
        index: parent.children.indexOf(node),
        pagePath: pagePath(node),
        bounds: pageBounds(node),
        vertexCount: node.vectorNetwork?.vertices.length,
        fills: paints(node.fills),
        strokes: paints(node.strokes),
      };
    }, idOrName);
  }

  /** The ids of every layer on the page, each parent before its children, bottom first. */
  layerIds(): Promise<string[]> {
    return this.page.evaluate(() =>
      window.playground.session.host.figma.currentPage.findAll().map((node: any) => node.id),
    );
  }

  /** Waits for layers that were not there at the last call, or when the document was opened. */
  async newLayers(): Promise<NodeReport[]> {
    await this.page.waitForFunction(
      (known) => window.playground.session.host.figma.currentPage.findOne((node: any) => !known.includes(node.id)),
      this.known,
    );
    const before = new Set(this.known);
    await this.rememberLayers();
    return Promise.all(this.known.filter((id) => !before.has(id)).map((id) => this.node(id)));
  }

  async rememberLayers(): Promise<void> {
    this.known = await this.layerIds();
  }

  /** Opens another document and runs the plugin in it. Saved settings carry over. */
  async load(layers: LayerSpec[]): Promise<void> {
    await this.page.evaluate((json) => window.playground.session.open(JSON.parse(json)), JSON.stringify(layers));
    await this.rememberLayers();
    await this.launch();
  }

  /** Closes the plugin and runs it again. */
  launch(options?: LaunchOptions): Promise<void> {
    return this.page.evaluate((given) => void window.playground.session.launch(given), options);
  }

  /** Sets properties of a layer, as an edit by the user. */
  edit(idOrName: string, properties: Record<string, unknown>): Promise<void> {
    return this.page.evaluate(
      ([key, values]) => {
        const { host } = window.playground.session;
        host.edit(() => Object.assign(host.node(key), values));
      },
      [idOrName, properties] as const,
    );
  }

  setTheme(theme: Theme): Promise<void> {
    return this.page.evaluate((chosen) => window.playground.session.set({ theme: chosen }), theme);
  }

  undo(): Promise<void> {
    return this.page.evaluate(() => window.playground.session.host.undo());
  }

  failWrite(n: number): Promise<void> {
    return this.page.evaluate((count) => window.playground.session.host.failWrite(count), n);
  }

  state(): Promise<{ undoSteps: number; notifications: string[]; storage: Record<string, any>; running: boolean }> {
    return this.page.evaluate(() => {
      const { undoSteps, notifications, storage, run } = window.playground.session.host;
      const texts = notifications.map(({ text }) => text);
      return { undoSteps, notifications: texts, storage: Object.fromEntries(storage), running: !run.closed };
    });
  }

  close(): Promise<void> {
    return this.page.close();
  }
}

export interface TestBrowser {
  /** A new page with the plugin running. With no `layers`, it has the sample artwork, and the logo is selected. */
  open(options?: OpenOptions): Promise<Playground>;
  stop(): Promise<void>;
}

export async function startBrowser(): Promise<TestBrowser> {
  const executablePath = findChromium();
  const server = await startServer();
  const browser = await chromium
    .launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] })
    .catch((error) => {
      server.stop();
      throw error;
    });
  return {
    async open({ plugin, ...options } = {}) {
      const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
      page.setDefaultTimeout(TIMEOUT_MILLISECONDS);
      const playground = new Playground(page);
      page.on('pageerror', (error) => playground.errors.push(String(error)));
      page.on('console', (message) => {
        const isRefusal = options.refuseWorkers && message.text().includes('worker-src');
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
    async stop() {
      server.stop();
      await browser.close();
    },
  };
}
