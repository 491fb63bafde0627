// Figma's main thread: reads the selection, writes layers and keeps settings. All geometry happens in the panel.
import { AT_ONCE_MARK, PANEL_SETTINGS, type PanelMessage } from '../protocol/messages.js';
import { offerSuggestions, quickAction, updateSelection } from './commands.js';
import { applyFamily } from './family/apply.js';
import { followSources, noteWritten } from './live/follow.js';
import { UPDATE_COMMAND } from './live/remember.js';
import { finishErrand, openPanel, panelIsReady, post, resizePanel } from './panel-link.js';
import { exportPicture } from './read/export.js';
import { explain } from './refusal.js';
import { goToMain, selectLayers } from './select.js';
import { readTargets, watchSelection } from './selection.js';
import { loadSettings, saveSettings } from './settings.js';
import { fitToast } from './toast.js';
import { zoomTo } from './viewport.js';
import { applyLayers } from './write/apply.js';
import { Journal } from './write/journal.js';
import { keepTidy, tidyAtClose } from './write/leftovers.js';
import { Pace } from './write/pace.js';
import { showPreview } from './write/preview.js';
import { asUndoStep, inTurn } from './write/step.js';
import { detachResults, showSources, updateResults } from './write/update.js';

let sendSelection: (() => Promise<void>) | undefined;
let writing: Pace | undefined;
let shown = false;
let ready = false;

/** A hidden panel is told nothing of the selection, and nothing follows its sources. */
async function greet(): Promise<void> {
  if (!shown || !ready) return;
  post({ type: 'settings', settings: await loadSettings(), command: figma.command });
  if (!sendSelection) followSources();
  sendSelection ??= watchSelection((layers, live) => post({ type: 'selection', layers, ...(live && { live }) }));
  await sendSelection();
}

async function showPanel(): Promise<void> {
  const saved = (await loadSettings())[PANEL_SETTINGS] as { values?: object } | undefined;
  openPanel(true, saved?.values);
  shown = true;
  await greet();
}

async function sendPicture(id: string, key: string): Promise<void> {
  const answer = await exportPicture(id).catch((error) => ({ problem: String(error?.message ?? error) }));
  post({ type: 'exported', key, ...answer });
}

/** A preview that fails is only missing: Apply will say why. */
async function preview(layers: readonly unknown[]): Promise<void> {
  await inTurn(() => showPreview(layers)).catch(() => undefined);
  post({ type: 'previewed' });
}

async function write(
  requestId: number,
  action: (pace: Pace, tell: (note: string) => void) => Promise<SceneNode[]>,
): Promise<void> {
  const pace = (writing = new Pace((done) => post({ type: 'writing', requestId, done })));
  const told: { note?: string } = {};
  const tell = (note: string): void => void (told.note = note);
  try {
    const nodes = await asUndoStep(async () => noteWritten(await pace.run(() => action(pace, tell))));
    // At once, so that a second Enter updates the new result and does not add another.
    await sendSelection?.();
    post({ type: 'applied', requestId, layerIds: nodes.map(({ id }) => id), ...told });
  } catch (error) {
    post({ type: 'failed', requestId, message: explain(error) });
  }
}

function receive(message: PanelMessage | undefined): void {
  switch (message?.type) {
    case 'ready':
      ready = true;
      panelIsReady();
      return void greet();
    case 'save-settings':
      return saveSettings(message.tool, message.settings);
    case 'apply':
      return void write(message.requestId, (pace) => applyLayers(message.layers, message.recipe, pace));
    case 'apply-family':
      return void write(message.requestId, (pace, tell) => applyFamily(message, pace, tell));
    case 'update':
      return void write(message.requestId, (pace) =>
        updateResults(message.ids, message, {
          overwrite: message.overwrite === true,
          chosen: true,
          restyle: message.restyle === true,
          pace,
        }),
      );
    case 'cancel-write':
      return void (writing && (writing.isCancelled = true));
    case 'read-targets':
      readTargets(message.wanted);
      return void (message.wanted && sendSelection?.());
    case 'go-to-main':
      return void goToMain(message.instanceId);
    case 'undo':
      return void inTurn(async () => figma.triggerUndo());
    case 'detach':
      return void write(message.requestId, () => detachResults(message.ids));
    case 'show-sources':
      return void write(message.requestId, () => showSources(message.ids, message));
    case 'export':
      return void sendPicture(message.id, message.key);
    case 'preview':
      return void preview(message.layers);
    case 'resize':
      return resizePanel(message);
    case 'zoom':
      return zoomTo(message);
    case 'select':
      return void selectLayers(message.ids, message.opened);
    case 'errand-done':
      return finishErrand(message.errandId, message.reply);
  }
}

/** The command gives a line to close with, or nothing if it needs the panel after all. */
async function runHidden(command: (pace: Pace) => Promise<string | undefined>): Promise<void> {
  let toast: NotificationHandler | undefined;
  const pace: Pace = new Pace((done) => {
    const button = { text: 'Cancel', action: () => void (pace.isCancelled = true) };
    toast?.cancel();
    toast = figma.notify(`Equidist is writing layers: ${Math.round(100 * done)}%`, { timeout: Infinity, button });
  });
  try {
    const line = await asUndoStep(() => pace.run(command));
    toast?.cancel();
    if (line === undefined) await showPanel();
    else figma.closePlugin(fitToast(line));
  } catch (error) {
    toast?.cancel();
    figma.notify(fitToast(explain(error)), { error: true });
    figma.closePlugin();
  }
}

figma.ui.onmessage = receive;
figma.parameters.on('input', offerSuggestions);
figma.on('close', () => {
  Journal.abandonAll();
  tidyAtClose();
});
figma.on('run', ({ command, parameters }) => {
  keepTidy();
  if (command === UPDATE_COMMAND) void runHidden(updateSelection);
  else if (parameters?.text !== undefined || command.includes(AT_ONCE_MARK))
    void runHidden((pace) => quickAction(command, String(parameters?.text ?? ''), pace));
  else void showPanel();
});
