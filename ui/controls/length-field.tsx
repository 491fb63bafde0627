import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { clamp } from '../../core/numeric/plane.js';
import { PX_PER, UNITS, type Unit, inUnit, parseLength } from '../../tools/common/lengths.js';
import { roundUp, sliderRange, tidy } from '../../tools/common/numbers.js';
import type { Field, NumberRange } from '../../tools/common/settings.js';
import { Row, Slider } from './controls.js';
import { NumberField } from './number-field.js';

/** Lengths are in px, whatever `unit` shows them in. */
export interface LengthControl<T> {
  field: Field<T> & NumberRange;
  value: T;
  unit: Unit;
  onChange(value: T, unit: Unit): void;
}

interface LengthFieldProps<T> extends LengthControl<T> {
  label: string;
  /** The length in force while a field that may be empty is. */
  automatic?: number;
  /** What an arrow key adds, in the unit. */
  step?: number;
}

/** Presses of an arrow key that cover a slider's reach. */
const ARROW_PRESSES = 50;
/** What an arrow key adds where there is no slider: a round amount near a pixel. */
const ARROW_STEP: Record<Unit, number> = { px: 1, mm: 0.5, in: 0.01, pt: 1 };
/** In px: what sliders suit while nothing is selected. */
export const SIZE_WITHOUT_SELECTION = 200;

/** A typed unit is kept for the numbers that follow. Choosing one from the menu keeps the length. */
export function LengthField<T extends number | null>(props: LengthFieldProps<T>): JSX.Element {
  const { label, field, value, unit, automatic, step = ARROW_STEP[unit], onChange } = props;
  return (
    <NumberField
      label={label}
      field={field}
      value={value}
      automatic={automatic}
      step={step}
      notation={{ read: (text) => parseLength(text, unit)?.px ?? NaN, show: (length) => inUnit(length, unit) }}
      onChange={(length, text) => onChange(length, parseLength(text, unit)?.unit ?? unit)}
      unit={
        <select
          aria-label="Unit"
          title="72 px to the inch, as Figma exports"
          value={unit}
          onChange={(event) => onChange(value, event.currentTarget.value as Unit)}
        >
          {UNITS.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      }
    />
  );
}

/** A field, and a slider that reaches at least `reach` px in steps that are round in the unit. Further can be typed. */
export function LengthRow<T extends number | null>(
  props: LengthFieldProps<T> & { hint: string; reach: number; children?: ComponentChildren },
): JSX.Element {
  const { label, hint, field, value, unit, automatic, reach, onChange } = props;
  const px = PX_PER[unit];
  // The slider always holds the value. It does not shrink again for the same artwork, or it would jump under the pointer.
  const held = useRef({ reach, furthest: 0 });
  const length = Math.abs(value ?? automatic ?? 0);
  held.current = { reach, furthest: Math.max(length, held.current.reach === reach ? held.current.furthest : 0) };
  return (
    <Row label={label} hint={hint}>
      <LengthField {...props} step={roundUp(reach / px / ARROW_PRESSES)} />
      <Slider
        label={`${label} slider`}
        {...sliderRange(tidy(Math.max(reach, held.current.furthest) / px), field.min / px, field.max / px)}
        value={inUnit(value ?? automatic ?? 0, unit)}
        onChange={(number) => onChange(clamp(number * px, field.min, field.max) as T, unit)}
      />
      {props.children}
    </Row>
  );
}
