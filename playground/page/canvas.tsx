// The canvas: picking, dragging, panning and zooming.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { length, minus, plus, type Point } from '../figma/geometry/matrix.js';
import { absoluteTransform, ancestors, type Layer } from '../figma/model/layer.js';
import type { Scene } from '../figma/model/scene.js';
import { artworkOf, outlinesOf, svgMatrix } from './artwork.js';
import type { Session } from './session.js';

/** In screen pixels: a shakier click than this becomes a drag. */
const DRAG_THRESHOLD = 3;
/** Wheel travel that zooms by a factor of e. */
const WHEEL_PER_ZOOM = 250;
const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

const isArtboard = ({ type, parent, children }: Layer): boolean =>
  type === 'FRAME' && parent?.type === 'PAGE' && children.length > 0;

/** The layers under the pointer, outermost first. As in Figma, a top-level frame is picked by its name only. */
function layersAt(scene: Scene, { clientX, clientY }: MouseEvent): Layer[] {
  const element = document.elementFromPoint(clientX, clientY)?.closest<SVGElement>('[data-layer]');
  if (!element) return [];
  const layer = scene.find(element.dataset.layer!);
  if (element.matches('text')) return [layer];
  return [layer, ...ancestors(layer).slice(0, -2)].reverse().filter((each) => !isArtboard(each));
}

/** A click stays at the depth of the selection. */
function pick(scene: Scene, event: MouseEvent): Layer | undefined {
  const chain = layersAt(scene, event);
  if (event.ctrlKey || event.metaKey) return chain.at(-1);
  const entered = new Set(scene.selection.flatMap(ancestors));
  return chain.find((layer) => !entered.has(layer)) ?? chain.at(-1);
}

function Highlight({ layer, boxed }: { layer: Layer; boxed: boolean }): JSX.Element {
  const { spine } = outlinesOf(layer);
  return (
    <g class="highlight" transform={svgMatrix(absoluteTransform(layer))}>
      <path d={spine} />
      {(boxed || !spine) && <rect width={layer.width} height={layer.height} />}
    </g>
  );
}

export function Canvas({ session }: { session: Session }): JSX.Element {
  const { host } = session;
  const { scene, viewport } = host;
  const element = useRef<SVGSVGElement>(null);
  const drag = useRef<{ last: Point; layer?: Layer; moved: boolean } | undefined>(undefined);
  const [hovered, setHovered] = useState<Layer | undefined>(undefined);

  useLayoutEffect(() => {
    const measure = (): void => {
      const { width, height } = element.current!.getBoundingClientRect();
      session.host.viewport.size = { width: width || 1, height: height || 1 };
      session.redraw();
    };
    measure();
    session.zoomTo(session.host.scene.page.children);
    const observer = new ResizeObserver(measure);
    observer.observe(element.current!);
    return () => observer.disconnect();
  }, []);

  const onScreen = (event: MouseEvent): Point => ({ x: event.clientX, y: event.clientY });
  const pan = (step: Point): void => viewport.look(plus(viewport.center, step, 1 / viewport.zoom), viewport.zoom);

  const onPointerDown = (event: PointerEvent): void => {
    if (event.button > 1) return;
    const layer = event.button === 0 ? pick(scene, event) : undefined;
    if (layer && (event.shiftKey || !scene.selection.includes(layer))) session.choose(layer, event.shiftKey);
    drag.current = { last: onScreen(event), layer, moved: false };
    scene.commitUndo();
    element.current!.setPointerCapture(event.pointerId);
  };
  const onPointerMove = (event: PointerEvent): void => {
    const state = drag.current;
    if (!state) return setHovered(pick(scene, event));
    const travel = minus(onScreen(event), state.last);
    state.moved ||= length(travel) > DRAG_THRESHOLD;
    if (!state.moved) return;
    // Layers move by whole pixels, and the remainder carries over to the next event.
    const step = { x: Math.round(travel.x / viewport.zoom), y: Math.round(travel.y / viewport.zoom) };
    if (state.layer) session.move(step);
    else pan({ x: -travel.x, y: -travel.y });
    state.last = state.layer ? plus(state.last, step, viewport.zoom) : onScreen(event);
  };
  const onPointerUp = (event: PointerEvent): void => {
    const state = drag.current;
    drag.current = undefined;
    scene.commitUndo();
    if (state && !state.moved && !event.shiftKey && event.button === 0) scene.select(state.layer ? [state.layer] : []);
  };
  const onDblClick = (event: MouseEvent): void => {
    const chain = layersAt(scene, event);
    const deeper = chain[chain.findIndex((layer) => scene.selection.includes(layer)) + 1];
    if (deeper && !event.shiftKey) scene.select([deeper]);
  };
  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    if (!event.ctrlKey && !event.metaKey) return pan({ x: event.deltaX, y: event.deltaY });
    const within = minus(onScreen(event), element.current!.getBoundingClientRect());
    session.zoomBy(Math.exp(-event.deltaY / WHEEL_PER_ZOOM), plus(viewport.bounds, within, 1 / viewport.zoom));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    const times = (factor: number): Point => ({ x: arrow.x * factor, y: arrow.y * factor });
    if (scene.selection.length === 0) pan(times(50));
    else host.edit(() => session.move(times(event.shiftKey ? 10 : 1)));
  };

  const { x, y, width, height } = viewport.bounds;
  const handlers = { onPointerDown, onPointerMove, onPointerUp, onDblClick, onWheel, onKeyDown };
  return (
    <svg
      ref={element}
      class="canvas"
      role="application"
      aria-label="Canvas"
      tabindex={0}
      viewBox={`${x} ${y} ${width} ${height}`}
      onPointerLeave={() => setHovered(undefined)}
      onPointerCancel={() => (drag.current = undefined)}
      {...handlers}
    >
      {scene.page.children.map((layer) => artworkOf(layer, scene.images))}
      {scene.page.children.filter(isArtboard).map((layer) => (
        <text data-layer={layer.id} transform={`${svgMatrix(layer.transform)} scale(${1 / viewport.zoom})`} y={-6}>
          {layer.width * viewport.zoom > 100 && layer.props.name}
        </text>
      ))}
      {hovered && !hovered.removed && <Highlight layer={hovered} boxed={false} />}
      {scene.selection.map((layer) => (
        <Highlight layer={layer} boxed />
      ))}
    </svg>
  );
}
