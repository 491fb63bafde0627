// A request to a tool, and what runs it.
import type { LayerSnapshot } from '../../protocol/messages.js';
import { type Outcome, errorNotice } from '../../tools/common/outcome.js';
import type { Settings } from '../../tools/common/settings.js';
import type { Progress, Steps } from '../../tools/common/steps.js';
import type { Tool } from '../../tools/common/tool.js';
import { runTool } from '../../tools/run.js';
import { Sources } from '../../tools/sources/sources.js';

export interface Job {
  tool: string;
  settings: Settings;
  /** The same array for as long as the selection is the same. */
  layers: readonly LayerSnapshot[];
  draft?: boolean;
  whole?: boolean;
}

export interface Answer extends Outcome {
  milliseconds: number;
}

export interface Listener {
  progress: Progress;
  answer(answer: Answer): void;
}

/** Runs one job at a time. */
export interface Engine {
  start(job: Job, listener: Listener): void;
  /** Drops the running job. Its listener hears no more. */
  stop(): void;
}

const sourcesOf = new WeakMap<Job['layers'], Sources>();

/** One Sources a selection, kept for as long as its array is. */
export function sourcesFor(layers: Job['layers']): Sources {
  const sources = sourcesOf.get(layers) ?? new Sources(layers);
  sourcesOf.set(layers, sources);
  return sources;
}

/** Never rejects: a failure is an answer with an error notice. */
export async function runJob(tools: readonly Tool[], job: Job, steps: Steps): Promise<Answer> {
  const started = performance.now();
  let outcome: Outcome;
  try {
    const tool = tools.find(({ id }) => id === job.tool);
    if (!tool) throw new Error(`there is no tool called ${job.tool}.`);
    outcome = await runTool(tool, job.settings, {
      sources: sourcesFor(job.layers),
      draft: job.draft,
      whole: job.whole,
      steps,
    });
  } catch (error) {
    outcome = { items: [], notice: errorNotice(error) };
  }
  return { ...outcome, milliseconds: performance.now() - started };
}
