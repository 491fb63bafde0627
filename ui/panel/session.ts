// The panel's state and conduct. It has no DOM, so it also works while no panel shows.
import type { MainMessage, PanelMessage } from '../../src/messages.js';
import { type Answer, type Job, sourcesFor } from '../run/job.js';
import type { Runner } from '../run/runner.js';
import { layerRequests } from '../scene/layer-requests.js';
import { type Notice, errorNotice } from '../tool/outcome.js';
import { type Settings, loadSettings, storeSettings } from '../tool/settings.js';
import type { Tool } from '../tool/tool.js';

/** Spares Figma's storage a write for each step of a drag. A change is lost if the panel closes sooner. */
const SAVE_DELAY_MS = 150;

export interface SessionState {
  tool: Tool;
  settings: Settings;
  /** Null until Figma has said what is selected. */
  layers: Job['layers'] | null;
  /** The latest answer for these layers. It is for the present settings only while `work` is 'idle'. */
  answer: Answer | null;
  work: 'idle' | 'running' | 'cancelled';
  /** The share done, once running work has taken long enough to report it. */
  progress: number | null;
  /** 'waiting' is for the answer, and 'writing' for Figma. */
  applying: 'no' | 'waiting' | 'writing';
  /** Why the last Apply made nothing. */
  failure: Notice | null;
  /** The ids of the layers that the last Apply made, until a setting changes. */
  made: readonly string[];
}

export class Session {
  state: SessionState;
  onChange: (state: SessionState) => void = () => {};
  private stored: Record<string, unknown> = {};
  private readonly unsaved = new Set<string>();
  private job: Job | null = null;
  private requestId = 0;

  constructor(
    readonly tools: readonly Tool[],
    private readonly runner: Runner,
    private readonly send: (message: PanelMessage) => void,
  ) {
    this.state = {
      ...this.opening(tools[0]),
      layers: null,
      answer: null,
      work: 'idle',
      progress: null,
      applying: 'no',
      failure: null,
      made: [],
    };
  }

  receive(message: MainMessage): void {
    if (message.type === 'settings') {
      this.stored = { ...message.settings, ...this.stored };
      this.recompute(this.opening(this.state.tool));
    } else if (message.type === 'selection') {
      this.recompute({ layers: message.layers, answer: null });
    } else if (message.requestId === this.requestId) {
      if (message.type === 'applied') this.update({ applying: 'no', made: message.layerIds });
      else this.update({ applying: 'no', failure: { tone: 'error', text: message.message } });
    }
  }

  open(tool: Tool): void {
    if (tool !== this.state.tool) this.recompute({ ...this.opening(tool), answer: null, made: [] });
  }

  change(changes: Settings): void {
    const { tool, settings: before } = this.state;
    if (Object.keys(changes).every((key) => changes[key] === before[key])) return;
    const settings = { ...before, ...changes };
    this.stored[tool.id] = storeSettings(settings);
    if (this.unsaved.size === 0) setTimeout(() => this.save(), SAVE_DELAY_MS);
    this.unsaved.add(tool.id);
    this.recompute({ settings, made: [] });
  }

  get canApply(): boolean {
    const { layers, answer, work, applying } = this.state;
    if (!layers?.length || applying !== 'no') return false;
    return work !== 'idle' || (answer?.items.some(({ layer }) => layer) ?? false);
  }

  /** Writes the result of the present settings, after waiting for it if need be. */
  apply(): void {
    if (!this.canApply) return;
    if (this.state.work === 'cancelled') this.recompute();
    const { work, answer, layers } = this.state;
    if (work === 'running') return this.update({ applying: 'waiting' });
    this.save();
    try {
      const requests = layerRequests(answer!.items, sourcesFor(layers!));
      this.update({ applying: 'writing', failure: null });
      this.send({ type: 'apply', requestId: ++this.requestId, layers: requests });
    } catch (error) {
      this.update({ applying: 'no', failure: errorNotice(error) });
    }
  }

  cancel(): void {
    if (this.state.work !== 'running') return;
    this.runner.cancel();
    this.update({ ...this.interrupted(), work: 'cancelled', answer: null, progress: null });
  }

  recompute(changes: Partial<SessionState> = {}): void {
    const { tool, settings, layers } = { ...this.state, ...changes };
    if (!layers?.length) {
      this.runner.cancel();
      return this.update({ ...changes, ...this.interrupted(), work: 'idle', progress: null });
    }
    const job = (this.job = { tool: tool.id, settings, layers });
    this.update({ ...changes, ...this.interrupted(), work: 'running' });
    this.runner.request(job, {
      progress: (progress) => this.update({ progress }),
      answer: (answer) => this.accept(job, answer),
    });
  }

  private accept(job: Job, answer: Answer): void {
    if (job !== this.job) {
      // A step of a drag that has since moved on is still worth seeing.
      if (job.layers === this.state.layers && job.tool === this.state.tool.id) this.update({ answer });
      return;
    }
    const wanted = this.state.applying === 'waiting';
    this.update({ ...this.interrupted(), answer, work: 'idle', progress: null });
    if (wanted) this.apply();
  }

  /** An Apply that waits was meant for the selection and settings of its moment, and lapses with them. */
  private interrupted(): Partial<SessionState> {
    return { applying: this.state.applying === 'writing' ? 'writing' : 'no', failure: null };
  }

  private opening(tool: Tool): Pick<SessionState, 'tool' | 'settings'> {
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
