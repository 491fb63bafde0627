// The panel's state and conduct. It has no DOM, so it also works while no panel shows.
import type { Bounds } from '../../core/numeric/plane.js';
import type { MainMessage, PanelMessage } from '../../protocol/messages.js';
import { type Notice, errorNotice } from '../../tools/common/outcome.js';
import { type Settings, loadSettings, storeSettings } from '../../tools/common/settings.js';
import type { Tool } from '../../tools/common/tool.js';
import { recipeFor } from '../live/recipe.js';
import { type Reopened, type Selection, reopen } from '../live/reopen.js';
import { type Answer, type Job, type Listener, sourcesFor } from '../run/job.js';
import { LONG_PATIENCE_MS, type Runner } from '../run/runner.js';
import { layerRequests } from '../scene/layer-requests.js';

/** Spares Figma's storage a write for each step of a drag. A change is lost if the panel closes sooner. */
const SAVE_DELAY_MS = 150;

const NO_LAYERS: Job['layers'] = [];

export interface SessionState {
  tool: Tool;
  settings: Settings;
  /** Null until Figma has said what is selected. */
  selection: Selection | null;
  /** What the tool works on: the selection, or the sources of the results that it is editing. */
  layers: Job['layers'] | null;
  /** The selected results, while Apply would update them. */
  editing: Reopened | null;
  /** The user is being asked whether to overwrite hand edits. */
  asking: boolean;
  /** The latest answer for these layers. It is for the present settings only while `work` is 'idle'. */
  answer: Answer | null;
  work: 'idle' | 'running' | 'cancelled';
  /** The work is a draft, which goes on for as long as the user's gesture. */
  drafting: boolean;
  /** The share done, once running work has taken long enough to report it. */
  progress: number | null;
  /** 'waiting' is for the answer, and 'writing' for Figma. */
  applying: 'no' | 'waiting' | 'writing';
  /** Why the last Apply made nothing. */
  failure: Notice | null;
  /** What the last Apply did, and to which layers, until a setting changes. */
  made: { verb: string; ids: readonly string[] } | null;
}

type Opening = Pick<SessionState, 'tool' | 'settings'>;

function hasWork({ tool, layers }: Pick<SessionState, 'tool' | 'layers'>): boolean {
  return layers !== null && (layers.length > 0 || tool.needsNoSelection === true);
}

export class Session {
  state: SessionState;
  onChange: (state: SessionState) => void = () => {};
  private stored: Record<string, unknown> = {};
  private readonly unsaved = new Set<string>();
  private job: Job | null = null;
  private requestId = 0;
  private verb = '';
  /** The user has agreed to overwrite, for the Apply that is waiting. */
  private overwriting = false;

  constructor(
    readonly tools: readonly Tool[],
    private readonly runner: Runner,
    private readonly send: (message: PanelMessage) => void,
  ) {
    this.state = {
      ...this.opening(tools[0]),
      selection: null,
      layers: null,
      editing: null,
      asking: false,
      answer: null,
      work: 'idle',
      drafting: false,
      progress: null,
      applying: 'no',
      failure: null,
      made: null,
    };
  }

  receive(message: MainMessage): void {
    if (message.type === 'settings') {
      this.stored = { ...message.settings, ...this.stored };
      this.recompute(this.opening(this.tools.find(({ id }) => id === message.command) ?? this.state.tool));
    } else if (message.type === 'selection') {
      this.select(message);
    } else if (message.type !== 'errand' && message.requestId === this.requestId) {
      if (message.type === 'applied') this.update({ applying: 'no', made: { verb: this.verb, ids: message.layerIds } });
      else this.update({ applying: 'no', failure: { tone: 'error', text: message.message } });
    }
  }

  private select({ layers, live }: Extract<MainMessage, { type: 'selection' }>): void {
    const { selection: before, editing, tool, settings } = this.state;
    const selection = { layers, live: live && reopen(this.tools, live) };
    const results = selection.live?.state === 'broken' ? undefined : selection.live;
    const same = results && before?.live?.state !== 'broken' && results.key === before?.live?.key;
    // While the same results stay selected, so do the user's choice of what to do with them and any unsaved settings.
    if (same) this.show(selection, { tool, settings }, editing && results);
    else if (results) this.show(selection, results, results);
    else this.show(selection, editing ? this.opening(tool) : { tool, settings }, null);
  }

  private show(selection: Selection | null, { tool, settings }: Opening, editing: Reopened | null): void {
    const layers = selection && (tool.needsNoSelection ? NO_LAYERS : (editing?.sources ?? selection.layers));
    const { state } = this;
    // Work that reads no selection carries on through a change of it.
    if (tool.needsNoSelection && tool === state.tool && settings === state.settings && layers === state.layers)
      return this.update({ selection, editing, ...this.interrupted() });
    this.recompute({ selection, tool, settings, editing, layers, answer: null });
  }

  /** Any selected result becomes the tool's source. */
  open(tool: Tool): void {
    if (tool === this.state.tool && !this.state.editing) return;
    this.update({ made: null });
    this.show(this.state.selection, this.opening(tool), null);
  }

