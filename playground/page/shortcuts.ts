import type { Session } from './session.js';

export const ZOOM_STEP = 1.5;

/** Figma's keys. They do not reach the page while the panel has the focus. */
export function handleShortcut(session: Session, event: KeyboardEvent): void {
  if (session.quickActionsOpen || event.altKey) return;
  const { scene } = session.host;
  const withControl: Record<string, () => void> = {
    z: () => scene.undo(),
    d: () => session.duplicate(),
    k: () => session.set({ quickActionsOpen: true }),
  };
  const withShift: Record<string, () => void> = {
    Digit1: () => session.zoomTo(scene.page.children),
    Digit2: () => session.zoomTo(scene.selection),
  };
  const plain: Record<string, () => void> = {
    Delete: () => session.deleteSelection(),
    Backspace: () => session.deleteSelection(),
    Escape: () => scene.select([]),
    '+': () => session.zoomBy(ZOOM_STEP),
    '=': () => session.zoomBy(ZOOM_STEP),
    '-': () => session.zoomBy(1 / ZOOM_STEP),
  };
  const shifted = event.shiftKey ? withShift[event.code] : undefined;
  const action =
    event.ctrlKey || event.metaKey ? !event.shiftKey && withControl[event.key] : (shifted ?? plain[event.key]);
  if (!action) return;
  event.preventDefault();
  action();
}
