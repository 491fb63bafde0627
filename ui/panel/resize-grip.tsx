import type { JSX } from 'preact';
import { clamp } from '../../core/numeric/plane.js';
import { PANEL_HEIGHT, PANEL_WIDTH } from '../../protocol/messages.js';
import type { Session } from './session.js';
import { ARROWS, useDrag } from './use-drag.js';

/** In px, for an arrow key. */
const STEP = 20;

/** Figma gives a plugin's window no edge to drag. */
export function ResizeGrip({ session }: { session: Session }): JSX.Element {
  const resize = (width: number, height: number): void =>
    session.prefer({
      width: clamp(Math.round(width), PANEL_WIDTH.min, PANEL_WIDTH.max),
      height: clamp(Math.round(height), PANEL_HEIGHT.min, PANEL_HEIGHT.max),
    });
  const drag = useDrag(() => {
    const [width, height] = [innerWidth, innerHeight];
    return { move: ({ x, y }) => resize(width + x, height + y) };
  });
  const onKeyDown = (event: KeyboardEvent): void => {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    const { width, height } = session.state.preferences;
    resize(width + STEP * arrow[0], height + STEP * arrow[1]);
  };
  return (
    <div
      class="grip"
      role="application"
      aria-label="Resize the panel with the arrow keys"
      tabIndex={0}
      onKeyDown={onKeyDown}
      {...drag}
    />
  );
}
