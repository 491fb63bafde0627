// Figma's main thread: reads the selection, writes layers and keeps settings. All geometry happens in the panel.
import type { PanelMessage } from '../protocol/messages.js';
import { offerSuggestions, quickAction, updateSelection } from './commands.js';
import { followSources, noteWritten } from './live/follow.js';
import { UPDATE_COMMAND } from './live/remember.js';
import { finishErrand, openPanel, panelIsReady, post } from './panel-link.js';
import { explain } from './refusal.js';
import { watchSelection } from './selection.js';
import { loadSettings, saveSettings } from './settings.js';
import { fitToast } from './toast.js';
import { zoomTo } from './viewport.js';
import { applyLayers } from './write/apply.js';
import { asUndoStep } from './write/step.js';
import { detachResults, updateResults } from './write/update.js';

let sendSelection: (() => Promise<void>) | undefined;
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

function showPanel(): void {
  shown = true;
  openPanel(true);
  void greet();
}

async function write(requestId: number, action: () => Promise<SceneNode[]>): Promise<void> {
  try {
    const nodes = await asUndoStep(async () => noteWritten(await action()));
    // At once, so that a second Enter updates the new result and does not add another.
    await sendSelection?.();
    post({ type: 'applied', requestId, layerIds: nodes.map(({ id }) => id) });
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
      return void write(message.requestId, () => applyLayers(message.layers, message.recipe));
    case 'update':
      return void write(message.requestId, () =>
        updateResults(message.ids, message, { overwrite: message.overwrite === true, chosen: true }),
      );
    case 'detach':
      return void write(message.requestId, () => detachResults(message.ids));
    case 'zoom':
      return zoomTo(message);
    case 'errand-done':
      return finishErrand(message.errandId, message.reply);
  }
}

/** The command gives a line to close with, or nothing if it needs the panel after all. */
async function runHidden(command: () => Promise<string | undefined>): Promise<void> {
  try {
    const line = await asUndoStep(command);
    if (line === undefined) showPanel();
    else figma.closePlugin(fitToast(line));
  } catch (error) {
    figma.notify(fitToast(explain(error)), { error: true });
    figma.closePlugin();
  }
}

figma.ui.onmessage = receive;
figma.parameters.on('input', offerSuggestions);
figma.on('run', ({ command, parameters }) => {
  if (command === UPDATE_COMMAND) void runHidden(updateSelection);
  else if (parameters?.text !== undefined) void runHidden(() => quickAction(command, String(parameters.text)));
  else showPanel();
});
