// One run of a plugin, from launch to close: the `figma` object and the panel that it shows.
import type { Clock } from '../clock.js';
import type { Dynamic } from '../dynamic.js';
import type { Point } from '../geometry/matrix.js';
import { MIXED, pageOf } from '../model/layer.js';
import type { Scene, SceneEvent } from '../model/scene.js';
import { creators } from './creators.js';
import { Emitter } from './emitter.js';
import type { Manifest } from './manifest.js';
import type { Nodes } from './nodes.js';
import { copyPlainData } from './plain-data.js';
import { clientStorage, createImage, imageByHash, type Viewport } from './services.js';
import { type Timers, timersOn } from './timers.js';

/** What a run needs from the editor, which outlasts it. */
export interface Editor {
  readonly scene: Scene;
  readonly editorType: string;
  readonly clock: Clock;
  readonly nodes: Nodes;
  readonly manifest: Manifest;
  readonly storage: Map<string, unknown>;
  readonly viewport: Viewport;
  readonly notifications: { text: string; error: boolean; button?: { action(): void } }[];
  readonly report: (error: unknown) => void;
  onMessage(message: unknown): void;
  changed(): void;
}

export interface Panel {
  html: string;
  title: string;
  width: number;
  height: number;
  visible: boolean;
  themeColors: boolean;
}

export interface Suggestions {
  suggestions: { name: string; data?: unknown }[];
  error?: string;
}

const MAX_NOTIFICATION_LENGTH = 100;
const MIN_PANEL_WIDTH = 70;
const EVENTS = ['selectionchange', 'currentpagechange', 'close', 'run', 'drop', 'documentchange', 'stylechange'];

export class Run {
  readonly figma: Dynamic;
  panel: Panel | undefined;
  closed = false;
  heardFromPanel = false;
  /** Timers and the like, to end with the run. */
  readonly cleanups: (() => void)[] = [];
  readonly timers: Timers;
  private readonly events: Emitter;
  private readonly uiEvents: Emitter;
  private readonly parameterEvents: Emitter;
  private pagesLoaded = false;

  constructor(
    private readonly host: Editor,
    readonly command: string,
  ) {
    this.timers = timersOn(host.clock, this.cleanups, host.report);
    this.events = new Emitter(EVENTS, host.report);
    this.uiEvents = new Emitter(['message'], host.report);
    this.parameterEvents = new Emitter(['input'], host.report);
    this.figma = this.makeFigma();
    host.scene.listeners.add(this.announce);
  }

  /** Sends the `run` event, which for a quick action comes once its parameters are entered. */
  begin(parameters?: Record<string, unknown>): void {
    this.events.emit('run', { command: this.command, parameters });
  }

  /** Types into a parameter of a quick action. */
  input(key: string, query: string, parameters: Record<string, unknown> = {}): Promise<Suggestions> {
    return new Promise((resolve) => {
      const result = {
        setSuggestions: (list: unknown[]) =>
          resolve({ suggestions: copyPlainData(list).map((s: unknown) => (typeof s === 'string' ? { name: s } : s)) }),
        setError: (error: string) => resolve({ suggestions: [], error }),
        setLoadingMessage: () => undefined,
      };
      this.parameterEvents.emit('input', { key, query, parameters, result });
    });
  }

  announceStyleChange(): void {
    this.events.emit('stylechange', { styleChanges: [] });
  }

  /** Delivers a message from the panel. */
  receive(message: unknown): void {
    const data = copyPlainData(message);
    if (this.closed) return;
    this.heardFromPanel = true;
    const { onmessage } = this.figma.ui;
    if (onmessage) this.uiEvents.call(onmessage, data, { origin: 'null' });
    this.uiEvents.emit('message', data, { origin: 'null' });
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    this.events.emit('close');
    const { scene, nodes } = this.host;
    scene.listeners.delete(this.announce);
    scene.commitUndo();
    for (const events of nodes.pageEvents.values()) events.clear();
    for (const cleanup of this.cleanups) cleanup();
    this.setPanel(undefined);
  }

  private announce = ({ changes, selectionChanged, pageChanged }: SceneEvent): void => {
    const { nodes } = this.host;
    if (pageChanged) this.events.emit('currentpagechange');
    if (selectionChanged) this.events.emit('selectionchange');
    if (changes.length === 0) return;
    const nodeChanges = changes.map(({ type, layer, properties }) => ({
      type,
      id: layer.id,
      origin: 'LOCAL',
      node: nodes.wrap(layer),
      ...(type === 'PROPERTY_CHANGE' && { properties }),
    }));
    for (const [page, events] of nodes.pageEvents) {
      const own = nodeChanges.filter((_, i) => pageOf(changes[i].layer) === page);
      if (own.length > 0) events.emit('nodechange', { nodeChanges: own });
    }
    this.events.emit('documentchange', { documentChanges: nodeChanges });
  };

