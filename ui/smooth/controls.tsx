import type { JSX } from 'preact';
import { Row, Segmented, Slider } from '../controls/controls.js';
import { LengthField, LengthSlider } from '../controls/length-field.js';
import type { Length } from '../controls/lengths.js';
import { NumberField } from '../controls/number-field.js';
import { binder } from '../controls/rows.js';
import type { ControlsProps } from '../tool/tool.js';
import { SMOOTH_SCHEMA, type SmoothSettings } from './settings.js';

const MODES = { near: { label: 'Near' }, between: { label: 'Between' }, beside: { label: 'Beside' } };
const SIDES = {
  outside: { label: 'Outside' },
  inside: { label: 'Inside' },
  left: { label: 'Left' },
  right: { label: 'Right' },
};
const PROMISES = {
  near: 'Never further from the path than this',
  between: 'Never crosses either of two walls',
  beside: 'Close by, and never on the other side',
};
/** The slider reaches this share of the selection's size. Further can be typed. */
const SLIDER_SHARE = 0.1;
const SLIDER_REACH_WITHOUT_SELECTION = 20;

export function SmoothControls(props: ControlsProps<SmoothSettings>): JSX.Element {
  const { settings, change, size } = props;
  const bind = binder(props);
  const key = settings.mode === 'near' ? 'within' : 'clearance';
  const length = {
    label: key === 'within' ? 'Within' : 'Clearance',
    field: SMOOTH_SCHEMA[key],
    value: { px: settings[key], unit: settings.unit },
    onChange: ({ px, unit }: Length): void => change({ [key]: px, unit }),
  };
  return (
    <>
      {settings.mode === 'beside' ? (
        <Row label="Amount" hint="Smoother curves stand further off">
          <NumberField label="Amount" unit="%" step={1} field={SMOOTH_SCHEMA.smoothness} {...bind('smoothness')} />
          <Slider label="Amount slider" min={0} max={100} step={1} {...bind('smoothness')} />
        </Row>
      ) : (
        <Row
          label={length.label}
          hint={key === 'within' ? 'How far the curve may stray' : 'The least room beside each wall'}
        >
          <LengthField key={key} {...length} />
          <LengthSlider {...length} reach={size * SLIDER_SHARE || SLIDER_REACH_WITHOUT_SELECTION} />
        </Row>
      )}
      <Row label="Stay" hint="Near a path, between two walls, or on one side of a barrier">
        <Segmented label="Stay" options={MODES} {...bind('mode')} />
      </Row>
      {settings.mode === 'beside' && (
        <Row label="Side" hint="Left and right are as seen on screen, heading along the path">
          <Segmented label="Side" options={SIDES} {...bind('side')} />
        </Row>
      )}
      <Row label="Guarantee">{PROMISES[settings.mode]}</Row>
    </>
  );
}
