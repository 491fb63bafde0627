import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { clamp } from '../../core/numeric/plane.js';
import { parseNumber, tidy } from '../../tools/common/numbers.js';
import type { Field, NumberRange } from '../../tools/common/settings.js';

interface NumberFieldProps<T> {
  label: string;
  field: Field<T> & NumberRange;
  value: T;
  onChange(value: T, text: string): void;
  /** How a value is read from text and shown, where it is not a plain number. */
  notation?: { read(text: string): number; show(value: number): number };
  /** What an arrow key adds to the number shown. Shift makes it ten times as much. */
  step: number;
  unit?: ComponentChildren;
  /** The value in force while a field that may be empty is. */
  automatic?: number;
}

const PLAIN = { read: parseNumber, show: (value: number): number => value };

/** Reports each valid value as it is typed. Other text is flagged, blocks Enter, and is dropped on leaving. */
export function NumberField<T extends number | null>(props: NumberFieldProps<T>): JSX.Element {
  const { label, field, value, onChange, step, unit, automatic } = props;
  const { read: parse, show } = props.notation ?? PLAIN;
  const [draft, setDraft] = useState<{ text: string; value: T } | null>(null);
  const [blocked, setBlocked] = useState(false);
  const faultId = useId();
  const read = (text: string): T => (/^\s*(auto)?\s*$/i.test(text) ? null : parse(text)) as T;
  // A draft lapses when the value is changed from elsewhere.
  const text = draft?.value === value ? draft.text : String(value === null ? '' : show(value));
  const valid = field.accepts(read(text));

  // The remembered value arrives after the field has taken focus, and typing should replace that too.
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (!draft && document.activeElement === input.current) input.current?.select();
  }, [value, draft]);

  const type = (typed: string): void => {
    const next = field.accepts(read(typed)) ? read(typed) : value;
    setDraft({ text: typed, value: next });
    setBlocked(false);
    onChange(next, typed);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'ArrowUp' || event.key === 'ArrowDown') {
      event.preventDefault();
      const move = (event.key === 'ArrowUp' ? step : -step) * (event.shiftKey ? 10 : 1);
      type(String(clamp(tidy(show(value ?? automatic ?? 0) + move), show(field.min), show(field.max))));
    } else if (event.key === 'Enter' && !valid) {
      event.preventDefault();
      setBlocked(true);
    } else if (event.key === 'Escape') setDraft(null);
  };

  // A number, a sum or a unit that is only begun is no fault yet.
  const begun = /^\s*[-−+]?0?[.,]?0*$|[*/+−-]\s*$|\([^)]*$/.test(text) || (props.notation && /\d\s*[imp]$/i.test(text));
  const faulty = !valid && (blocked || !begun);
  const [min, max] = [field.min, field.max].map((end) => show(end).toLocaleString('en', { maximumFractionDigits: 9 }));
  return (
    <label class="number">
      <input
        ref={input}
        type="text"
        inputMode={props.notation ? 'text' : 'decimal'}
        autocomplete="off"
        spellcheck={false}
        aria-label={label}
        aria-invalid={faulty}
        aria-describedby={faulty ? faultId : undefined}
        value={text}
        placeholder={
          field.accepts(null) ? `Auto${automatic ? ` (${Number(show(automatic).toPrecision(2))})` : ''}` : ''
        }
        onInput={(event) => type(event.currentTarget.value)}
        onFocus={(event) => event.currentTarget.select()}
        onBlur={() => setDraft(null)}
        onKeyDown={onKeyDown}
      />
      {unit && <span class="unit">{unit}</span>}
      {faulty && (
        <span class="fault" id={faultId} role="alert">
          Enter a {field.whole && 'whole '}number from {min} to {max}
        </span>
      )}
    </label>
  );
}
