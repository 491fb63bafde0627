// One open page of the playground, as a user and as an observer.
import type { Frame, FrameLocator, Page } from 'playwright-core';
import type { Dynamic } from '../figma/dynamic.js';
import type { Box } from '../figma/geometry/matrix.js';
import type { LaunchOptions, LayerSpec } from '../figma/index.js';
import type { PlaygroundOptions } from '../page/session.js';
import type { Theme } from '../page/theme.js';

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
  fills: Dynamic;
  strokes: Dynamic;
  layoutPositioning: string;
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

  /** Waits for the first message from the present run's panel. */
  async panelLoaded(): Promise<void> {
    await this.page.waitForFunction(() => window.playground.session.host.run.heardFromPanel);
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
      window.playground.session.host.figma.currentPage.findAll().map((node: Dynamic) => node.id),
    );
  }

  /** Waits for layers that were not there at the last call, or when the document was opened. */
  async newLayers(): Promise<NodeReport[]> {
    await this.page.waitForFunction(
      (known) => window.playground.session.host.figma.currentPage.findOne((node: Dynamic) => !known.includes(node.id)),
      this.known,
    );
    const before = new Set(this.known);
    await this.rememberLayers();
    return Promise.all(this.known.filter((id) => !before.has(id)).map((id) => this.node(id)));
  }

  async rememberLayers(): Promise<void> {
    this.known = await this.layerIds();
  }

  /** Begins afresh, which is quicker than a new page. */
  async restart(options: PlaygroundOptions): Promise<void> {
    await this.page.mouse.move(0, 0);
    await this.page.evaluate((json) => window.playground.session.start(JSON.parse(json)), JSON.stringify(options));
    await this.rememberLayers();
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

  state(): Promise<{ undoSteps: number; notifications: string[]; storage: Record<string, Dynamic>; running: boolean }> {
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
