import type { JSX } from 'preact';
import type { Field, NumberRange } from '../tool/settings.js';
import { Slider } from './controls.js';
import { type Length, PX_PER, UNITS, type Unit, inUnit, parseLength } from './lengths.js';
import { NumberField } from './number-field.js';
import { roundUp } from './numbers.js';

interface LengthFieldProps {
  label: string;
  /** Its limits are in px. */
  field: Field<number> & NumberRange;
  value: Length;
  onChange(value: Length): void;
}

/** What an arrow key adds: a round amount near a pixel. */
const ARROW_STEP: Record<Unit, number> = { px: 1, mm: 0.5, in: 0.01, pt: 1 };
/** About one step for each pixel of the track. */
const SLIDER_STEPS = 100;

/** A typed unit is kept for the numbers that follow. Choosing one from the menu keeps the length. */
export function LengthField({ label, field, value: { px, unit }, onChange }: LengthFieldProps): JSX.Element {
  return (
    <NumberField
      label={label}
      field={field}
      value={px}
      step={ARROW_STEP[unit]}
      notation={{ read: (text) => parseLength(text, unit)?.px ?? NaN, show: (length) => inUnit(length, unit) }}
      onChange={(length, text) => onChange({ px: length, unit: parseLength(text, unit)?.unit ?? unit })}
      unit={
        <select
          aria-label="Unit"
          title="72 px to the inch, as Figma exports"
          value={unit}
          onChange={(event) => onChange({ px, unit: event.currentTarget.value as Unit })}
        >
          {UNITS.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      }
    />
  );
}

/** Reaches at least `reach` px each way that the field allows, in steps that are round in the length's unit. */
export function LengthSlider(props: LengthFieldProps & { reach: number }): JSX.Element {
  const { label, field, value, onChange, reach } = props;
  const { px, unit } = value;
  const max = Math.min(roundUp(reach / PX_PER[unit]), Math.floor(field.max / PX_PER[unit]));
  return (
    <Slider
      label={`${label} slider`}
      min={Math.max(-max, Math.ceil(field.min / PX_PER[unit]))}
      max={max}
      step={roundUp(max / SLIDER_STEPS)}
      value={inUnit(px, unit)}
      onChange={(number) => onChange({ px: number * PX_PER[unit], unit })}
    />
  );
}
