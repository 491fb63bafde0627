import type { JSX } from 'preact';
import type { Point } from '../../core/numeric/plane.js';
import { roundUp, tidy } from '../../tools/common/numbers.js';
import type { Settings } from '../../tools/common/settings.js';
import type { DragHandle, Handle } from '../../tools/common/tool.js';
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

const placeOf = (at: Point, { zoom, corner }: View): { left: string; top: string } => ({
  left: `${(at.x - corner.x) * zoom}px`,
  top: `${(at.y - corner.y) * zoom}px`,
});

export function PreviewHandle({ handle, ...props }: HandleProps): JSX.Element {
  if ('moveTo' in handle) return <Dragged handle={handle} {...props} />;
  const { label, at, add } = handle;
  return (
    <button
      class="handle add"
      aria-label={label}
      title="Add a stop"
      style={placeOf(at, props.view)}
      onClick={() => props.change(add())}
    />
  );
}

/** An element over the canvas, so that it takes focus and keeps up with the pointer while the result lags. */
function Dragged({ handle, stage, view, change }: HandleProps & { handle: DragHandle<Settings> }): JSX.Element {
  const [{ label, at, moveTo, remove }, { zoom }] = [handle, view];
  const removal = remove ? ' Double-click or Delete removes it.' : '';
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
      aria-label={`${label}. Drag it, or use the arrow keys.${removal}`}
      title={`Drag, or use the arrow keys.${removal}`}
      tabIndex={0}
      style={placeOf(at, view)}
      onDblClick={() => remove && change(remove())}
      {...drag}
      onKeyDown={(event) => {
        if (remove && (event.key === 'Delete' || event.key === 'Backspace')) return change(remove());
        const arrow = ARROWS[event.key];
        if (!arrow) return;
        event.preventDefault();
        const step = roundUp(KEY_STEP / zoom) * (event.shiftKey ? 10 : 1);
        change(moveTo({ x: at.x + arrow[0] * step, y: at.y + arrow[1] * step }));
      }}
    />
  );
}
