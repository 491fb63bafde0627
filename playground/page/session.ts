// The playground's state, and what a user can do to it.
import { type Manifest, commandsOf } from '../figma/api/manifest.js';
import type { Run } from '../figma/api/run.js';
import { REAL_TIME } from '../figma/clock.js';
import type { Point } from '../figma/geometry/matrix.js';
import { Host, type Bundle, type LaunchOptions } from '../figma/host.js';
import { copy } from '../figma/model/components.js';
import { insert, moveOnPage, remove } from '../figma/model/edits.js';
import { absoluteBox, isInInstance, type Layer } from '../figma/model/layer.js';
import { loadLayers, type LayerSpec } from '../figma/model/load.js';
import { solid } from '../figma/model/properties.js';
import { FIRST_SELECTION, SAMPLE } from './sample.js';
import { CANVAS_COLOURS, type Theme } from './theme.js';

/** Tests set `window.playgroundOptions` to this before the page loads. */
export interface PlaygroundOptions {
  layers?: LayerSpec[];
  storage?: Record<string, unknown>;
  theme?: Theme;
  /** Workers in the panel fail through `onerror`. */
  refuseWorkers?: boolean;
}

interface Toast {
  text: string;
  error: boolean;
}

/** What was skipped in a file, or why it was refused. It stays until it is dismissed. */
export interface FileNote {
  title: string;
  lines: string[];
  error: boolean;
}

/** Long enough to read a hundred characters. */
const TOAST_MILLISECONDS = 4000;
/** In px: far enough that a duplicate can be told from its original. */
const DUPLICATE_STEP = 10;
/** In px: room between added artwork and the rest, so that their offsets stay apart. */
const ADDED_GAP = 100;

/** The first call acts at once. A plugin that writes hundreds of layers would otherwise wait for as many drawings. */
function oncePerFrame(action: () => void): () => void {
  let calls = 0;
  return () => {
    if (calls++ > 0) return;
    action();
    requestAnimationFrame(() => {
      if (calls > 1) action();
      calls = 0;
    });
  };
}

export class Session {
  host!: Host;
  options: PlaygroundOptions = {};
  theme: Theme = 'light';
  toast: Toast | undefined;
  fileNotes: FileNote[] = [];
  quickActionsOpen = false;
  /** Counts runs, so that each gets a fresh frame. */
  runNumber = 0;
  /** Set by the panel's frame, which takes the messages that wait in `host.messages`. */
  deliver = (): void => undefined;

  constructor(
    readonly manifest: Manifest,
    private readonly bundle: Bundle,
    readonly redraw: () => void,
  ) {}

  /** Begins afresh, as a reload does, with the plugin's first command running. */
  start(options: PlaygroundOptions): void {
    this.options = options;
    const theme = options.theme ?? (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light');
    this.set({ theme, quickActionsOpen: false, toast: undefined, fileNotes: [] });
    this.open(options.layers ?? SAMPLE, options.storage ?? {});
    if (!options.layers) this.host.select(FIRST_SELECTION);
    const first = commandsOf(this.manifest).find(({ parameterOnly }) => !parameterOnly);
    if (first) this.launch({ command: first.command });
  }

  /** Opens a document with the plugin closed. By default, saved settings carry over. */
  open(layers: LayerSpec[], storage = Object.fromEntries(this.host.storage)): void {
    const previous: Host | undefined = this.host;
    previous?.run.close();
    const host = (this.host = new Host({ layers, manifest: this.manifest, storage, clock: REAL_TIME }));
    if (previous) host.viewport.size = previous.viewport.size;
    host.run.close();
    this.paintPage();
    host.onError = (error) => {
      this.say(`The plugin failed: ${error}`, true);
      reportError(error);
    };
    host.onMessage = (message) => {
      host.messages.push(message);
      this.deliver();
    };
    let shown = 0;
    host.watchers.add(() => {
      for (const { text, error } of host.notifications.slice(shown)) this.say(text, error);
      shown = host.notifications.length;
      this.redraw();
    });
    host.scene.listeners.add(oncePerFrame(this.redraw));
    this.zoomTo(host.scene.page.children);
    this.redraw();
  }

  launch(options?: LaunchOptions): Run {
    this.runNumber++;
    this.deliver = () => undefined;
    this.host.run.close();
    this.host.messages.length = 0;
    try {
      this.host.launch(this.bundle, options);
    } catch (error) {
      this.host.report(error);
    }
    return this.host.run;
  }

  set(fields: Partial<Pick<Session, 'theme' | 'quickActionsOpen' | 'toast' | 'fileNotes'>>): void {
    Object.assign(this, fields);
    if (fields.theme && this.host) this.paintPage();
    this.redraw();
  }

  say(text: string, error = false): void {
    const toast = { text, error };
    this.set({ toast });
    setTimeout(() => this.toast === toast && this.set({ toast: undefined }), TOAST_MILLISECONDS);
  }

  choose(layer: Layer, toggle: boolean): void {
    const { scene } = this.host;
    const others = scene.selection.filter((each) => each !== layer);
    scene.select(!toggle ? [layer] : others.length < scene.selection.length ? others : [...others, layer]);
  }

  move(step: Point): void {
    for (const layer of this.editable()) moveOnPage(this.host.scene, layer, step);
  }

  /** Puts a layer to the right of everything else, and selects and shows it. */
  add(spec: LayerSpec): void {
    const { scene } = this.host;
    const right = scene.page.children.map(absoluteBox).reduce((most, { x, width }) => Math.max(most, x + width), 0);
    this.host.edit(() => {
      const [added] = loadLayers(scene, scene.page, [{ ...spec, x: Math.ceil(right) + ADDED_GAP }]);
      scene.select([added]);
      this.zoomTo([added]);
    });
  }

  deleteSelection(): void {
    this.host.edit(() => this.editable().forEach((layer) => remove(this.host.scene, layer)));
  }

  duplicate(): void {
    const { scene } = this.host;
    this.host.edit(() => {
      const twins = this.editable().map((layer) => {
        const twin = copy(scene, layer);
        insert(scene, layer.parent!, layer.parent!.children.indexOf(layer) + 1, twin);
        moveOnPage(scene, twin, { x: DUPLICATE_STEP, y: DUPLICATE_STEP });
        return twin;
      });
      if (twins.length > 0) scene.select(twins);
    });
  }

  zoomTo(layers: readonly Layer[]): void {
    this.host.viewport.show(layers);
  }

  zoomBy(factor: number, about: Point = this.host.viewport.center): void {
    const { viewport } = this.host;
    const { center, zoom } = viewport;
    viewport.look(center, zoom * factor);
    const kept = zoom / viewport.zoom;
    viewport.look(
      { x: about.x + (center.x - about.x) * kept, y: about.y + (center.y - about.y) * kept },
      viewport.zoom,
    );
  }

  /** The page has the colour of a new file in this theme. That is no edit, so it makes no undo step. */
  private paintPage(): void {
    const { page } = this.host.scene;
    page.props = { ...page.props, backgrounds: [solid(CANVAS_COLOURS[this.theme])] };
  }

  private editable(): Layer[] {
    const { selection } = this.host.scene;
    if (selection.some(isInInstance)) this.say('Layers inside an instance cannot be moved, copied or deleted.');
    return selection.filter((layer) => !isInInstance(layer));
  }
}
