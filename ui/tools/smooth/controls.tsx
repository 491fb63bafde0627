import type { JSX } from 'preact';
import { inUnit } from '../../../tools/common/lengths.js';
import { SMOOTH_SCHEMA, type SmoothSettings } from '../../../tools/smooth/settings.js';
import { Row, Segmented, Slider } from '../../controls/controls.js';
import { LengthRow, SIZE_WITHOUT_SELECTION } from '../../controls/length-field.js';
import { NumberField } from '../../controls/number-field.js';
import type { ControlsProps } from '../../controls/props.js';
import { bindLength, binder } from '../../controls/rows.js';
import { StyleRows } from '../../controls/style-rows.js';

const MODES = { near: { label: 'Near' }, between: { label: 'Between' }, beside: { label: 'Beside' } };
const SIDES = {
  outside: { label: 'Outside' },
  inside: { label: 'Inside' },
  left: { label: 'Left' },
  right: { label: 'Right' },
};
/** The slider reaches this share of the selection's size. Further can be typed. */
const SLIDER_SHARE = 0.1;

function guarantee({ mode, within, unit }: SmoothSettings): string {
  if (mode === 'near') return `Never more than ${inUnit(within, unit)} ${unit} from the path`;
  return mode === 'between' ? 'Never crosses either of two walls' : 'Close by, and never on the other side';
}

export function SmoothControls(props: ControlsProps<SmoothSettings>): JSX.Element {
  const { settings, size } = props;
  const bind = binder(props);
  const key = settings.mode === 'near' ? 'within' : 'clearance';
  return (
    <>
      {settings.mode === 'beside' ? (
        <Row label="Amount" hint="Smoother curves stand further off">
          <NumberField label="Amount" unit="%" step={1} field={SMOOTH_SCHEMA.smoothness} {...bind('smoothness')} />
          <Slider label="Amount slider" min={0} max={100} step={1} {...bind('smoothness')} />
        </Row>
      ) : (
        <LengthRow
          key={key}
          label={key === 'within' ? 'Within' : 'Clearance'}
          hint={key === 'within' ? 'How far the curve may stray' : 'The least room beside each wall'}
          field={SMOOTH_SCHEMA[key]}
          reach={SLIDER_SHARE * (size || SIZE_WITHOUT_SELECTION)}
          {...bindLength(props, key)}
        />
      )}
      <Row label="Stay" hint="Near a path, between two walls, or on one side of a barrier">
        <Segmented label="Stay" options={MODES} {...bind('mode')} />
      </Row>
      {settings.mode === 'beside' && (
        <Row label="Side" hint="Left and right are as seen on screen, heading along the path">
          <Segmented label="Side" options={SIDES} {...bind('side')} />
        </Row>
      )}
      <Row label="Result">{guarantee(settings)}</Row>
      <StyleRows {...props} />
    </>
  );
}
