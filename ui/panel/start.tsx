import { render } from 'preact';
import type { MainMessage, PanelMessage } from '../../protocol/messages.js';
import type { Tool } from '../../tools/common/tool.js';
import { Thumbnails } from '../picker/thumbnails.js';
import { FrameEngine } from '../run/frame-engine.js';
import type { Engine } from '../run/job.js';
import { PictureEngine } from '../run/pictures.js';
import { WorkerEngine } from '../run/worker-engine.js';
import { connect } from './connect.js';
import { Panel, focusFirstField } from './panel.js';

/** For the picker, whose pictures are not worth holding up the panel's own thread. */
const NO_WORK: Engine = { start: (_, listener) => listener.answer({ items: [], milliseconds: 0 }), stop() {} };

export function startPanel(tools: readonly Tool[], workerText: string): void {
  // Never revoked: each cancelled worker is replaced from it.
  const workerUrl = URL.createObjectURL(new Blob([workerText], { type: 'text/javascript' }));
  const inWorker = (fallback: Engine): Engine =>
    workerText ? new WorkerEngine(() => new Worker(workerUrl), fallback) : fallback;
  const send = (pluginMessage: PanelMessage): void => parent.postMessage({ pluginMessage }, '*');
  const { session, pictures, receive } = connect(
    tools,
    () => inWorker(new FrameEngine(tools)),
    send,
    () => draw(),
  );
  const thumbnails = new Thumbnails(() => new PictureEngine(inWorker(NO_WORK), pictures, tools));

  addEventListener('message', ({ data }: MessageEvent<{ pluginMessage?: MainMessage } | null>) => {
    if (!data?.pluginMessage) return;
    receive(data.pluginMessage);
    // Settings come only once the panel shows. A hidden one must leave the keyboard to the command bar.
    if (data.pluginMessage.type === 'settings') focusFirstField();
  });
  /** The text field with an edit that has not been applied or left. */
  let typedIn: EventTarget | null = null;
  addEventListener(
    'input',
    ({ target }) => (typedIn = (target as Element).matches('[type=text], textarea') ? target : null),
  );
  addEventListener('focusout', () => (typedIn = null));
  addEventListener('keydown', (event) => {
    if (event.defaultPrevented || event.isComposing) return;
    if (event.key === 'Escape') session.cancel();
    const isUndo =
      (event.metaKey || event.ctrlKey) && !event.shiftKey && !event.altKey && event.key.toLowerCase() === 'z';
    // While the panel has focus, Figma never hears the key.
    if (isUndo && typedIn !== event.target) {
      event.preventDefault();
      send({ type: 'undo' });
    }
    if (event.key !== 'Enter' || event.repeat) return;
    // Enter belongs to a button that was reached by keyboard, but not to one that a click left in focus.
    if (document.activeElement?.matches(':is(button, summary):not([data-clicked])')) return;
    event.preventDefault();
    typedIn = null;
    session.apply();
  });
  addEventListener('pointerdown', ({ target }) => {
    const button = (target as Element).closest?.<HTMLElement>('button, summary');
    button?.toggleAttribute('data-clicked', true);
    button?.addEventListener('blur', () => button.removeAttribute('data-clicked'), { once: true });
  });
  const root = document.body.appendChild(document.createElement('main'));
  let shown = session.state.tool;
  const draw = (): void => {
    const focused = document.hasFocus() ? document.activeElement : null;
    render(<Panel session={session} pictures={pictures} thumbnails={thumbnails} />, root);
    // Focus goes with the last tool's controls. It is never taken from the canvas, where a selection can change the tool.
    const isNowhere = document.activeElement === document.body;
    const lost = session.state.tool !== shown && document.hasFocus() && isNowhere;
    shown = session.state.tool;
    if (lost) focusFirstField();
    // Buttons such as Cancel come and go with the work, and must not take the keyboard's place with them.
    else if (isNowhere && focused?.matches('button') && !focused.isConnected)
      root.querySelector<HTMLElement>('.primary')?.focus();
  };
  draw();
  send({ type: 'ready' });
}
