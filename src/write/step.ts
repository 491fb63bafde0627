// Writes take turns, so that each is one undo step and a failure takes back only its own changes.
import { clearPreviewForStep } from './preview.js';

let writing: Promise<unknown> = Promise.resolve();

export function inTurn<T>(action: () => Promise<T>): Promise<T> {
  const result = writing.then(action);
  writing = result.catch(() => undefined);
  return result;
}

export function asUndoStep<T>(write: () => Promise<T>): Promise<T> {
  return inTurn(async () => {
    clearPreviewForStep();
    const value = await write();
    figma.commitUndo();
    return value;
  });
}
