// The parts of the panel that have no DOM, joined to one another and to the main thread.
import type { MainMessage, PanelMessage } from '../../protocol/messages.js';
import type { Tool } from '../../tools/common/tool.js';
import { Errands } from '../live/errands.js';
import type { Engine } from '../run/job.js';
import { PictureEngine, Pictures } from '../run/pictures.js';
import { Runner } from '../run/runner.js';
import { CanvasPreview } from './canvas-preview.js';
import { Session } from './session.js';

export interface Connection {
  session: Session;
  pictures: Pictures;
  receive(message: MainMessage): void;
}

export function connect(
  tools: readonly Tool[],
  newEngine: () => Engine,
  send: (message: PanelMessage) => void,
  onChange?: () => void,
): Connection {
  const pictures = new Pictures(send);
  const withPictures = (): Engine => new PictureEngine(newEngine(), pictures, tools);
  const session = new Session(tools, new Runner(withPictures()), send);
  const errands = new Errands(tools, withPictures);
  const onCanvas = new CanvasPreview(send);
  session.onChange = (state) => {
    onCanvas.follow(state);
    onChange?.();
  };
  const receive = (message: MainMessage): void => {
    if (message.type === 'errand')
      void errands
        .run(message.errand)
        .then((reply) => send({ type: 'errand-done', errandId: message.errandId, reply }));
    else if (message.type === 'exported') pictures.receive(message);
    else if (message.type === 'previewed') onCanvas.written(session.state);
    else session.receive(message);
  };
  return { session, pictures, receive };
}
