// Writes take turns, so that each is one undo step and a failure takes back only its own changes.
import { clearPreview } from './preview.js';

let writing: Promise<unknown> = Promise.resolve();

export function inTurn<T>(action: () => Promise<T>): Promise<T> {
  const result = writing.then(action);
  writing = result.catch(() => undefined);
  return result;
}

export function asUndoStep<T>(write: () => Promise<T>): Promise<T> {
  return inTurn(async () => {
    // Or it would be part of the step, and come back with an undo.
    clearPreview();
    const value = await write();
    figma.commitUndo();
    return value;
  });
}
