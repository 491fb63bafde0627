import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { clamp } from '../../core/numeric/plane.js';

const ROW_HEIGHT = 38;
/** Half a row shows that there is more. */
const ROWS_IN_VIEW = 4.5;
/** Rows drawn beyond each edge, so that quick scrolling shows no blank. */
const SPARE_ROWS = 6;

const PAGE = Math.floor(ROWS_IN_VIEW);
const MOVES: Record<string, number | undefined> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -PAGE,
  PageDown: PAGE,
  Home: -Infinity,
  End: Infinity,
};

interface ListProps<Item> {
  label: string;
  items: readonly Item[];
  chosen: Item | null;
  onChoose(item: Item): void;
  /** By a click, Enter or Space. */
  onActivate(item: Item): void;
  row(item: Item): ComponentChildren;
}

/** A list box of two-line rows. Only those in view are in the document, so its length costs nothing. */
export function List<Item>({ label, items, chosen, onChoose, onActivate, row }: ListProps<Item>): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const id = useId();
  const [top, setTop] = useState(0);
  const at = chosen === null ? -1 : items.indexOf(chosen);

  useLayoutEffect(() => {
    const element = box.current!;
    const y = Math.max(0, at) * ROW_HEIGHT;
    element.scrollTop = clamp(element.scrollTop, y + ROW_HEIGHT - element.clientHeight, y);
    setTop(element.scrollTop);
  }, [at, items]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const move = MOVES[event.key];
    if (items.length === 0) return;
    if (move) onChoose(items[clamp(at + move, 0, items.length - 1)]);
    else if (at >= 0 && (event.key === 'Enter' || event.key === ' ')) onActivate(items[at]);
    else return;
    event.preventDefault();
  };

  const first = Math.max(0, Math.floor(top / ROW_HEIGHT) - SPARE_ROWS);
  return (
    <div
      ref={box}
      class="list"
      role="listbox"
      aria-label={label}
      aria-activedescendant={at >= 0 ? `${id}-${at}` : undefined}
      tabIndex={items.length > 0 ? 0 : -1}
      style={{ height: `${ROWS_IN_VIEW * ROW_HEIGHT}px` }}
      onScroll={({ currentTarget }) => setTop(currentTarget.scrollTop)}
      onKeyDown={onKeyDown}
    >
      <div role="none" style={{ height: `${items.length * ROW_HEIGHT}px`, paddingTop: `${first * ROW_HEIGHT}px` }}>
        {items.slice(first, first + PAGE + 2 * SPARE_ROWS).map((item, i) => (
          <div
            key={first + i}
            id={`${id}-${first + i}`}
            role="option"
            aria-selected={first + i === at}
            aria-posinset={first + i + 1}
            aria-setsize={items.length}
            style={{ height: `${ROW_HEIGHT}px` }}
            onClick={() => {
              onChoose(item);
              onActivate(item);
            }}
          >
            {row(item)}
          </div>
        ))}
      </div>
    </div>
  );
}
