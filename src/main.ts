// Figma's main thread: reads the selection, writes layers and keeps settings. All geometry happens in the panel.
import type { MainMessage, PanelMessage } from './messages.js';
import { explain } from './refusal.js';
import { watchSelection } from './selection.js';
import { loadSettings, saveSettings } from './settings.js';
import { applyLayers } from './write/apply.js';

const post = (message: MainMessage): void => figma.ui.postMessage(message);

let sendSelection: (() => void) | undefined;
/** Applies take turns, so that each is one undo step and a failure removes only its own layers. */
let writing = Promise.resolve();

async function greet(): Promise<void> {
  post({ type: 'settings', settings: await loadSettings() });
  sendSelection ??= watchSelection((layers) => post({ type: 'selection', layers }));
  sendSelection();
}

async function apply(requestId: number, layers: unknown): Promise<void> {
  try {
    post({ type: 'applied', requestId, layerIds: await applyLayers(layers) });
  } catch (error) {
    post({ type: 'failed', requestId, message: explain(error) });
  }
}

figma.showUI(__html__, { width: 360, height: 600, themeColors: true });
figma.ui.onmessage = (message: PanelMessage | undefined) => {
  if (message?.type === 'ready') void greet();
  else if (message?.type === 'save-settings') saveSettings(message.tool, message.settings);
  else if (message?.type === 'apply') writing = writing.then(() => apply(message.requestId, message.layers));
};
