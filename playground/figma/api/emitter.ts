import type { Dynamic } from '../dynamic.js';

type Handler = (...args: Dynamic[]) => unknown;

/** Events of a fixed set of types. What a handler throws is reported, as Figma's console would show it. */
export class Emitter {
  private handlers: { type: string; handler: Handler; once: boolean }[] = [];

  constructor(
    private readonly types: string[],
    private readonly onError: (error: unknown) => void,
  ) {}

  on = (type: string, handler: Handler, once = false): void => {
    if (!this.types.includes(type)) throw new Error(`Unknown event type "${type}"`);
    this.handlers.push({ type, handler, once });
  };

  once = (type: string, handler: Handler): void => this.on(type, handler, true);

  off = (type: string, handler: Handler): void => {
    this.handlers = this.handlers.filter((entry) => entry.type !== type || entry.handler !== handler);
  };

  emit(type: string, ...args: unknown[]): void {
    for (const { handler, once } of this.handlers.filter((entry) => entry.type === type)) {
      if (once) this.off(type, handler);
      this.call(handler, ...args);
    }
  }

  call(handler: Handler, ...args: unknown[]): void {
    try {
      Promise.resolve(handler(...args)).catch(this.onError);
    } catch (error) {
      this.onError(error);
    }
  }

  clear(): void {
    this.handlers = [];
  }
}
