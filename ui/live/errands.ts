// Work that the main thread asks for and nobody previews: following a source, relaunch buttons and quick actions.
import { type Errand, type ErrandReply, PRESET_MARK } from '../../protocol/messages.js';
import { errorNotice } from '../../tools/common/outcome.js';
import { type Settings, lasting, loadSettings } from '../../tools/common/settings.js';
import { type Preset, type Tool, presetChanges } from '../../tools/common/tool.js';
import { type Answer, type Engine, type Job, sourcesFor } from '../run/job.js';
import { layerRequests } from '../scene/layer-requests.js';
import { UNKNOWN_SETTINGS, readRecipe, recipeFor } from './recipe.js';

/** The suggestion that leaves a preset's distance to suit the selection. */
const AUTOMATIC = 'Auto';

function readText(tool: Tool, text: string, preset?: Preset<Settings>): { changes: Settings } | { problem: string } {
  if (preset && (text === '' || text.toLowerCase() === AUTOMATIC.toLowerCase())) return { changes: {} };
  const changes = tool.quick?.(text, preset);
  if (!changes) {
    const examples = tool.quickExamples?.length ? ` Try ${tool.quickExamples.slice(0, 3).join(' or ')}.` : '';
    return { problem: `${tool.label} cannot use “${text}”.${examples}` };
  }
  const accepted = Object.entries(changes).every(([key, value]) => tool.schema[key].accepts(value));
  return accepted ? { changes } : { problem: `“${text}” is beyond the limits of ${tool.label}.` };
}

function suggestions(tool: Tool, text: string, preset?: Preset<Settings>): ErrandReply {
  const offered = preset ? [AUTOMATIC] : (tool.quickExamples ?? []);
  const examples = offered.filter((example) => example.startsWith(text) && example !== text);
  const read = readText(tool, text, preset);
  if (text === '') return { suggestions: examples };
  if ('changes' in read) return { suggestions: [text, ...examples] };
  return examples.length > 0 ? { suggestions: examples } : read;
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
    const [toolId, presetId] = errand.tool.split(PRESET_MARK);
    const tool = this.tools.find(({ id }) => id === toolId);
    const preset = tool?.presets?.find(({ id }) => id === presetId);
    if (!tool || (presetId && !preset)) throw new Error(`there is no tool called ${errand.tool}.`);
    if (errand.kind === 'suggest') return suggestions(tool, errand.text.trim(), preset);
    const read = readText(tool, errand.text.trim(), preset);
    if ('problem' in read) return read;
    if (errand.layers.length === 0 && !tool.needsNoSelection) return { problem: tool.emptyHint };
    // With no panel to show them, settings that remove things are off unless the preset is about them.
    const remembered = lasting(tool.schema, loadSettings(tool.schema, errand.settings));
    const settings = { ...remembered, ...(preset && presetChanges(tool, preset)), ...read.changes };
    return this.compute(tool, { settings, layers: tool.needsNoSelection ? [] : errand.layers });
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
