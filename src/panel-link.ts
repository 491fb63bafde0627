// The panel as this thread sees it. It does all geometry, so it also runs, hidden, for commands that show none.
import {
  type Computed,
  type Errand,
  type ErrandReply,
  type MainMessage,
  PANEL_HEIGHT,
  PANEL_WIDTH,
} from '../protocol/messages.js';
import { Refusal } from './refusal.js';

export const post = (message: MainMessage): void => figma.ui.postMessage(message);

let opened = false;
let announceReady: () => void;
const ready = new Promise<void>((resolve) => (announceReady = resolve));
const waiting = new Map<number, (reply: ErrandReply) => void>();
let lastErrandId = 0;

type Size = { width?: unknown; height?: unknown } | undefined;

function withinLimits(size: Size): { width: number; height: number } {
  const side = (value: unknown, { initial, min, max }: typeof PANEL_WIDTH): number =>
    typeof value === 'number' && Number.isFinite(value) ? Math.round(Math.max(min, Math.min(max, value))) : initial;
  return { width: side(size?.width, PANEL_WIDTH), height: side(size?.height, PANEL_HEIGHT) };
}

export function resizePanel(size: Size): void {
  const { width, height } = withinLimits(size);
  figma.ui.resize(width, height);
}

export function openPanel(visible: boolean, size?: Size): void {
  if (!opened) figma.showUI(__html__, { ...withinLimits(size), themeColors: true, visible });
  else if (visible) {
    resizePanel(size);
    figma.ui.show();
  }
  opened = true;
}

/** Resolves once the panel, hidden or not, can take errands. */
export function panelLoaded(): Promise<void> {
  openPanel(false);
  return ready;
}

export const panelIsReady = (): void => announceReady();

export function finishErrand(errandId: number, reply: ErrandReply): void {
  waiting.get(errandId)?.(reply);
  waiting.delete(errandId);
}

async function ask(errand: Errand): Promise<ErrandReply> {
  await panelLoaded();
  const errandId = ++lastErrandId;
  const reply = await new Promise<ErrandReply>((resolve) => {
    waiting.set(errandId, resolve);
    post({ type: 'errand', errandId, errand });
  });
  if ('problem' in reply) throw new Refusal(reply.problem);
  return reply;
}

/** These throw a Refusal with the panel's reason. */
export const compute = (errand: Exclude<Errand, { kind: 'suggest' }>): Promise<Computed> =>
  ask(errand) as Promise<Computed>;

export async function suggest(command: string, text: string): Promise<string[]> {
  return ((await ask({ kind: 'suggest', command, text })) as { suggestions: string[] }).suggestions;
}
