// The panel's state and conduct. It has no DOM, so it also works while no panel shows.
import type { Bounds } from '../../core/numeric/plane.js';
import type { MainMessage, PanelMessage } from '../../protocol/messages.js';
import { jobOf } from '../../tools/commands.js';
import { type Notice, errorNotice } from '../../tools/common/outcome.js';
import { type Settings, storeSettings } from '../../tools/common/settings.js';
import { type Tool, hidesSources, layersFor } from '../../tools/common/tool.js';
import { styleOf } from '../../tools/style/settings.js';
import { type Reopened, type Selection, reopen, sharedSources } from '../live/reopen.js';
import { writeFor } from '../live/write-message.js';
import { type Answer, type Job, type Listener, sourcesFor } from '../run/job.js';
import { LONG_PATIENCE_MS, type Runner } from '../run/runner.js';
import { Memory } from './memory.js';
import { PREFERENCES, type Preferences } from './preferences.js';

const NO_LAYERS: Job['layers'] = [];

export interface SessionState {
  tool: Tool;
  settings: Settings;
  preferences: Preferences;
  /** Null until Figma has said what is selected. */
  selection: Selection | null;
  /** The selection, or the sources of the selected results. */
  picked: Job['layers'] | null;
  /** What the tool works on: those, or the artwork in them. Null while that is being read. */
  layers: Job['layers'] | null;
  /** The selected results, while Apply would update them. */
  editing: Reopened | null;
  /** A setting has changed since those results were opened. */
  touched: boolean;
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
  /** The share that Figma has written, once a write has taken long enough to report it. */
  written: number | null;
  /** Why the last Apply made nothing. */
  failure: Notice | null;
  /** What the last Apply did, and to which layers, until a setting changes. */
  made: { verb: string; ids: readonly string[]; note?: string } | null;
}

/** What is open: a tool with its settings, on some layers. */
type Opening = Pick<SessionState, 'tool' | 'settings' | 'picked' | 'editing'>;

const idsOf = (layers: SessionState['layers']): string | undefined => layers?.map(({ id }) => id).join();
const editingOf = (results: Reopened, settings = results.settings): Opening => ({
  tool: results.tool,
  settings,
  picked: results.sources,
  editing: results,
});

function hasWork({ tool, layers }: Pick<SessionState, 'tool' | 'layers'>): boolean {
  return layers !== null && (layers.length > 0 || tool.needsNoSelection === true);
}

export class Session {
  state: SessionState;
  onChange: (state: SessionState) => void = () => {};
  readonly memory: Memory;
  /** What the command that opened the panel asks for, until the first selection has come. */
  private launch: ReturnType<typeof jobOf>;
  private job: Job | null = null;
  private requestId = 0;
  private verb = '';
  /** The user has agreed to overwrite, for the Apply that is waiting. */
  private overwriting = false;
  /** The user has cancelled the write that is under way. */
  private stopping = false;
  private wantsTargets: boolean | 'icons' = false;

  constructor(
    readonly tools: readonly Tool[],
    private readonly runner: Runner,
    private readonly send: (message: PanelMessage) => void,
  ) {
    this.memory = new Memory(send);
    this.state = {
      tool: tools[0],
      settings: this.memory.recall(tools[0]),
      preferences: this.memory.recall(PREFERENCES),
      touched: false,
      selection: null,
      picked: null,
      layers: null,
      editing: null,
      asking: false,
      answer: null,
      work: 'idle',
      drafting: false,
      progress: null,
      applying: 'no',
      written: null,
      failure: null,
      made: null,
    };
  }

  receive(message: MainMessage): void {
    if (message.type === 'settings') {
      this.memory.restore(message.settings);
      this.launch = jobOf(this.tools, message.command);
      const { tool, changes } = this.launch ?? { tool: this.state.tool };
      if (changes) this.memory.keep(tool, changes);
      const settings = this.memory.recall(tool, this.state.picked);
      this.recompute({ tool, settings, preferences: this.memory.recall(PREFERENCES) });
    } else if (message.type === 'selection') {
      const isDue =
        this.isReading &&
        this.state.applying === 'waiting' &&
        idsOf(message.layers) === idsOf(this.state.selection?.layers ?? null);
      this.select(message);
      if (isDue) this.apply(this.overwriting);
    } else if ('requestId' in message && message.requestId === this.requestId) {
      if (message.type === 'writing') this.update({ written: message.done });
      else if (message.type === 'applied')
        this.update({
          applying: 'no',
          written: null,
          made: { verb: this.verb, ids: message.layerIds, note: message.note },
        });
      else
        this.update({
          applying: 'no',
          written: null,
          failure: { tone: this.stopping ? 'hint' : 'error', text: message.message },
        });
    }
  }

