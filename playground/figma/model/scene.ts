// The document: its layers, the selection, the undo history and the record of what changed.
import { IDENTITY } from '../geometry/matrix.js';
import { descendants, pageOf, type Layer } from './layer.js';
import { propertyTable } from './properties.js';
import type { Variable } from './variables.js';

interface Change {
  type: 'CREATE' | 'DELETE' | 'PROPERTY_CHANGE';
  layer: Layer;
  properties: string[];
}

export interface SceneEvent {
  changes: Change[];
  selectionChanged: boolean;
  pageChanged: boolean;
}

/** Each touched layer with the fields that it had before the step. */
interface UndoStep {
  before: Map<Layer, Layer>;
  selection: Layer[];
}

function changesBetween(before: Layer, layer: Layer): Change[] {
  if (layer.source && before.removed !== layer.removed) return [];
  if (before.removed !== layer.removed) return [{ type: layer.removed ? 'DELETE' : 'CREATE', layer, properties: [] }];
  const differs = (read: (layer: Layer) => unknown): boolean =>
    read(before) !== read(layer) && JSON.stringify(read(before)) !== JSON.stringify(read(layer));
  const properties = [
    ...Object.keys(layer.props).filter((key) => differs(({ props }) => props[key])),
    ...(['width', 'height', 'pluginData'] as const).filter((key) => differs((state) => state[key])),
    ...(differs(({ transform }) => transform) ? ['relativeTransform'] : []),
    ...['x', 'y'].filter((_, row) => differs(({ transform }) => transform[row][2])),
    ...(before.parent !== layer.parent ? ['parent'] : []),
  ];
  return properties.length > 0 && !layer.removed ? [{ type: 'PROPERTY_CHANGE', layer, properties }] : [];
}

function overridesAfter(
  layer: Layer,
  { props = layer.props, pluginData, overrides }: Partial<Layer>,
): Layer['overrides'] {
  const written = Object.keys(props).filter((key) => props[key] !== layer.props[key]);
  if (pluginData) written.push('pluginData');
  return { ...layer.overrides, ...Object.fromEntries(written.map((key) => [key, true])), ...overrides };
}

export class Scene {
  readonly layers = new Map<string, Layer>();
  readonly listeners = new Set<(event: SceneEvent) => void>();
  readonly images = new Map<string, Uint8Array>();
  readonly variables = new Map<string, Variable>();
  /** The kinds of brush that the plugin has loaded. */
  readonly brushes = new Set<string>();
  readonly root: Layer;
  /** The open page. */
  page: Layer;
  /** Each page that has been opened or loaded, with the selection that it was left with. */
  readonly loadedPages = new Map<Layer, Layer[]>();
  selection: Layer[] = [];
  private history: UndoStep[] = [];
  private undone: UndoStep[] = [];
  private openStep: UndoStep | undefined;
  private unannounced = new Map<Layer, Layer>();
  private selectionChanged = false;
  private pageChanged = false;
  private announcing = false;
  private lastId = 0;
  private readonly instances = new Map<Layer, Set<Layer>>();
  /** Edited since instances last followed their components. */
  private unfollowed = new Set<Layer>();
  private following = false;

  constructor(private readonly follow: (scene: Scene, edited: Set<Layer>) => void) {
    this.root = this.create('DOCUMENT', '0:0');
    this.page = this.create('PAGE', '0:1');
    this.update(this.root, { children: [this.page] });
    this.update(this.page, { parent: this.root });
    this.loadedPages.set(this.page, []);
  }

  addPage(): Layer {
    const page = this.create('PAGE');
    this.update(this.root, { children: [...this.root.children, page] });
    this.update(page, { parent: this.root });
    return page;
  }

  openPage(page: Layer): void {
    this.loadedPages.set(this.page, this.selection);
    this.page = page;
    this.selection = (this.loadedPages.get(page) ?? []).filter(({ removed }) => !removed);
    this.loadedPages.set(page, this.selection);
    this.pageChanged = this.selectionChanged = true;
    this.announceSoon();
  }

  create(type: string, id?: string): Layer {
    while (id === undefined || this.layers.has(id)) id = `9000:${++this.lastId}`;
    const initial = Object.entries(propertyTable(type)).map(([key, [value]]) => [key, value]);
    const name = type[0] + type.slice(1).toLowerCase().replace(/_.*/, '');
    const layer: Layer = {
      id,
      type,
      parent: null,
      children: [],
      removed: true,
      transform: IDENTITY,
      width: 100,
      height: type === 'LINE' ? 0 : 100,
      props: { ...Object.fromEntries(initial), name },
      given: {},
      pluginData: {},
      relaunchData: {},
      layoutShift: { x: 0, y: 0 },
      main: null,
      source: null,
      overrides: {},
      scaleFactor: 1,
    };
    this.layers.set(id, layer);
    this.update(layer, { removed: false });
    return layer;
  }

