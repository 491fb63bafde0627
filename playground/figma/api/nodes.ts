// Nodes as a plugin sees them: guarded views of layers, which can be made to fail.
import type { Dynamic } from '../dynamic.js';
import { insert } from '../model/edits.js';
import { isRemote, type Layer } from '../model/layer.js';
import type { Scene } from '../model/scene.js';
import { Emitter } from './emitter.js';
import type { Manifest } from './manifest.js';

/** What has crossed the sandbox. A node's id and type come with its handle. */
export interface Traffic {
  /** Reads, writes and calls on nodes, and calls that make or look up one. */
  calls: number;
  /** Nodes in the answers to `children` and to searches. */
  handles: number;
  searches: { type: string; skipsInvisible: boolean }[];
}

export interface Member {
  get?: () => unknown;
  set?: (value: Dynamic) => void;
  /** A method that changes nothing. */
  read?: (...args: Dynamic[]) => unknown;
  /** A method that changes the document. */
  write?: (...args: Dynamic[]) => unknown;
}

export type Members = Record<string, Member>;

export class Nodes {
  traffic: Traffic = { calls: 0, handles: 0, searches: [] };
  /** `figma.skipInvisibleInstanceChildren`. */
  skipsInvisible = false;
  readonly pageEvents = new Map<Layer, Emitter>();
  /** Entries of the form "id property". */
  readonly failingGetters = new Set<string>();
  /** Every write so far, as "id member". */
  readonly writes: string[] = [];
  /** The number of the write that fails. */
  failingWrite = 0;
  private readonly views = new Map<Layer, object>();
  private readonly layers = new WeakMap<object, Layer>();

  constructor(
    readonly scene: Scene,
    readonly manifest: Manifest,
    private readonly membersOf: (nodes: Nodes, layer: Layer) => Members,
    private readonly onError: (error: unknown) => void,
  ) {}

  eventsOf(page: Layer): Emitter {
    if (!this.pageEvents.has(page)) this.pageEvents.set(page, new Emitter(['nodechange'], this.onError));
    return this.pageEvents.get(page)!;
  }

  countWrite(what: string): void {
    if (this.writes.push(what) === this.failingWrite) throw new Error('Simulated failure');
  }

  addToPage(layer: Layer): Dynamic {
    insert(this.scene, this.scene.page, this.scene.page.children.length, layer);
    return this.wrap(layer);
  }

  unwrap(node: unknown): Layer {
    const layer = this.layers.get(node as object);
    if (!layer) throw new Error('Expected a node');
    this.scene.settle();
    if (layer.removed) throw new Error(`The node with id "${layer.id}" does not exist`);
    return layer;
  }

  wrap(layer: Layer): Dynamic {
    let view = this.views.get(layer);
    if (!view) {
      view = this.guard(layer);
      this.views.set(layer, view);
      this.layers.set(view, layer);
    }
    return view;
  }

  private guard(layer: Layer): object {
    const members = new Map<string | symbol, Member>(Object.entries(this.membersOf(this, layer)));
    const attempt = (label: string, action: () => unknown): unknown => {
      this.traffic.calls++;
      this.scene.settle();
      try {
        if (layer.removed) throw new Error(`The node with id "${layer.id}" does not exist`);
        return action();
      } catch (error) {
        throw new Error(`in ${label}: ${(error as Error).message}`, { cause: error });
      }
    };
    const beforeWrite = (key: string): void => {
      this.countWrite(`${layer.id} ${key}`);
      if (isRemote(layer) && key !== 'createInstance' && key !== 'clone') throw new Error('A remote node is read-only');
    };
    const method = (key: string, { read, write }: Member): unknown => {
      const call = (...args: unknown[]): unknown =>
        attempt(key, () => {
          if (write) beforeWrite(key);
          return (write ?? read)!(...args);
        });
      return key.endsWith('Async') ? (...args: unknown[]) => Promise.resolve().then(() => call(...args)) : call;
    };
    return new Proxy(
      { id: layer.id, type: layer.type },
      {
        has: (target, key) => key === 'removed' || key in target || members.has(key),
        get: (target, key: string) => {
          if (key === 'removed') {
            this.traffic.calls++;
            this.scene.settle();
            return layer.removed;
          }
          const member = members.get(key);
          if (!member) return Reflect.get(target, key);
          if (!member.get) return method(key, member);
          return attempt(`get_${key}`, () => {
            if (this.failingGetters.has(`${layer.id} ${key}`)) throw new Error('Simulated failure');
            return member.get!();
          });
        },
        set: (_, key: string, value) => {
          const set = members.get(key)?.set;
          if (!set) throw new TypeError(`"${key}" cannot be set on a node of type ${layer.type}`);
          attempt(`set_${key}`, () => {
            beforeWrite(key);
            set(value);
          });
          return true;
        },
        // Marks nodes as no plain data, so that they are refused in messages.
        getPrototypeOf: () => Nodes.prototype,
      },
    );
  }
}
