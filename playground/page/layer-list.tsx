// The layer tree, top layer first, by mouse or keyboard.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { ancestors, type Layer } from '../figma/model/layer.js';
import type { Session } from './session.js';

const DIAMOND = 'M6 1L11 6L6 11L1 6Z';
const ICONS: Record<string, string> = {
  FRAME: 'M3.5 1V11M8.5 1V11M1 3.5H11M1 8.5H11',
  GROUP: 'M1.5 4V1.5H4M8 1.5H10.5V4M10.5 8V10.5H8M4 10.5H1.5V8',
  BOOLEAN_OPERATION: 'M1.5 1.5H7.5V4.5H10.5V10.5H4.5V7.5H1.5Z',
  INSTANCE: DIAMOND,
  COMPONENT: DIAMOND,
  RECTANGLE: 'M1.5 2.5H10.5V9.5H1.5Z',
  ELLIPSE: 'M1.5 6a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0 -9 0',
  POLYGON: 'M6 2L11 10H1Z',
  STAR: 'M6 1L7.4 4.5L11 4.8L8.2 7.2L9.1 10.8L6 8.8L2.9 10.8L3.8 7.2L1 4.8L4.6 4.5Z',
  LINE: 'M2 10L10 2',
  TEXT: 'M2 3.5V2H10V3.5M6 2V10M4.5 10H7.5',
  VECTOR: 'M1 10C7 10 5 2 11 2',
};

export function LayerList({ session }: { session: Session }): JSX.Element {
  const { scene } = session.host;
  const list = useRef<HTMLDivElement>(null);
  const [folds, setFolds] = useState(new Map<Layer, boolean>());
  const [focused, setFocused] = useState<Layer | undefined>(undefined);
  const holdsSelection = new Set(scene.selection.flatMap(ancestors));
  const isOpen = (layer: Layer): boolean =>
    holdsSelection.has(layer) || (folds.get(layer) ?? layer.parent === scene.page);
  const rowsUnder = (parent: Layer): Layer[] =>
    [...parent.children].reverse().flatMap((layer) => [layer, ...(isOpen(layer) ? rowsUnder(layer) : [])]);
  const rows = rowsUnder(scene.page);
  const tabStop = [focused, scene.selection.at(-1), rows[0]].find((layer) => layer && rows.includes(layer));

  useLayoutEffect(() => {
    list.current!.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
    setFocused(undefined);
  }, [scene.selection]);

  const setOpen = (layer: Layer, open: boolean): void => {
    if (!open && holdsSelection.has(layer)) scene.select([layer]);
    setFolds(new Map(folds).set(layer, open));
  };
  const focus = (layer?: Layer): void => layer && (list.current!.children[rows.indexOf(layer)] as HTMLElement)?.focus();
  const onKeyDown = (event: KeyboardEvent, layer: Layer): void => {
    const [index, isParent] = [rows.indexOf(layer), layer.children.length > 0];
    const actions: Record<string, () => void> = {
      ArrowDown: () => focus(rows[index + 1]),
      ArrowUp: () => focus(rows[index - 1]),
      Home: () => focus(rows[0]),
      End: () => focus(rows.at(-1)),
      ArrowRight: () => isParent && (isOpen(layer) ? focus(rows[index + 1]) : setOpen(layer, true)),
      ArrowLeft: () => (isParent && isOpen(layer) ? setOpen(layer, false) : focus(layer.parent!)),
      Enter: () => session.choose(layer, event.shiftKey),
      ' ': () => session.choose(layer, true),
    };
    if (!actions[event.key]) return;
    event.preventDefault();
    actions[event.key]();
  };

  return (
    <div ref={list} class="layers" role="tree" aria-label="Layers" aria-multiselectable>
      {rows.map((layer) => {
        const level = ancestors(layer).length - 1;
        const toggle = (event: Event): void => {
          event.stopPropagation();
          setOpen(layer, !isOpen(layer));
        };
        return (
          <div
            key={layer.id}
            role="treeitem"
            class={layer.props.visible ? undefined : 'hidden-layer'}
            style={{ paddingLeft: `${14 * level - 10}px` }}
            tabIndex={layer === tabStop ? 0 : -1}
            aria-level={level}
            aria-selected={scene.selection.includes(layer)}
            aria-expanded={layer.children.length > 0 ? isOpen(layer) : undefined}
            onFocus={() => setFocused(layer)}
            onClick={(event) => session.choose(layer, event.shiftKey || event.ctrlKey || event.metaKey)}
            onDblClick={() => session.zoomTo([layer])}
            onKeyDown={(event) => onKeyDown(event, layer)}
          >
            <svg class="fold" viewBox="0 0 12 12" aria-hidden onClick={toggle}>
              <path d="M4.5 3L7.5 6L4.5 9" />
            </svg>
            <svg viewBox="0 0 12 12" aria-hidden>
              <path d={ICONS[layer.type] ?? ICONS.RECTANGLE} />
            </svg>
            <span>{layer.props.name}</span>
          </div>
        );
      })}
    </div>
  );
}
