import { render } from 'preact';
import type { MainMessage, PanelMessage } from '../../protocol/messages.js';
import type { Tool } from '../../tools/common/tool.js';
import { Errands } from '../live/errands.js';
import { FrameEngine } from '../run/frame-engine.js';
import type { Engine } from '../run/job.js';
import { Runner } from '../run/runner.js';
import { WorkerEngine } from '../run/worker-engine.js';
import { Panel } from './panel.js';
import { Session } from './session.js';

export function startPanel(tools: readonly Tool[], workerText: string): void {
  // Never revoked: each cancelled worker is replaced from it.
  const workerUrl = URL.createObjectURL(new Blob([workerText], { type: 'text/javascript' }));
  const newEngine = (): Engine => {
    const inFrame = new FrameEngine(tools);
    return workerText ? new WorkerEngine(() => new Worker(workerUrl), inFrame) : inFrame;
  };
  const send = (pluginMessage: PanelMessage): void => parent.postMessage({ pluginMessage }, '*');
  const session = new Session(tools, new Runner(newEngine()), send);
  const errands = new Errands(tools, newEngine);

  addEventListener('message', ({ data }: MessageEvent<{ pluginMessage?: MainMessage } | null>) => {
    const message = data?.pluginMessage;
    if (message?.type === 'errand')
      void errands
        .run(message.errand)
        .then((reply) => send({ type: 'errand-done', errandId: message.errandId, reply }));
    else if (message) session.receive(message);
  });
  addEventListener('keydown', (event) => {
    if (event.defaultPrevented || event.isComposing) return;
    if (event.key === 'Escape') session.cancel();
    if (event.key !== 'Enter' || event.repeat) return;
    // Enter belongs to a button that was reached by keyboard, but not to one that a click left in focus,
    // nor to the tab of the tool that is already open.
    if (document.activeElement?.matches(':is(button, summary):not([data-clicked], [aria-current=true])')) return;
    event.preventDefault();
    session.apply();
  });
  addEventListener('pointerdown', ({ target }) => {
    const button = (target as Element).closest?.<HTMLElement>('button, summary');
    button?.toggleAttribute('data-clicked', true);
    button?.addEventListener('blur', () => button.removeAttribute('data-clicked'), { once: true });
  });

  const root = document.body.appendChild(document.createElement('main'));
  const focusFirstField = (): void => root.querySelector<HTMLElement>('.controls input[type=text]')?.focus();
  let shown = session.state.tool;
  const draw = (): void => {
    const focused = document.hasFocus() ? document.activeElement : null;
    render(<Panel session={session} />, root);
    // Focus goes with the last tool's controls. It is never taken from the canvas, where a selection can change the tool.
    // The menu's tool comes before any selection, and perhaps before the browser has handed the frame its focus.
    const mayFocus = session.state.layers === null || (document.hasFocus() && document.activeElement === document.body);
    const lost = session.state.tool !== shown && mayFocus;
    shown = session.state.tool;
    if (lost) focusFirstField();
    // Buttons such as Cancel come and go with the work, and must not take the keyboard's place with them.
    else if (focused?.matches('button') && !focused.isConnected) root.querySelector<HTMLElement>('.primary')?.focus();
  };
  session.onChange = draw;
  draw();
  focusFirstField();
  send({ type: 'ready' });
}
