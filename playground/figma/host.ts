// The simulated Figma, as tests and the playground drive it: they play the user and the panel.
import { commandsOf, type Manifest } from './api/manifest.js';
import { membersOf } from './api/node-members.js';
import { Nodes, type Traffic } from './api/nodes.js';
import { type Editor, Run } from './api/run.js';
import { runBundle } from './api/sandbox.js';
import { Viewport } from './api/services.js';
import { type Clock, ManualClock } from './clock.js';
import type { Dynamic } from './dynamic.js';
import { loadLayers, type LayerSpec } from './model/load.js';
import { followMains } from './model/mirror.js';
import { Scene } from './model/scene.js';

export interface HostOptions {
  layers?: LayerSpec[];
  manifest?: Manifest;
  /** What `figma.clientStorage` holds at first. */
  storage?: Record<string, unknown>;
  editorType?: 'figma' | 'slides';
  /** By default, time passes only in `settled`. */
  clock?: Clock;
}

export interface Bundle {
  main: string;
  html: string;
}

export interface LaunchOptions {
  command?: string;
  /** Values of a quick action's parameters. With 'ask', the `run` event waits for `run.begin(values)`. */
  parameters?: Record<string, unknown> | 'ask';
}

export class Host implements Editor {
  readonly scene = new Scene(followMains);
  readonly editorType: string;
  readonly clock: Clock;
  readonly nodes: Nodes;
  readonly manifest: Manifest;
  readonly storage: Map<string, unknown>;
  readonly viewport = new Viewport(() => this.changed());
  /** What the plugin has posted to its panel. */
  readonly messages: Dynamic[] = [];
  readonly notifications: Editor['notifications'] = [];
  /** What the plugin's handlers and timers have thrown. */
  readonly errors: unknown[] = [];
  /** Called when the panel, the viewport or the notifications change. */
  readonly watchers = new Set<() => void>();
  /** A run is open from the start, so that a test can use `figma` with no bundle. */
  run: Run;

  onMessage = (message: unknown): void => void this.messages.push(message);
  onError = (error: unknown): void => void this.errors.push(error);
  readonly report = (error: unknown): void => this.onError(error);

  constructor({
    layers = [],
    manifest = {},
    storage = {},
    clock = new ManualClock(),
    editorType = 'figma',
  }: HostOptions = {}) {
    this.editorType = editorType;
    this.clock = clock;
    this.manifest = manifest;
    this.storage = new Map(Object.entries(storage));
    this.nodes = new Nodes(this.scene, manifest, membersOf, this.report);
    loadLayers(this.scene, this.scene.page, layers);
    this.scene.forgetHistory();
    this.run = new Run(this, '');
  }

  /** The `figma` global of the present run. */
  get figma(): Dynamic {
    return this.run.figma;
  }

  get undoSteps(): number {
    return this.scene.undoSteps;
  }

  /** Ends the present run and starts another, from a built bundle or from a function that is given `figma`. */
  launch(plugin: Bundle | ((figma: Dynamic) => void), { command, parameters }: LaunchOptions = {}): Run {
    const commands = commandsOf(this.manifest);
    const chosen = command ?? commands[0].command;
    const entry = commands.find((item) => item.command === chosen);
    const isRelaunch = this.manifest.relaunchButtons?.some((button) => button.command === chosen);
    if (!entry && !isRelaunch) throw new Error(`The manifest has no command "${chosen}"`);
    if (entry?.parameterOnly && !isRelaunch && !parameters) throw new Error(`"${entry.name}" needs its parameters`);
    if (this.manifest.editorType?.includes(this.editorType) === false)
      throw new Error(`The plugin is not for ${this.editorType}`);
    this.run.close();
    const run = (this.run = new Run(this, chosen));
    if (typeof plugin === 'function') plugin(run.figma);
    else runBundle(run, plugin.main, plugin.html);
    if (parameters !== 'ask') run.begin(parameters);
    return run;
  }

  /** The node with this id, or the first with this name. */
  node(idOrName: string): Dynamic {
    return this.nodes.wrap(this.scene.find(idOrName));
  }

  /** Adds a page that is not loaded yet, and returns its id. */
  addPage(layers: LayerSpec[] = []): string {
    const page = this.scene.addPage();
    loadLayers(this.scene, page, layers);
    this.scene.commitUndo();
    return page.id;
  }

  openPage(id: string): void {
    this.scene.openPage(this.scene.find(id));
  }

  select(...idsOrNames: string[]): void {
    this.scene.select(idsOrNames.map((key) => this.scene.find(key)));
  }

  /** Sends a message as the panel would, without the `pluginMessage` wrapper. */
  send(message: unknown): void {
    this.run.receive(message);
  }

  /** Makes the edits of `action` as the user would: as an undo step of their own. */
  edit(action: () => void): void {
    this.scene.commitUndo();
    action();
    this.scene.commitUndo();
  }

  /** Edits a style. `action` changes the layers that use it, which send no event of their own. */
  editStyle(action: () => void): void {
    this.edit(() => this.scene.quietly(action));
    this.run.announceStyleChange();
  }

  /** Edits a layer in a main component, and its counterparts in unlinked instances, which send no event of their own. */
  editComponent([main, ...counterparts]: string[], action: (node: Dynamic) => void): void {
    this.edit(() => {
      action(this.node(main));
      this.scene.quietly(() => counterparts.forEach((name) => action(this.node(name))));
    });
  }

  /** Gives what has crossed the sandbox since the last call. */
  takeTraffic(): Traffic {
    const { traffic } = this.nodes;
    this.nodes.traffic = { calls: 0, handles: 0, searches: [] };
    return traffic;
  }

  undo(): void {
    this.scene.undo();
  }

  /** Reading this property throws from now on. */
  failGetter(idOrName: string, property: string): void {
    this.nodes.failingGetters.add(`${this.scene.find(idOrName).id} ${property}`);
  }

  /** The n-th write from now throws, counting from 1: any setter, creation, insertion or removal. */
  failWrite(n: number): void {
    this.nodes.failingWrite = this.nodes.writes.length + n;
  }

  /** Lets time pass, waits for pending events and promises, and rethrows what the plugin's handlers have thrown. */
  async settled(milliseconds = 0): Promise<void> {
    await this.clock.pass(milliseconds);
    if (this.errors.length > 0) throw this.errors.splice(0)[0];
  }

  changed(): void {
    for (const watcher of this.watchers) watcher();
  }
}
