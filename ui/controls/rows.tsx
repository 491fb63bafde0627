// Rows that several tools have.
import type { ComponentChildren, JSX } from 'preact';
import type { Unit } from '../../tools/common/lengths.js';
import type { Outcome } from '../../tools/common/outcome.js';
import type { Field, NumberRange } from '../../tools/common/settings.js';
import { Checkbox, Folded, Row, Slider } from './controls.js';
import { type LengthControl, LengthRow } from './length-field.js';
import { NumberField } from './number-field.js';
import type { ControlsProps } from './props.js';

type Editing<S> = Pick<ControlsProps<S>, 'settings' | 'change'>;

export type Bind<S> = <Key extends keyof S>(key: Key) => { value: S[Key]; onChange(value: S[Key]): void };

/** Gives the props that tie a control to one setting. */
export function binder<S>({ settings, change }: Editing<S>): Bind<S> {
  return (key) => ({ value: settings[key], onChange: (value) => change({ [key]: value } as unknown as Partial<S>) });
}

/** The same for a length. All of a tool's lengths share its `unit`. */
export function bindLength<S extends { unit: Unit }, Key extends keyof S>(
  { settings, change }: Editing<S>,
  key: Key,
): Omit<LengthControl<S[Key]>, 'field'> {
  return {
    value: settings[key],
    unit: settings.unit,
    onChange: (px, unit) => change({ [key]: px, unit } as unknown as Partial<S>),
  };
}

interface AmountRowProps<S, Key> extends Editing<S> {
  name: Key;
  label: string;
  hint: string;
  field: Field<number | null> & NumberRange;
  /** In px. */
  reach: number;
  outcome: Outcome | null;
  children?: ComponentChildren;
}

/** A job's main length, which shows the tool's own choice while it is left empty. */
export function AmountRow<S extends { unit: Unit } & Record<Key, number | null>, Key extends string>(
  props: AmountRowProps<S, Key>,
): JSX.Element {
  const { name, label, hint, field, reach, outcome, children } = props;
  const automatic = outcome?.chosen?.[name] as number | undefined;
  const length = bindLength(props, name) as Omit<LengthControl<number | null>, 'field'>;
  return <LengthRow {...{ label, hint, field, reach, automatic, children }} {...length} />;
}

export function SmoothnessRow(
  props: Editing<{ smoothness: number }> & { field: Field<number> & NumberRange },
): JSX.Element {
  const smoothness = binder(props)('smoothness');
  return (
    <Row label="Smoothness" hint="Smoother curves stand further off">
      <NumberField label="Smoothness" unit="%" step={1} field={props.field} {...smoothness} />
      <Slider label="Smoothness slider" min={0} max={100} step={1} {...smoothness} />
    </Row>
  );
}

export const inWords = (inForce: readonly unknown[]): string => inForce.filter(Boolean).join(', ');

export function ProofRow(props: Editing<{ showProof: boolean; writeProof: boolean }> & { hint: string }): JSX.Element {
  const bind = binder(props);
  return (
    <Row label="Proof" hint={props.hint}>
      <Checkbox label="Show proof" {...bind('showProof')} />
      {props.settings.showProof && <Checkbox label="Add as a layer" {...bind('writeProof')} />}
    </Row>
  );
}

interface MoreOptionsProps extends Editing<{ tolerance?: number | null; includeStrokes?: boolean }> {
  schema: { tolerance?: Field<number | null> & NumberRange; includeStrokes?: Field<boolean> };
  outcome: Outcome | null;
  /** Remembered settings must not act unseen, so these name those of the tool's own folded rows that are on. */
  inForce?: (string | false)[];
  children?: ComponentChildren;
}

/** The fold that ends a tool's controls: its own rows, then the tolerance and the strokes if its schema has them. */
export function MoreOptions(props: MoreOptionsProps): JSX.Element {
  const { schema, outcome, change, inForce = [], children } = props;
  const { tolerance = null, includeStrokes = false } = props.settings;
  const applied = outcome?.items.reduce((most, item) => Math.max(most, item.role === 'result' ? item.tolerance : 0), 0);
  const hint = [schema.includeStrokes && includeStrokes && 'with strokes', ...inForce, tolerance && `±${tolerance} px`];
  return (
    <Folded label="More options" hint={inWords(hint)}>
      {children}
      {schema.tolerance && (
        <Row label="Tolerance" hint="How far the result may stray from the exact curve">
          <NumberField
            label="Tolerance"
            unit="px"
            step={0.01}
            field={schema.tolerance}
            automatic={applied}
            value={tolerance}
            onChange={(tolerance) => change({ tolerance })}
          />
          <span class="aside">Higher gives fewer nodes</span>
        </Row>
      )}
      {schema.includeStrokes && (
        <Row label="Shape">
          <Checkbox
            label="Include visible strokes"
            value={includeStrokes}
            onChange={(includeStrokes) => change({ includeStrokes })}
          />
        </Row>
      )}
    </Folded>
  );
}
