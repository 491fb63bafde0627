// The panel as this thread sees it. It does all geometry, so it also runs, hidden, for commands that show none.
import type { Computed, Errand, ErrandReply, MainMessage } from '../protocol/messages.js';
import { Refusal } from './refusal.js';

export const post = (message: MainMessage): void => figma.ui.postMessage(message);

let opened = false;
let announceReady: () => void;
const ready = new Promise<void>((resolve) => (announceReady = resolve));
const waiting = new Map<number, (reply: ErrandReply) => void>();
let lastErrandId = 0;

export function openPanel(visible: boolean): void {
  if (!opened) figma.showUI(__html__, { width: 360, height: 600, themeColors: true, visible });
  else if (visible) figma.ui.show();
  opened = true;
}

export const panelIsReady = (): void => announceReady();

export function finishErrand(errandId: number, reply: ErrandReply): void {
  waiting.get(errandId)?.(reply);
  waiting.delete(errandId);
}

async function ask(errand: Errand): Promise<ErrandReply> {
  openPanel(false);
  await ready;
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

export async function suggest(tool: string, text: string): Promise<string[]> {
  return ((await ask({ kind: 'suggest', tool, text })) as { suggestions: string[] }).suggestions;
}