  /** The one way to change a layer. */
  update(layer: Layer, fields: Partial<Layer>): void {
    if (this.following) return void Object.assign(layer, fields);
    if (fields.main) this.instances.set(fields.main, (this.instances.get(fields.main) ?? new Set()).add(layer));
    if (layer.main || layer.source) fields = { ...fields, overrides: overridesAfter(layer, fields) };
    this.undone = [];
    this.openStep ??= { before: new Map(), selection: this.selection };
    if (!this.openStep.before.has(layer)) this.openStep.before.set(layer, { ...layer });
    this.assign(layer, fields);
  }

  instancesOf(main: Layer): Layer[] {
    return [...(this.instances.get(main) ?? [])].filter((layer) => !layer.removed);
  }

  /** Lets instances follow what has been edited. Whatever reads layers calls this first. */
  settle(): void {
    if (this.following || this.unfollowed.size === 0) return;
    const edited = this.unfollowed;
    this.unfollowed = new Set();
    if (this.instances.size === 0) return;
    this.following = true;
    try {
      this.follow(this, edited);
    } finally {
      this.following = false;
    }
    if (this.selection.some(({ removed }) => removed)) this.select(this.selection);
  }

  select(layers: Layer[]): void {
    const chosen = new Set(layers);
    const isInsideChosen = ({ parent }: Layer): boolean => !!parent && (chosen.has(parent) || isInsideChosen(parent));
    const next = [...chosen].filter((layer) => !layer.removed && pageOf(layer) === this.page && !isInsideChosen(layer));
    if (next.length === this.selection.length && next.every((layer) => this.selection.includes(layer))) return;
    this.selection = next;
    this.selectionChanged = true;
    this.announceSoon();
  }

  find(idOrName: string): Layer {
    this.settle();
    const all = this.layers.has(idOrName) ? [] : this.root.children.flatMap(descendants);
    const named = all.filter(({ props }) => props.name === idOrName);
    // An instance and its sublayers go by the names of their originals, which come first.
    const layer = this.layers.get(idOrName) ?? named.find(({ source, main }) => !source && !main) ?? named[0];
    if (!layer) throw new Error(`The document has no layer "${idOrName}"`);
    return layer;
  }

  get undoSteps(): number {
    return this.history.length + (this.openStep ? 1 : 0);
  }

  commitUndo(): void {
    if (this.openStep) this.history.push(this.openStep);
    this.openStep = undefined;
  }

  undo(): void {
    this.commitUndo();
    const step = this.history.pop();
    if (step) this.undone.push(this.revert(step));
  }

  /** Any write since the undo, a plugin's too, leaves nothing to redo. */
  redo(): void {
    const step = this.undone.pop();
    if (step) this.history.push(this.revert(step));
  }

  /** Changes layers with no event, as when they follow their main component or a style. */
  quietly(action: () => void): void {
    const before = new Map(this.unannounced);
    action();
    this.unannounced = before;
  }

  /** Makes the present state the one in which the file was opened. */
  forgetHistory(): void {
    this.history = [];
    this.undone = [];
    this.openStep = undefined;
    this.unannounced.clear();
  }

  /** Returns the step that leads back. */
  private revert(step: UndoStep): UndoStep {
    const before = new Map([...step.before.keys()].map((layer) => [layer, { ...layer }]));
    const { selection } = this;
    for (const [layer, fields] of step.before) this.assign(layer, fields);
    this.select(step.selection);
    return { before, selection };
  }

  private assign(layer: Layer, fields: Partial<Layer>): void {
    if (!this.unannounced.has(layer)) this.unannounced.set(layer, { ...layer });
    Object.assign(layer, fields);
    this.unfollowed.add(layer);
    this.announceSoon();
  }

  /** Events come in batches, after the code that caused them has yielded. */
  private announceSoon(): void {
    if (this.announcing) return;
    this.announcing = true;
    void Promise.resolve().then(() => {
      this.settle();
      const changes = [...this.unannounced].flatMap(([layer, before]) => changesBetween(before, layer));
      const event = { changes, selectionChanged: this.selectionChanged, pageChanged: this.pageChanged };
      this.unannounced.clear();
      this.announcing = this.selectionChanged = this.pageChanged = false;
      for (const listener of [...this.listeners]) listener(event);
    });
  }
}
