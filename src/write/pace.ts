// Figma stands still while this thread works. A long write hands it the time to draw, and can be cancelled then.
import type { LayerRequest } from '../../protocol/messages.js';
import { type Edit, watchEdits } from '../edits.js';
import { Memo } from '../memo.js';
import { Refusal } from '../refusal.js';
import type { Journal } from './journal.js';

/** The work between two pauses, in layers. Fewer keeps the editor livelier, and more finishes sooner. */
const LAYERS_A_TURN = 40;
/** Path data counts as a layer for each so many characters. */
const CHARACTERS_A_LAYER = 4000;

const workOf = (requests: readonly LayerRequest[]): number =>
  requests.reduce((sum, { pathData }) => sum + 1 + pathData.length / CHARACTERS_A_LAYER, 0);

const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 0));

export class Pace {
  /** What the write has read of the user's layers. It is forgotten if they change during a pause. */
  readonly memo = new Memo();
  isCancelled = false;
  private total = 0;
  private done = 0;
  private sincePause = 0;
  private stopWatching?: () => void;

  /** Without `report`, the write never pauses. */
  constructor(readonly report?: (done: number) => void) {}

  /** Runs the write that this paces. */
  async run<T>(write: (pace: Pace) => Promise<T>): Promise<T> {
    try {
      return await write(this);
    } finally {
      this.stopWatching?.();
    }
  }

  /** `besides` is any other work, in layers. */
  expect(requests: readonly LayerRequest[], besides = 0): void {
    this.total += workOf(requests) + besides;
  }

  /** Call before each result. Throws a Refusal once the write is cancelled. */
  before(requests: readonly LayerRequest[], journal: Journal): Promise<void> {
    return this.spend(workOf(requests), journal);
  }

  /** The same before any other work, which is given in layers. */
  async spend(work: number, journal: Journal): Promise<void> {
    if (this.report && this.sincePause >= LAYERS_A_TURN) {
      this.sincePause = 0;
      this.report(Math.min(1, this.done / this.total));
      const isOurs = ({ node }: Edit): boolean => node !== undefined && journal.isNew(node);
      this.stopWatching ??= watchEdits({ onEdits: (edits) => edits.every(isOurs) || this.memo.forget() });
      // Figma reports an edit a moment after it is made.
      await nextTask().then(nextTask);
    }
    if (this.isCancelled) throw new Refusal('Cancelled. Nothing was changed.');
    this.done += work;
    this.sincePause += work;
  }
}
