import type { JSX } from 'preact';
import { inUnit } from '../../../tools/common/lengths.js';
import { SMOOTH_SCHEMA, type SmoothSettings } from '../../../tools/smooth/settings.js';
import { Checkbox, Folded, type Options, Row, Segmented, Slider } from '../../controls/controls.js';
import { LengthRow, SIZE_WITHOUT_SELECTION } from '../../controls/length-field.js';
import { NumberField } from '../../controls/number-field.js';
import type { ControlsProps } from '../../controls/props.js';
import { bindLength, binder } from '../../controls/rows.js';
import { StyleRows } from '../../controls/style-rows.js';

type Props = ControlsProps<SmoothSettings>;

const MODES = {
  simplify: { label: 'Simplify' },
  near: { label: 'Near' },
  between: { label: 'Between' },
  beside: { label: 'Beside' },
};
const SIDES = { inside: { label: 'Inside' }, left: { label: 'Left' }, right: { label: 'Right' } };
const LENGTHS = {
  within: { label: 'Within', hint: 'How far the result may stray', reach: 0.03 },
  clearance: { label: 'Clearance', hint: 'The least room beside each wall', reach: 0.1 },
  padding: { label: 'Padding', hint: 'The least room between the artwork and the blob’s edge', reach: 0.25 },
};
const LENGTH_OF = { simplify: 'within', near: 'within', between: 'clearance', blob: 'padding', beside: null } as const;

function guarantee({ settings: { mode, within, unit }, outcome }: Props): string {
  const width = within ?? (outcome?.chosen?.within as number | undefined);
  const near = width ? `within ${inUnit(width, unit)} ${unit}` : 'near the path';
  return {
    simplify: `Few nodes, sharp corners, ${near}`,
    near: `No corners, and ${near}`,
    between: 'Never crosses either of two walls',
    beside: 'Close by, and never on the other side',
    blob: 'Never nearer than the padding',
  }[mode];
}

export function SmoothControls(props: Props): JSX.Element {
  const { settings, size, outcome } = props;
  const { mode, side, keepsForm, cornerAngle } = settings;
  const bind = binder(props);
  const key = LENGTH_OF[mode];
  return (
    <>
      {key && (
        <LengthRow
          key={key}
          {...LENGTHS[key]}
          field={SMOOTH_SCHEMA[key]}
          automatic={outcome?.chosen?.[key] as number | undefined}
          reach={LENGTHS[key].reach * (size || SIZE_WITHOUT_SELECTION)}
          {...bindLength(props, key)}
        />
      )}
      {(mode === 'beside' || mode === 'blob') && (
        <Row label="Amount" hint="Smoother curves stand further off">
          <NumberField label="Amount" unit="%" step={1} field={SMOOTH_SCHEMA.smoothness} {...bind('smoothness')} />
          <Slider label="Amount slider" min={0} max={100} step={1} {...bind('smoothness')} />
        </Row>
      )}
      {mode !== 'blob' && (
        <Row
          label="Mode"
          hint="Simplify keeps corners, and Near rounds them. Between needs two walls, and Beside keeps to one side"
        >
          <Segmented label="Mode" options={MODES} value={mode} onChange={(chosen) => props.change({ mode: chosen })} />
        </Row>
      )}
      {mode === 'beside' && (
        <Row label="Side" hint="Left and right are as seen on screen, heading along the path">
          <Segmented
            label="Side"
            options={
              side === 'outside'
                ? { outside: { label: 'Outside' }, ...SIDES }
                : (SIDES as Options<SmoothSettings['side']>)
            }
            {...bind('side')}
          />
        </Row>
      )}
      <Row label="Result">{guarantee(props)}</Row>
      <StyleRows {...props} />
      {mode === 'simplify' && (
        <Folded
          label="More options"
          hint={cornerAngle === SMOOTH_SCHEMA.cornerAngle.initial ? '' : `corners from ${cornerAngle}°`}
        >
          <Row label="Corners">
            <NumberField
              label="Corner angle"
              unit="°"
              step={5}
              field={SMOOTH_SCHEMA.cornerAngle}
              {...bind('cornerAngle')}
            />
            <span class="aside">Gentler turns become smooth</span>
          </Row>
        </Folded>
      )}
      {mode === 'near' && (
        <Folded label="More options" hint={keepsForm ? '' : 'may bulge and cross'}>
          <Row label="Form" hint="Off, the curve only bends as little as it can">
            <Checkbox label="Keep edges straight and apart" {...bind('keepsForm')} />
          </Row>
        </Folded>
      )}
    </>
  );
}