  private select({ layers, live }: Extract<MainMessage, { type: 'selection' }>): void {
    const { state, launch } = this;
    const { selection: before, editing, tool, settings } = state;
    const selection = { layers, live: live && reopen(this.tools, live) };
    const results = selection.live?.state === 'broken' ? undefined : selection.live;
    const same = results && before?.live?.state !== 'broken' && results.key === before?.live?.key;
    this.launch = undefined;
    // While the same layers stay selected, so do the user's choice of what to do with them and any unsaved settings.
    if (same && editing) this.show(selection, editingOf(results, settings));
    else if (same) {
      const own = state.picked === before?.layers ? layers : results.sources;
      this.show(selection, { tool, settings, picked: own, editing: null });
    } else if (results && (!launch || launch.tool === results.tool)) {
      this.show(selection, editingOf(results, { ...this.reopened(results), ...launch?.changes }));
    } else if (!editing && !results && (tool.needsNoSelection || idsOf(layers) === idsOf(state.picked))) {
      this.show(selection, { tool, settings, picked: layers, editing: null });
    } else this.show(selection, this.opening(tool, sharedSources(results) ?? layers));
  }

  /** A result that was just written keeps an automatic style automatic, so that it still suits further changes. */
  private reopened({ tool, settings }: Reopened): Settings {
    const { state } = this;
    const isOwn = state.applying === 'writing' && tool === state.tool && tool.styled?.(settings);
    return isOwn ? { ...settings, ...styleOf(state.settings) } : settings;
  }

  private show(selection: Selection | null, { tool, settings, editing, ...opening }: Opening): void {
    const picked = selection && tool.needsNoSelection ? NO_LAYERS : opening.picked;
    const { state } = this;
    const touched = state.touched && settings === state.settings && editing?.key === state.editing?.key;
    // Work that reads no selection carries on through a change of it.
    if (tool.needsNoSelection && tool === state.tool && settings === state.settings && picked === state.picked)
      return this.update({ selection, editing, touched, ...this.interrupted() });
    this.recompute({ selection, tool, settings, editing, touched, picked, answer: null });
  }

  /** What another job would work on. */
  startingLayers(): SessionState['layers'] {
    const { selection } = this.state;
    return sharedSources(selection?.live) ?? selection?.layers ?? null;
  }

  /** The job of the selected results goes back to editing them. Any other adds a result to the same artwork. */
  open(tool: Tool): void {
    const { selection } = this.state;
    if (tool === this.state.tool) return;
    this.update({ made: null });
    if (selection?.live?.state !== 'broken' && selection?.live?.tool === tool) this.edit();
    else this.show(selection, this.opening(tool, this.startingLayers()));
  }

  /** Makes a new layer from the selected results, or else from their sources. */
  startFrom(which: 'results' | 'sources'): void {
    const { selection, tool } = this.state;
    if (!selection?.live || selection.live.state === 'broken') return;
    this.update({ made: null });
    this.show(selection, this.opening(tool, which === 'results' ? selection.layers : selection.live.sources));
  }

  /** Goes back to the selected results' own tool and settings. */
  edit(): void {
    const { selection } = this.state;
    if (selection?.live && selection.live.state !== 'broken') this.show(selection, editingOf(selection.live));
  }

  detach(): void {
    const ids = this.state.selection?.live?.ids;
    if (ids && this.state.applying === 'no') this.send({ type: 'detach', requestId: ++this.requestId, ids });
  }

  /** Shows the sources that the selected results hid, and changes nothing else. */
  showOriginal(): void {
    const { editing, applying } = this.state;
    if (!editing || applying !== 'no') return;
    const settings = storeSettings({ ...editing.settings, hideOriginal: false });
    this.verb = 'Showed the original of';
    this.send({ type: 'show-sources', requestId: ++this.requestId, ids: editing.ids, tool: editing.tool.id, settings });
  }

  prefer(changes: Partial<Preferences>): void {
    const preferences = { ...this.state.preferences, ...changes };
    this.memory.keep(PREFERENCES, changes);
    if (changes.width || changes.height)
      this.send({ type: 'resize', width: preferences.width, height: preferences.height });
    this.update({ preferences });
  }

