import type { JSX } from 'preact';
import { useEffect, useId, useMemo, useState } from 'preact/hooks';
import { type Fault, type Reader, faultOf } from '../../../tools/plot/formulas.js';

/** Text that cannot be read is taken for unfinished this long. Shorter flags faults sooner, and nags slow typists. */
const UNFINISHED_MS = 1200;
/** Characters shown on each side of a fault: what fits the row. */
const CONTEXT = 18;

/** How an error begins. The mark says it better. */
const PLACE_IN_WORDS = /^In the formula.*?(?:”\)|at its end): (.)/;

interface FormulaFieldProps {
  label: string;
  value: string;
  onChange(value: string): void;
  maxLength: number;
  read: Reader;
}

function Excerpt({ text, fault: { position } }: { text: string; fault: Fault }): JSX.Element | null {
  if (position === undefined || text.trim() === '') return null;
  const before = [...text.slice(0, position)];
  const [at = ' ', ...after] = text.slice(position);
  return (
    <code>
      {before.length > CONTEXT && '…'}
      {before.slice(-CONTEXT).join('')}
      <mark>{at}</mark>
      {after.slice(0, CONTEXT).join('')}
      {after.length > CONTEXT && '…'}
    </code>
  );
}

/**
 * Reports readable text as it is typed, and other text after a pause, on Enter or on leaving. So the preview holds
 * while a formula is half typed, and Apply never writes an earlier formula than the one that shows.
 */
export function FormulaField({ label, value, onChange, maxLength, read }: FormulaFieldProps): JSX.Element {
  const [draft, setDraft] = useState<{ text: string; over: string } | null>(null);
  const faultId = useId();
  // A draft lapses when the value is changed from elsewhere.
  const unfinished = draft?.over === value ? draft.text : null;
  const stored = useMemo(() => faultOf(read, value), [read, value]);
  const fault = unfinished === null ? stored : undefined;

  const commit = (text: string | null): void => {
    setDraft(null);
    if (text !== null) onChange(text);
  };
  useEffect(() => {
    if (!draft) return undefined;
    const timer = setTimeout(() => commit(unfinished), UNFINISHED_MS);
    return () => clearTimeout(timer);
  }, [draft, unfinished]);

  return (
    <>
      <label class="number formula">
        <input
          type="text"
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          maxLength={maxLength}
          aria-label={label}
          aria-invalid={fault !== undefined}
          aria-describedby={fault && faultId}
          value={unfinished ?? value}
          onInput={({ currentTarget: { value: text } }) =>
            faultOf(read, text) ? setDraft({ text, over: value }) : commit(text)
          }
          onBlur={() => commit(unfinished)}
          onKeyDown={({ key }) => {
            if (key === 'Enter') commit(unfinished);
            else if (key === 'Escape') setDraft(null);
          }}
        />
      </label>
      {fault && (
        <p class="formula-fault" id={faultId} role="alert">
          <Excerpt text={value} fault={fault} />
          {fault.message.replace(PLACE_IN_WORDS, (_, first: string) => first.toUpperCase())}
        </p>
      )}
    </>
  );
}
