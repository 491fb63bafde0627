// Controls in the look of Figma's own, on native elements so that keyboards and screen readers work.
import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';
import { clamp } from '../../core/numeric/plane.js';
import { Icon } from './icon.js';

interface Control<T> {
  label: string;
  value: T;
  onChange(value: T): void;
}

interface Labelled {
  label: string;
  hint?: string;
  children: ComponentChildren;
}

/** A caption and its controls, which carry their own names for screen readers. */
export function Row({ label, hint, children }: Labelled): JSX.Element {
  return (
    <div class="row">
      <span class="caption" title={hint} aria-hidden="true">
        {label}
      </span>
      {children}
    </div>
  );
}

export function Folded({ label, hint, children }: Labelled): JSX.Element {
  return (
    <details>
      <summary>
        <Icon path="M10.5 9l3 3-3 3" />
        {label}
        <span class="in-force">{hint}</span>
      </summary>
      {children}
    </details>
  );
}

/** Its track is filled from zero, or from the end nearest to it. */
export function Slider(props: Control<number> & { min: number; max: number; step: number }): JSX.Element {
  const { label, value, onChange, min, max, step } = props;
  const [from, to] = [Math.min(0, value), Math.max(0, value)].map((at) => clamp((at - min) / (max - min), 0, 1));
  return (
    <input
      type="range"
      aria-label={label}
      min={min}
      max={max}
      step={step}
      value={value}
      style={{ '--from': String(from), '--to': String(to) }}
      onInput={(event) => onChange(event.currentTarget.valueAsNumber)}
    />
  );
}

export type Options<T extends string> = Record<T, { label: string; icon?: string }>;

export function Segmented<T extends string>(props: Control<T> & { options: Options<T> }): JSX.Element {
  const { label, value, onChange, options } = props;
  const name = useId();
  return (
    <div class="segmented" role="radiogroup" aria-label={label}>
      {(Object.keys(options) as T[]).map((key) => (
        <label key={key}>
          <input type="radio" name={name} checked={key === value} onChange={() => onChange(key)} />
          {options[key].icon && <Icon path={options[key].icon} />}
          {options[key].label}
        </label>
      ))}
    </div>
  );
}

/** One of many, by name. `placeholder` shows while the value is none of them. */
export function Menu(props: Control<string> & { names: readonly string[]; placeholder: string }): JSX.Element {
  const { label, value, onChange, names, placeholder } = props;
  return (
    <span class="menu">
      <select aria-label={label} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        <option value="" disabled hidden>
          {placeholder}
        </option>
        {names.map((name) => (
          <option key={name} value={name}>
            {name}
          </option>
        ))}
      </select>
      <Icon path="M9 10.5l3 3 3-3" />
    </span>
  );
}

export function Checkbox({ label, value, onChange }: Control<boolean>): JSX.Element {
  return (
    <label class="checkbox">
      <input type="checkbox" checked={value} onChange={(event) => onChange(event.currentTarget.checked)} />
      <Icon path="M8.5 12.2l2.5 2.5 4.5-5.4" />
      {label}
    </label>
  );
}