  /** Zooms Figma's viewport to a part of the scene. */
  zoomTo([x0, y0, x1, y1]: Bounds): void {
    const { x, y } = sourcesFor(this.state.layers ?? NO_LAYERS).origin;
    this.send({ type: 'zoom', bounds: [x0 + x, y0 + y, x1 + x, y1 + y] });
  }

  goToMain(instanceId: string): void {
    this.send({ type: 'go-to-main', instanceId });
  }

  selectLayers(ids: readonly string[]): void {
    this.send({ type: 'select', ids: [...ids] });
  }

  /** Selects what is in the selected frames that have a fill. A frame was one shape, so its contents are too. */
  useContents(): void {
    const { layers, tool } = this.state;
    const frames = layers?.filter(({ hasOwnFill }) => hasOwnFill) ?? [];
    if (layers?.length === 1 && tool.asOneShape) this.change(tool.asOneShape);
    this.send({ type: 'select', ids: layers?.map(({ id }) => id) ?? [], opened: frames.map(({ id }) => id) });
  }

  /** A `draft` is one step of a gesture, which must end with `settle`. */
  change(changes: Settings, draft = false): void {
    const { tool, settings: before } = this.state;
    if (Object.keys(changes).every((key) => changes[key] === before[key])) return;
    // A result's own values were chosen for its source, so only what the user changes is remembered.
    this.memory.keep(tool, changes, this.state.picked);
    this.recompute({ settings: { ...before, ...changes }, made: null, touched: true }, draft ? { draft } : {});
  }

  /** Follows the last draft with the real thing. */
  settle(): void {
    if (this.state.drafting && this.state.work === 'running') this.recompute();
  }

  private get isReading(): boolean {
    return this.state.picked !== null && this.state.layers === null;
  }

  get canApply(): boolean {
    const { answer, work, applying } = this.state;
    if (this.isReading) return applying === 'no';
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
    // Any answer that is on its way may be a sample too.
    if (
      this.state.tool.takesIcons &&
      !this.job?.whole &&
      (this.state.work === 'running' || this.state.answer?.isSample)
    )
      this.recompute({}, { whole: true });
    this.overwriting = overwrite;
    this.stopping = false;
    if (this.state.work === 'running' || this.isReading) return this.update({ applying: 'waiting', asking: false });
    this.memory.save();
    try {
      const { message, verb } = writeFor(this.tools, this.state, ++this.requestId, overwrite);
      this.verb = verb;
      this.update({ applying: 'writing', failure: null, asking: false });
      this.send(message);
    } catch (error) {
      this.update({ applying: 'no', failure: errorNotice(error) });
    }
  }

  cancel(): void {
    if (this.state.asking) return this.update({ asking: false });
    if (this.state.written !== null) {
      this.stopping = true;
      return this.send({ type: 'cancel-write' });
    }
    if (this.state.work !== 'running') return;
    this.runner.cancel();
    this.update({ ...this.interrupted(), work: 'cancelled', answer: null, progress: null });
  }

  recompute(given: Partial<SessionState> = {}, manner: Pick<Job, 'draft' | 'whole'> = {}): void {
    const { tool, settings, picked } = { ...this.state, ...given };
    const layers = picked && layersFor(tool, settings, picked);
    const wanted = tool.takesIcons ? 'icons' : hidesSources(tool, settings);
    // An answer for other layers is in another space.
    const changes = { ...given, layers, ...(layers !== this.state.layers && { answer: null }) };
    if (wanted !== this.wantsTargets && (!wanted || this.wantsTargets || (picked && !layers))) {
      this.wantsTargets = wanted;
      this.send({ type: 'read-targets', wanted });
    }
    if (!layers || !hasWork({ tool, layers })) {
      this.runner.cancel();
      return this.update({ ...changes, ...this.interrupted(), work: 'idle', progress: null });
    }
    const reuses = this.job?.tool === tool.id && tool.reuses?.(this.job.settings, settings);
    const job = (this.job = { tool: tool.id, settings, layers, ...manner });
    this.update({ ...changes, ...this.interrupted(), work: 'running', drafting: manner.draft === true });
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

  private opening(tool: Tool, layers: SessionState['layers']): Opening {
    return { tool, settings: this.memory.recall(tool, layers), picked: layers, editing: null };
  }

  private update(changes: Partial<SessionState>): void {
    this.state = { ...this.state, ...changes };
    this.onChange(this.state);
  }
}
