import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type Point, clamp } from '../../core/numeric/plane.js';
import type { Outcome } from '../../tools/common/outcome.js';
import type { Settings } from '../../tools/common/settings.js';
import type { Handle, Orbit } from '../../tools/common/tool.js';
import { isDark } from '../../tools/style/colours.js';
import { IconButton } from '../controls/icon.js';
import type { Artwork } from '../scene/artwork.js';
import { Stage, type View } from '../scene/stage.js';
import { PreviewHandle } from './handle.js';
import type { Session } from './session.js';
import { ARROWS, useDrag } from './use-drag.js';

const ZOOM_STEP = 1.5;
const PAN_STEP = 24;
/** In degrees: for a screen pixel of a drag, and for a key, without and with Shift. */
const ORBIT_RATE = 0.5;
const ORBIT_STEPS = [5, 15];
/** Keys closer together than this are one gesture. Longer delays the finished drawing. */
const KEY_PAUSE_MS = 400;
/** A pinch sends small wheel deltas and a mouse large ones. The cap keeps one notch of a mouse gentle. */
const WHEEL_ZOOM_RATE = 0.01;
const MAX_WHEEL_DELTA = 30;

const KEYS: Record<string, ((stage: Stage) => void) | undefined> = {
  '+': (stage) => stage.zoomBy(ZOOM_STEP),
  '=': (stage) => stage.zoomBy(ZOOM_STEP),
  '-': (stage) => stage.zoomBy(1 / ZOOM_STEP),
  '0': (stage) => stage.fit(),
};

interface PreviewProps {
  source: Artwork | null;
  /** The result will not reach beyond the source. */
  snug: boolean;
  answer: Outcome | null;
  spot: Point | null;
  handles: readonly Handle<Settings>[];
  orbit: Orbit<Settings> | undefined;
  session: Session;
  /** The view is fitted afresh when this changes. */
  subject: string;
  hint: string | null;
}

/** Counts Figma's changes of theme, which come as a class on the root and a new style sheet. */
function useThemeChanges(): number {
  const [changes, setChanges] = useState(0);
  useEffect(() => {
    const observer = new MutationObserver(() => setChanges((count) => count + 1));
    observer.observe(document.documentElement, { attributes: true });
    observer.observe(document.head, { childList: true, subtree: true, characterData: true });
    return () => observer.disconnect();
  }, []);
  return changes;
}

