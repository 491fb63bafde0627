// The job in hand, as a button that opens the tiles of all the others.
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { Icon } from '../controls/icon.js';
import { StockPicture } from './stock.js';
import { Tiles, type TilesProps } from './tiles.js';

export function Picker(props: TilesProps & { isOpen: boolean; setOpen(isOpen: boolean): void }): JSX.Element {
  const { session, isOpen, setOpen } = props;
  const { id, label, summary } = session.state.tool;
  const opener = useRef<HTMLButtonElement>(null);
  const onKeyDown = (event: KeyboardEvent): void => {
    // The tiles cover the preview, so no key may apply it or cancel it from here.
    if (isOpen && (event.key === 'Enter' || event.key === 'Escape')) event.stopPropagation();
    if (event.key !== (isOpen ? 'Escape' : 'ArrowDown')) return;
    event.preventDefault();
    setOpen(!isOpen);
    opener.current!.focus();
  };
  return (
    <nav class="picker" aria-label="Jobs" onKeyDown={onKeyDown}>
      <button
        ref={opener}
        class="opener"
        aria-label={`Job: ${label}`}
        aria-expanded={isOpen}
        aria-controls="jobs"
        title={summary}
        onClick={() => setOpen(!isOpen)}
      >
        <StockPicture toolId={id} />
        <b>{label}</b>
        <span class="aside">{isOpen ? 'Close' : 'All jobs'}</span>
        <Icon path={isOpen ? 'M9 13.5l3-3 3 3' : 'M9 10.5l3 3 3-3'} />
      </button>
      {isOpen && <Tiles {...props} />}
    </nav>
  );
}
