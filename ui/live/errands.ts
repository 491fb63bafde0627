// Work that the main thread asks for and nobody previews: following a source, relaunch buttons and quick actions.
import type { Errand, ErrandReply } from '../../protocol/messages.js';
import { jobOf } from '../../tools/commands.js';
import { errorNotice } from '../../tools/common/outcome.js';
import { type Settings, areAccepted } from '../../tools/common/settings.js';
import { type Tool, layersFor } from '../../tools/common/tool.js';
import { Memory } from '../panel/memory.js';
import { type Answer, type Engine, type Job, sourcesFor } from '../run/job.js';
import { layerRequests } from '../scene/layer-requests.js';
import { UNKNOWN_SETTINGS, readRecipe, recipeFor } from './recipe.js';
import { reopen, sharedSources } from './reopen.js';

function readText(tool: Tool, text: string): { changes: Settings } | { problem: string } {
  const changes = text === '' ? {} : tool.quick?.(text);
  if (!changes) {
    const examples = tool.quickExamples?.length ? ` Try ${tool.quickExamples.slice(0, 3).join(' or ')}.` : '';
    return { problem: `${tool.label} cannot use “${text}”.${examples}` };
  }
  return areAccepted(tool.schema, changes)
    ? { changes }
    : { problem: `“${text}” is beyond the limits of ${tool.label}.` };
}

function suggestions(tool: Tool, text: string): ErrandReply {
  const examples = (tool.quickExamples ?? []).filter((example) => example.startsWith(text) && example !== text);
  const read = readText(tool, text);
  if (text === '') return { suggestions: examples };
  if ('changes' in read) return { suggestions: [text, ...examples] };
  return examples.length > 0 ? { suggestions: examples } : read;
}

/** With no panel to show them, drastic settings take their defaults. */
function rememberedFor(tool: Tool, saved: Record<string, unknown>, layers: Job['layers']): Settings {
  const memory = new Memory(() => {});
  memory.restore(saved);
  const drastic = Object.entries(tool.schema).filter(([, field]) => field.drastic);
  return { ...memory.recall(tool, layers), ...Object.fromEntries(drastic.map(([key, { initial }]) => [key, initial])) };
}

export class Errands {
  /** Of its own, so that the preview neither waits for an errand nor cancels one. Started on first use. */
  private engine: Engine | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly tools: readonly Tool[],
    private readonly newEngine: () => Engine,
  ) {}

  /** Never rejects: a failure is a reply with a problem. */
  run(errand: Errand): Promise<ErrandReply> {
    return this.answer(errand).catch((error) => ({ problem: errorNotice(error).text }));
  }

  private async answer(errand: Errand): Promise<ErrandReply> {
    if (errand.kind === 'refresh') {
      const recipe = readRecipe(this.tools, errand.tool, errand.settings);
      if (!recipe) return { problem: UNKNOWN_SETTINGS };
      return this.compute(recipe.tool, { settings: recipe.settings, layers: errand.layers });
    }
    const job = jobOf(this.tools, errand.command);
    if (!job) throw new Error(`there is no tool called ${errand.command}.`);
    const { tool } = job;
    if (errand.kind === 'suggest') return suggestions(tool, errand.text.trim());
    const read = readText(tool, errand.text.trim());
    if ('problem' in read) return read;
    if (errand.layers.length === 0 && !tool.needsNoSelection) return { problem: tool.emptyHint };
    const live = errand.live && reopen(this.tools, errand.live);
    const layers = tool.needsNoSelection ? [] : (sharedSources(live, tool) ?? errand.layers);
    const remembered = rememberedFor(tool, errand.saved, layers);
    const settings = { ...remembered, ...job.changes, ...job.quickChanges, ...read.changes };
    return this.compute(tool, { settings, layers: layersFor(tool, settings, layers) ?? layers });
  }

  private async compute(tool: Tool, request: Omit<Job, 'tool'>): Promise<ErrandReply> {
    const job = { ...request, tool: tool.id };
    const engine = (this.engine ??= this.newEngine());
    const turn = this.queue.then(() => new Promise<Answer>((answer) => engine.start(job, { progress() {}, answer })));
    this.queue = turn.catch(() => undefined);
    const { items, notice, chosen } = await turn;
    const layers = layerRequests(items, sourcesFor(job.layers));
    if (layers.length === 0) return { problem: notice?.text ?? 'These settings give nothing to draw.' };
    return {
      layers,
      recipe: recipeFor(tool, job, chosen),
      ...(notice && notice.tone !== 'hint' && { warning: notice.text }),
    };
  }
}
