import { withRoom } from './grow.js';

/** A binary heap of integers, lowest key first. It keeps its storage when cleared. */
export class MinQueue {
  size = 0;
  private keys = new Float64Array(64);
  private items = new Int32Array(64);

  /** Infinity if the queue is empty. */
  get lowestKey(): number {
    return this.size > 0 ? this.keys[0] : Infinity;
  }

  clear(): void {
    this.size = 0;
  }

  push(item: number, key: number): void {
    let at = this.size++;
    const keys = (this.keys = withRoom(this.keys, this.size));
    const items = (this.items = withRoom(this.items, this.size));
    for (let parent = (at - 1) >> 1; at > 0 && keys[parent] > key; at = parent, parent = (at - 1) >> 1) {
      keys[at] = keys[parent];
      items[at] = items[parent];
    }
    keys[at] = key;
    items[at] = item;
  }

  pop(): number {
    const { keys, items } = this;
    const lowest = items[0];
    const last = --this.size;
    let at = 0;
    for (let child = 1; child < last; at = child, child = 2 * at + 1) {
      if (child + 1 < last && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= keys[last]) break;
      keys[at] = keys[child];
      items[at] = items[child];
    }
    keys[at] = keys[last];
    items[at] = items[last];
    return lowest;
  }
}