export function Preview(props: PreviewProps): JSX.Element {
  const { source, snug, answer, spot, handles, orbit, session, subject, hint } = props;
  const change = (changes: Settings): void => session.change(changes);
  const settle = (): void => session.settle();
  const lastKey = useRef<ReturnType<typeof setTimeout>>(undefined);
  const canvas = useRef<HTMLCanvasElement>(null);
  const [stage, setStage] = useState<Stage | null>(null);
  const [view, setView] = useState<View>({ zoom: 1, corner: { x: 0, y: 0 } });
  const { zoom } = view;
  const drag = useDrag(({ shiftKey }) => {
    if (orbit && !shiftKey)
      return { move: ({ x, y }) => session.change(orbit({ x: ORBIT_RATE * x, y: ORBIT_RATE * y }), true), end: settle };
    let last = { x: 0, y: 0 };
    return {
      move(by) {
        stage?.pan(by.x - last.x, by.y - last.y);
        last = by;
      },
    };
  });
  const theme = useThemeChanges();
  const { backdrop, origin = { x: 0, y: 0 } } = source ?? {};

  useLayoutEffect(() => {
    const made = new Stage(canvas.current!, setView);
    const observer = new ResizeObserver(([{ contentRect }]) => made.resize(contentRect.width, contentRect.height));
    observer.observe(canvas.current!.parentElement!);
    setStage(made);
    return () => {
      observer.disconnect();
      made.remove();
    };
  }, []);
  useLayoutEffect(
    () => stage?.showOutcome(answer ?? { items: [] }, origin, backdrop),
    [stage, answer, theme, backdrop],
  );
  useLayoutEffect(() => stage?.showSource(source, snug), [stage, source, snug, theme]);
  const { preferences, tool } = session.state;
  useLayoutEffect(() => stage?.showNodes(preferences.showNodes), [stage, preferences.showNodes]);
  const places = handles.map(({ at }) => at);
  useLayoutEffect(() => stage?.keepInView(places), [stage, JSON.stringify(places)]);
  useLayoutEffect(() => stage?.fit(), [stage, subject]);
  useLayoutEffect(() => stage?.spotlight(spot), [stage, spot]);

  const shown = source !== null || Boolean(answer?.items.length);
  return (
    <section class="preview" aria-label="Preview">
      <div
        class={backdrop ? `viewport ${isDark(backdrop) ? 'on-dark' : 'on-light'}` : 'viewport'}
        style={{ background: backdrop }}
        role="application"
        aria-label={`Preview. Arrow keys ${orbit ? 'orbit' : 'pan'}, plus and minus zoom, 0 fits.`}
        tabIndex={shown ? 0 : -1}
        {...drag}
        onDblClick={() => stage?.fit()}
        onWheel={(event) => {
          event.preventDefault();
          if (!event.ctrlKey && !event.metaKey) return stage?.pan(-event.deltaX, -event.deltaY);
          const delta = clamp(event.deltaY, -MAX_WHEEL_DELTA, MAX_WHEEL_DELTA);
          stage?.zoomBy(Math.exp(-WHEEL_ZOOM_RATE * delta), { x: event.offsetX, y: event.offsetY });
        }}
        onKeyDown={(event) => {
          const [action, arrow] = [KEYS[event.key], ARROWS[event.key]];
          if (!(action || arrow) || !stage) return;
          event.preventDefault();
          if (!arrow) action?.(stage);
          else if (orbit) {
            const step = ORBIT_STEPS[Number(event.shiftKey)];
            session.change(orbit({ x: step * arrow[0], y: step * arrow[1] }), true);
            clearTimeout(lastKey.current);
            lastKey.current = setTimeout(settle, KEY_PAUSE_MS);
          } else stage.pan(-PAN_STEP * arrow[0], -PAN_STEP * arrow[1]);
        }}
      >
        <canvas ref={canvas} />
      </div>
      {stage &&
        handles.map((handle) => (
          <PreviewHandle key={handle.label} handle={handle} stage={stage} view={view} change={change} />
        ))}
      {hint && <p class="empty">{hint}</p>}
      {shown && orbit && <p class="tip">Drag to orbit</p>}
      {shown && (
        <div class="views" role="group" aria-label="Show">
          <button
            aria-pressed={preferences.showNodes}
            title="Show the result’s nodes"
            onClick={() => session.prefer({ showNodes: !preferences.showNodes })}
          >
            Nodes
          </button>
          {!tool.needsNoSelection && !tool.takesIcons && (
            <button
              aria-pressed={preferences.onCanvas}
              title="A locked, temporary layer follows the settings"
              onClick={() => session.prefer({ onCanvas: !preferences.onCanvas })}
            >
              Preview on canvas
            </button>
          )}
        </div>
      )}
      {shown && (
        <div class="zoom" role="group" aria-label="Zoom">
          <IconButton label="Zoom out" path="M7.5 12h9" onClick={() => stage?.zoomBy(1 / ZOOM_STEP)} />
          <span>{zoom < 0.01 ? (zoom * 100).toPrecision(1) : Math.round(zoom * 100)}%</span>
          <IconButton label="Zoom in" path="M7.5 12h9M12 7.5v9" onClick={() => stage?.zoomBy(ZOOM_STEP)} />
          <IconButton
            label="Zoom to fit"
            path="M6.5 10V6.5H10M14 6.5h3.5V10M17.5 14v3.5H14M10 17.5H6.5V14"
            onClick={() => stage?.fit()}
          />
        </div>
      )}
    </section>
  );
}
