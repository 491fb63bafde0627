import type { JSX } from 'preact';
import { useState } from 'preact/hooks';

interface ColourFieldProps {
  label: string;
  /** #rrggbb: the colour in force, whether it was set or chosen automatically. */
  value: string | undefined;
  /** Null for an emptied field, which leaves the choice to the tool. */
  onChange(value: string | null): void;
  onFocus?(): void;
}

/** Six digits, or three as CSS reads them. Undefined for anything else. */
function readHex(text: string): string | null | undefined {
  if (text.trim() === '') return null;
  const digits = /^\s*#?([\da-f]{3}|[\da-f]{6})\s*$/i.exec(text)?.[1].toLowerCase();
  return digits && `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
}

/** A chip that opens the system's picker, and a field for hex digits. Other text blocks Enter, and is dropped on leaving. */
export function ColourField({ label, value, onChange, onFocus }: ColourFieldProps): JSX.Element {
  const [draft, setDraft] = useState<string | null>(null);
  const [blocked, setBlocked] = useState(false);
  const type = (text: string): void => {
    setDraft(text);
    setBlocked(false);
    const colour = readHex(text);
    if (colour !== undefined) onChange(colour);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') setDraft(null);
    if (event.key !== 'Enter') return;
    if (draft === null || readHex(draft) !== undefined) return setDraft(null);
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
          Enter hex digits, such as FF8800
        </span>
      )}
    </span>
  );
}
