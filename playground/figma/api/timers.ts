// The timer functions of one run of a plugin.
import type { Clock } from '../clock.js';

type Start = (action: () => unknown, milliseconds?: number) => number;
type Stop = (id: number) => void;

export interface Timers {
  setTimeout: Start;
  setInterval: Start;
  clearTimeout: Stop;
  clearInterval: Stop;
}

/** `cleanups` gets what stops them all. */
export function timersOn(clock: Clock, cleanups: (() => void)[], onError: (error: unknown) => void): Timers {
  const cancels = new Map<number, () => void>();
  let lastId = 0;
  const starter =
    (repeats: boolean): Start =>
    (action, milliseconds = 0) => {
      const id = ++lastId;
      const fire = (): void => {
        if (repeats) cancels.set(id, clock.schedule(fire, Math.max(1, milliseconds)));
        else cancels.delete(id);
        void (async () => action())().catch(onError);
      };
      cancels.set(id, clock.schedule(fire, milliseconds));
      return id;
    };
  const stop: Stop = (id) => {
    cancels.get(id)?.();
    cancels.delete(id);
  };
  cleanups.push(() => cancels.forEach((cancel) => cancel()));
  return { setTimeout: starter(false), setInterval: starter(true), clearTimeout: stop, clearInterval: stop };
}
