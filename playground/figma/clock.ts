// The time that a plugin's timers run on.

export interface Clock {
  /** Returns a function that cancels the action. */
  schedule(action: () => void, milliseconds: number): () => void;
  /** Resolves once this much time has passed, and what was due in it has run. */
  pass(milliseconds: number): Promise<void>;
}

const wait = (milliseconds: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, milliseconds));

export const REAL_TIME: Clock = {
  schedule(action, milliseconds) {
    const timer = setTimeout(action, milliseconds);
    return () => clearTimeout(timer);
  },
  pass: wait,
};

/** Stands still until it is told to pass, so that a test neither waits nor depends on how busy the machine is. */
export class ManualClock implements Clock {
  private now = 0;
  private readonly timers = new Set<{ due: number; action: () => void }>();

  schedule(action: () => void, milliseconds: number): () => void {
    const timer = { due: this.now + milliseconds, action };
    this.timers.add(timer);
    return () => void this.timers.delete(timer);
  }

  async pass(milliseconds: number): Promise<void> {
    const end = this.now + milliseconds;
    for (;;) {
      // Promises settle between timers, as they do in real time.
      await wait(0);
      const [next] = [...this.timers].filter(({ due }) => due <= end).sort((a, b) => a.due - b.due);
      if (!next) break;
      this.timers.delete(next);
      this.now = Math.max(this.now, next.due);
      next.action();
    }
    this.now = Math.max(this.now, end);
  }
}
