import type { JSX } from 'preact';
import type { Point } from '../../core/numeric/plane.js';
import { roundUp, tidy } from '../../tools/common/numbers.js';
import type { Settings } from '../../tools/common/settings.js';
import type { Handle } from '../../tools/common/tool.js';
import type { Stage, View } from '../scene/stage.js';
import { ARROWS, useDrag } from './use-drag.js';

/** In screen pixels, at least: the grid of round coordinates that a drag keeps to, and a key's step. */
const DRAG_STEP = 0.4;
const KEY_STEP = 1;

interface HandleProps {
  handle: Handle<Settings>;
  stage: Stage;
  view: View;
  change(changes: Settings): void;
}

/** An element over the canvas, so that it takes focus and keeps up with the pointer while the result lags. */
export function PreviewHandle({ handle: { label, at, moveTo }, stage, view, change }: HandleProps): JSX.Element {
  const { zoom, corner } = view;
  const drag = useDrag(() => {
    const grid = roundUp(DRAG_STEP / zoom);
    const snap = (value: number): number => tidy(Math.round(value / grid) * grid);
    stage.hold();
    return {
      move: (by: Point) => change(moveTo({ x: snap(at.x + by.x / zoom), y: snap(at.y + by.y / zoom) })),
      end: () => stage.release(),
    };
  });
  return (
    <div
      class="handle"
      role="application"
      aria-label={`${label}. Drag it, or use the arrow keys.`}
      title="Drag, or use the arrow keys"
      tabIndex={0}
      style={{ left: `${(at.x - corner.x) * zoom}px`, top: `${(at.y - corner.y) * zoom}px` }}
      {...drag}
      onKeyDown={(event) => {
        const arrow = ARROWS[event.key];
        if (!arrow) return;
        event.preventDefault();
        const step = roundUp(KEY_STEP / zoom) * (event.shiftKey ? 10 : 1);
        change(moveTo({ x: at.x + arrow[0] * step, y: at.y + arrow[1] * step }));
      }}
    />
  );
}