  private setPanel(panel: Panel | undefined): void {
    this.panel = panel;
    this.host.changed();
  }

  private shownPanel(): Panel {
    if (!this.panel) throw new Error('No UI: call figma.showUI first');
    return this.panel;
  }

  private makeUi(): object {
    const { on, once, off } = this.uiEvents;
    return {
      on,
      once,
      off,
      onmessage: undefined,
      postMessage: (message: unknown) => {
        const data = copyPlainData(message);
        if (this.closed) return;
        this.shownPanel();
        this.host.onMessage(data);
      },
      show: () => this.setPanel({ ...this.shownPanel(), visible: true }),
      hide: () => this.setPanel({ ...this.shownPanel(), visible: false }),
      close: () => this.setPanel(undefined),
      resize: (width: number, height: number) => {
        if (![width, height].every((side) => Number.isInteger(side) && side >= 0)) {
          throw new Error('in resize: Expected whole numbers');
        }
        this.setPanel({ ...this.shownPanel(), width: Math.max(MIN_PANEL_WIDTH, width), height });
      },
    };
  }

  private makeViewport(): object {
    const { viewport, nodes } = this.host;
    return {
      get center(): Point {
        return { ...viewport.center };
      },
      set center(point: Point) {
        viewport.look(point, viewport.zoom);
      },
      get zoom(): number {
        return viewport.zoom;
      },
      set zoom(zoom: number) {
        viewport.look(viewport.center, zoom);
      },
      get bounds(): object {
        return viewport.bounds;
      },
      scrollAndZoomIntoView: (shown: unknown[]) => viewport.show(shown.map((node) => nodes.unwrap(node))),
    };
  }

  private makeFigma(): object {
    const { host, events } = this;
    const { scene, nodes } = host;
    const syncOnly = (name: string) => () => {
      throw new Error(`in ${name}: Cannot call with documentAccess: dynamic-page. Use figma.${name}Async instead.`);
    };
    const subscriber = (add: Emitter['once']) => (type: string, handler: () => void) => {
      if (type === 'documentchange' && !this.pagesLoaded) {
        throw new Error('Cannot register documentchange without calling figma.loadAllPagesAsync first.');
      }
      add(type, handler);
    };
    const notify = (text: unknown, { error = false, button }: Dynamic = {}): object => {
      if (typeof text !== 'string') throw new Error('in notify: Expected a string');
      host.notifications.push({ text: text.slice(0, MAX_NOTIFICATION_LENGTH), error, ...(button && { button }) });
      host.changed();
      return { cancel: () => undefined };
    };
    const { on, once, off } = this.parameterEvents;
    return Object.seal({
      apiVersion: '1.0.0',
      editorType: host.editorType,
      mode: 'default',
      pluginId: host.manifest.id,
      command: this.command,
      mixed: MIXED,
      get skipInvisibleInstanceChildren() {
        return nodes.skipsInvisible;
      },
      set skipInvisibleInstanceChildren(value: boolean) {
        nodes.skipsInvisible = value;
      },
      variables: {
        getVariableCollectionByIdAsync: async (id: string) =>
          [...scene.variables.values()].some(({ collectionId, remote }) => collectionId === id && !remote)
            ? { id }
            : null,
      },
      loadBrushesAsync: async (type: string) => void scene.brushes.add(type),
      root: nodes.wrap(scene.root),
      get currentPage() {
        return nodes.wrap(scene.page);
      },
      setCurrentPageAsync: async (node: unknown) => {
        const page = nodes.unwrap(node);
        if (page.type !== 'PAGE') throw new Error('in setCurrentPageAsync: Expected a page');
        if (page !== scene.page) scene.openPage(page);
      },
      ui: this.makeUi(),
      viewport: this.makeViewport(),
      clientStorage: clientStorage(host.storage),
      parameters: { on, once, off },
      on: subscriber(events.on),
      once: subscriber(events.once),
      off: events.off,
      notify,
      showUI: (html: string, options: Partial<Panel> = {}) => {
        const title = host.manifest.name ?? 'Plugin';
        this.setPanel({ title, width: 300, height: 200, visible: true, themeColors: false, ...options, html });
      },
      closePlugin: (message?: string) => {
        if (message !== undefined) notify(message);
        this.close();
      },
      commitUndo: () => scene.commitUndo(),
      triggerUndo: () => scene.undo(),
      getNodeById: syncOnly('getNodeById'),
      getStyleById: syncOnly('getStyleById'),
      getNodeByIdAsync: async (id: string) => {
        nodes.traffic.calls++;
        scene.settle();
        const layer = scene.layers.get(id);
        return layer && !layer.removed ? nodes.wrap(layer) : null;
      },
      loadAllPagesAsync: async () => void (this.pagesLoaded = true),
      ...creators(nodes, host.editorType),
      createImage: (bytes: unknown) => createImage(scene.images, bytes),
      getImageByHash: (hash: string) => imageByHash(scene.images, hash),
    });
  }
}
