import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { readColour } from '../../tools/style/colours.js';

interface ColourFieldProps {
  label: string;
  /** #rrggbb: the colour in force, whether it was set or chosen automatically. */
  value: string | undefined;
  /** Null for an emptied field, which leaves the choice to the tool. */
  onChange(value: string | null): void;
  onFocus?(): void;
}

const read = (text: string): string | null | undefined => (text.trim() === '' ? null : readColour(text));

/** A chip that opens the system's picker, and a field for hex digits or a name. Other text blocks Enter, and is dropped on leaving. */
export function ColourField({ label, value, onChange, onFocus }: ColourFieldProps): JSX.Element {
  const [draft, setDraft] = useState<string | null>(null);
  const [blocked, setBlocked] = useState(false);
  const type = (text: string): void => {
    setDraft(text);
    setBlocked(false);
    const colour = read(text);
    if (colour !== undefined) onChange(colour);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') setDraft(null);
    if (event.key !== 'Enter') return;
    if (draft === null || read(draft) !== undefined) return setDraft(null);
    event.preventDefault();
    setBlocked(true);
  };
  const faulty = blocked && draft !== null;
  return (
    <span class="number colour" onFocusIn={onFocus}>
      <input
        type="color"
        tabIndex={-1}
        aria-label={`${label} picker`}
        value={value ?? '#ffffff'}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
      <input
        type="text"
        autocomplete="off"
        spellcheck={false}
        aria-label={label}
        aria-invalid={faulty}
        placeholder="Auto"
        value={draft ?? value?.slice(1).toUpperCase() ?? ''}
        onInput={(event) => type(event.currentTarget.value)}
        onFocus={(event) => event.currentTarget.select()}
        onBlur={() => setDraft(null)}
        onKeyDown={onKeyDown}
      />
      {faulty && (
        <span class="fault" role="alert">
          Try FF8800, or a name such as teal
        </span>
      )}
    </span>
  );
}
