// Rows that several tools have.
import type { JSX } from 'preact';
import type { Outcome } from '../tool/outcome.js';
import type { Field, NumberRange } from '../tool/settings.js';
import type { ControlsProps } from '../tool/tool.js';
import { Checkbox, Folded, Row } from './controls.js';
import { NumberField } from './number-field.js';

export type Bind<S> = <Key extends keyof S>(key: Key) => { value: S[Key]; onChange(value: S[Key]): void };

/** Gives the props that tie a control to one setting. */
export function binder<S>({ settings, change }: Pick<ControlsProps<S>, 'settings' | 'change'>): Bind<S> {
  return (key) => ({ value: settings[key], onChange: (value) => change({ [key]: value } as unknown as Partial<S>) });
}

interface ToleranceProps {
  field: Field<number | null> & NumberRange;
  value: number | null;
  onChange(value: number | null): void;
  outcome: Outcome | null;
}

export function ToleranceRow({ outcome, ...control }: ToleranceProps): JSX.Element {
  const applied = outcome?.items.reduce((most, item) => Math.max(most, item.role === 'result' ? item.tolerance : 0), 0);
  return (
    <Row label="Tolerance" hint="How far the result may stray from the exact curve">
      <NumberField label="Tolerance" unit="px" step={0.01} automatic={applied} {...control} />
      <span class="aside">Higher gives fewer nodes</span>
    </Row>
  );
}

/** Folded away, with a tolerance that is in force named beside the heading. */
export function ToleranceOptions(props: ToleranceProps): JSX.Element {
  return (
    <Folded label="More options" hint={props.value ? `±${props.value} px` : ''}>
      <ToleranceRow {...props} />
    </Folded>
  );
}

export function StrokesRow(control: { value: boolean; onChange(value: boolean): void }): JSX.Element {
  return (
    <Row label="Shape">
      <Checkbox label="Include visible strokes" {...control} />
    </Row>
  );
}
