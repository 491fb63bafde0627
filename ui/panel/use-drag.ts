import { useRef } from 'preact/hooks';
import type { Point } from '../../core/numeric/plane.js';

/** What one press does until it is let go. */
export interface Drag {
  /** Takes screen pixels since the press, so that no rounding adds up and late answers change nothing. */
  move(by: Point): void;
  end?(): void;
}

/** The way that each arrow key drags. */
export const ARROWS: Record<string, [number, number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

type Listeners = Record<'onPointerDown' | 'onPointerMove' | 'onLostPointerCapture', (event: PointerEvent) => void>;

/** Listeners for an element that can be dragged: a handle, or the whole preview. */
export function useDrag(begin: (press: PointerEvent) => Drag): Listeners {
  const held = useRef<{ drag: Drag; from: PointerEvent } | null>(null);
  return {
    onPointerDown(event) {
      if (held.current) return;
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      held.current = { drag: begin(event), from: event };
    },
    onPointerMove({ pointerId, clientX, clientY }) {
      if (held.current?.from.pointerId !== pointerId) return;
      const { drag, from } = held.current;
      drag.move({ x: clientX - from.clientX, y: clientY - from.clientY });
    },
    onLostPointerCapture({ pointerId }) {
      if (held.current?.from.pointerId !== pointerId) return;
      held.current.drag.end?.();
      held.current = null;
    },
  };
}
