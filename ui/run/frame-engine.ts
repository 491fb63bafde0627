import type { Progress } from '../../tools/common/steps.js';
import type { Tool } from '../../tools/common/tool.js';
import { type Engine, type Job, type Listener, runJob } from './job.js';

/** The frame is handed back between steps this often: shorter feels livelier, longer finishes sooner. */
const SLICE_MS = 40;
/** Work thrown away, once a job, so that progress and Cancel are on screen before a long step holds the frame. */
const FIRST_TRY_MS = 250;
/** Long enough for the browser to paint. */
const PAINT_MS = 40;

const INTERRUPTED = new Error('Interrupted');

function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Whether a click or key is waiting. Only Chromium can tell, which Figma's desktop app is built on. */
function inputIsWaiting(): boolean {
  const { navigator } = globalThis as { navigator?: { scheduling?: { isInputPending?(): boolean } } };
  return navigator?.scheduling?.isInputPending?.() ?? false;
}

/** Runs jobs in the panel's own thread. A step gives way to waiting input by being thrown out of and run again. */
export class FrameEngine implements Engine {
  private current: Listener | null = null;

  constructor(private readonly tools: readonly Tool[]) {}

  start(job: Job, listener: Listener): void {
    this.current = listener;
    let sliceStart = performance.now();
    let painted = false;
    const held = (): number => performance.now() - sliceStart;
    const breathe = async (done: number, milliseconds: number): Promise<void> => {
      listener.progress(done);
      await pause(milliseconds);
      if (this.current !== listener) throw INTERRUPTED;
      sliceStart = performance.now();
    };
    const giveWay: Progress = () => {
      if (held() > FIRST_TRY_MS && (!painted || inputIsWaiting())) throw INTERRUPTED;
    };

    void runJob(this.tools, job, async (items, step) => {
      const results = [];
      while (results.length < items.length) {
        const done = results.length / items.length;
        if (held() > SLICE_MS) await breathe(done, 0);
        try {
          results.push(step(items[results.length], giveWay));
        } catch (error) {
          if (error !== INTERRUPTED) throw error;
          painted = true;
          await breathe(done, PAINT_MS);
        }
      }
      return results;
    }).then((answer) => {
      if (this.current === listener) listener.answer(answer);
    });
  }

  stop(): void {
    this.current = null;
  }
}