  /** Goes back to the selected results' own tool and settings. */
  edit(): void {
    const { selection } = this.state;
    if (selection?.live && selection.live.state !== 'broken') this.show(selection, selection.live, selection.live);
  }

  detach(): void {
    const ids = this.state.selection?.live?.ids;
    if (ids && this.state.applying === 'no') this.send({ type: 'detach', requestId: ++this.requestId, ids });
  }

  /** Zooms Figma's viewport to a part of the scene. */
  zoomTo([x0, y0, x1, y1]: Bounds): void {
    const { x, y } = sourcesFor(this.state.layers ?? NO_LAYERS).origin;
    this.send({ type: 'zoom', bounds: [x0 + x, y0 + y, x1 + x, y1 + y] });
  }

  /** A `draft` is one step of a gesture, which must end with `settle`. */
  change(changes: Settings, draft = false): void {
    const { tool, settings: before } = this.state;
    if (Object.keys(changes).every((key) => changes[key] === before[key])) return;
    const settings = { ...before, ...changes };
    this.stored[tool.id] = storeSettings(settings);
    if (this.unsaved.size === 0) setTimeout(() => this.save(), SAVE_DELAY_MS);
    this.unsaved.add(tool.id);
    this.recompute({ settings, made: null }, draft);
  }

  /** Follows the last draft with the real thing. */
  settle(): void {
    if (this.state.drafting && this.state.work === 'running') this.recompute();
  }

  get canApply(): boolean {
    const { answer, work, applying } = this.state;
    if (!hasWork(this.state) || applying !== 'no') return false;
    return work !== 'idle' || (answer?.items.some(({ layer }) => layer) ?? false);
  }

  /** Writes the result of the present settings, after waiting for it if need be. Hand edits need `overwrite`. */
  apply(overwrite = false): void {
    if (!this.canApply) return;
    const { editing } = this.state;
    if (!overwrite && (editing?.state === 'edited' || editing?.state === 'copy')) return this.update({ asking: true });
    if (this.state.work === 'cancelled') this.recompute();
    this.settle();
    const { work, answer, layers, tool, settings } = this.state;
    this.overwriting = overwrite;
    if (work === 'running') return this.update({ applying: 'waiting', asking: false });
    this.save();
    try {
      const request = {
        layers: layerRequests(answer!.items, sourcesFor(layers!)),
        recipe: recipeFor({ tool: tool.id, settings, layers: layers! }),
        requestId: ++this.requestId,
      };
      this.verb = editing ? 'Updated' : 'Added and selected';
      this.update({ applying: 'writing', failure: null, asking: false });
      this.send(editing ? { type: 'update', ...request, ids: editing.ids, overwrite } : { type: 'apply', ...request });
    } catch (error) {
      this.update({ applying: 'no', failure: errorNotice(error) });
    }
  }

  cancel(): void {
    if (this.state.asking) return this.update({ asking: false });
    if (this.state.work !== 'running') return;
    this.runner.cancel();
    this.update({ ...this.interrupted(), work: 'cancelled', answer: null, progress: null });
  }

  recompute(changes: Partial<SessionState> = {}, draft = false): void {
    const { tool, settings, layers } = { ...this.state, ...changes };
    if (!layers || !hasWork({ tool, layers })) {
      this.runner.cancel();
      return this.update({ ...changes, ...this.interrupted(), work: 'idle', progress: null });
    }
    const reuses = this.job?.tool === tool.id && tool.reuses?.(this.job.settings, settings);
    const job = (this.job = { tool: tool.id, settings, layers, ...(draft && { draft }) });
    this.update({ ...changes, ...this.interrupted(), work: 'running', drafting: draft });
    const listener: Listener = {
      progress: (progress) => this.update({ progress }),
      answer: (answer) => this.accept(job, answer),
    };
    this.runner.request(job, listener, reuses ? LONG_PATIENCE_MS : undefined);
  }

  private accept(job: Job, answer: Answer): void {
    if (job.draft && job === this.job) return this.update({ answer, progress: null });
    if (job !== this.job) {
      // A step of a drag that has since moved on is still worth seeing.
      if (job.layers === this.state.layers && job.tool === this.state.tool.id) this.update({ answer });
      return;
    }
    const wanted = this.state.applying === 'waiting';
    this.update({ ...this.interrupted(), asking: this.state.asking, answer, work: 'idle', progress: null });
    if (wanted) this.apply(this.overwriting);
  }

  /** An Apply that waits was meant for the selection and settings of its moment, and lapses with them. */
  private interrupted(): Partial<SessionState> {
    return { applying: this.state.applying === 'writing' ? 'writing' : 'no', failure: null, asking: false };
  }

  private opening(tool: Tool): Opening {
    return { tool, settings: loadSettings(tool.schema, this.stored[tool.id]) };
  }

  private save(): void {
    for (const tool of this.unsaved) this.send({ type: 'save-settings', tool, settings: this.stored[tool] });
    this.unsaved.clear();
  }

  private update(changes: Partial<SessionState>): void {
    this.state = { ...this.state, ...changes };
    this.onChange(this.state);
  }
}
