import type { JSX } from 'preact';
import type { Cap, Join } from '../../core/offset/options.js';
import { Checkbox, Folded, type Options, Row, Segmented, Slider } from '../controls/controls.js';
import { NumberField } from '../controls/number-field.js';
import { roundUp } from '../controls/numbers.js';
import type { ControlsProps } from '../tool/tool.js';
import { OFFSET_SCHEMA, type OffsetSettings } from './settings.js';

const JOIN_OPTIONS: Options<Join> = {
  round: { label: 'Round', icon: 'M7.5 17v-2.5a7 7 0 0 1 7-7H17' },
  miter: { label: 'Miter', icon: 'M7.5 17V7.5H17' },
  bevel: { label: 'Bevel', icon: 'M7.5 17v-4.5l5-5H17' },
};
const CAP_OPTIONS: Options<Cap> = {
  round: { label: 'Round', icon: 'M17 7.5h-5a4.5 4.5 0 0 0 0 9h5M17 12h-5' },
  butt: { label: 'Butt', icon: 'M17 7.5h-6.5v9H17M17 12h-6.5' },
  square: { label: 'Square', icon: 'M17 7.5H7.5v9H17M17 12h-5' },
};
const LAYER_OPTIONS: Options<OffsetSettings['layers']> = {
  separate: { label: 'Separately' },
  united: { label: 'As one shape' },
};

/** The slider reaches at least this share of the selection's size each way. Further can be typed. */
const SLIDER_SHARE = 0.25;
const SLIDER_REACH_WITHOUT_SELECTION = 50;
/** About one step for each pixel of the track. */
const SLIDER_STEPS = 100;

/** Remembered settings must not act unseen, so the folded ones that are on are named. */
function inForce({ join, miterLimit, cap, tolerance, includeStrokes, fillHoles }: OffsetSettings): string {
  return [
    includeStrokes && 'with strokes',
    fillHoles && 'holes filled',
    join === 'miter' && miterLimit !== OFFSET_SCHEMA.miterLimit.initial && `miter limit ${miterLimit}`,
    cap !== 'round' && `${cap} caps`,
    tolerance && `±${tolerance} px`,
  ]
    .filter(Boolean)
    .join(', ');
}

export function OffsetControls({ settings, change, outcome, size }: ControlsProps<OffsetSettings>): JSX.Element {
  const bind = <Key extends keyof OffsetSettings>(
    key: Key,
  ): { value: OffsetSettings[Key]; onChange(value: OffsetSettings[Key]): void } => ({
    value: settings[key],
    onChange: (value) => change({ [key]: value }),
  });
  const reach = Math.min(
    size > 0 ? roundUp(size * SLIDER_SHARE) : SLIDER_REACH_WITHOUT_SELECTION,
    OFFSET_SCHEMA.distance.max,
  );
  const applied = outcome?.items.reduce((most, { tolerance }) => Math.max(most, tolerance), 0);
  return (
    <>
      <Row label="Distance" hint="Positive grows, negative shrinks">
        <NumberField label="Distance" unit="px" step={1} field={OFFSET_SCHEMA.distance} {...bind('distance')} />
        <Slider
          label="Distance slider"
          min={-reach}
          max={reach}
          step={roundUp(reach / SLIDER_STEPS)}
          {...bind('distance')}
        />
      </Row>
      <Row label="Joins" hint="How corners are turned">
        <Segmented label="Joins" options={JOIN_OPTIONS} {...bind('join')} />
      </Row>
      <Row label="Layers" hint="A result for each selected layer, or one round them all">
        <Segmented label="Layers" options={LAYER_OPTIONS} {...bind('layers')} />
      </Row>
      <Folded label="More options" hint={inForce(settings)}>
        <Row label="Miter limit" hint="A miter longer than this many times the distance is bevelled">
          <NumberField
            label="Miter limit"
            step={1}
            field={OFFSET_SCHEMA.miterLimit}
            disabled={settings.join !== 'miter'}
            {...bind('miterLimit')}
          />
          <span class="aside">{settings.join === 'miter' ? 'Longer points are bevelled' : 'For miter joins'}</span>
        </Row>
        <Row label="Caps" hint="How open paths end">
          <Segmented label="Caps" options={CAP_OPTIONS} {...bind('cap')} />
        </Row>
        <Row label="Tolerance" hint="How far the result may stray from the exact outline">
          <NumberField
            label="Tolerance"
            unit="px"
            step={0.01}
            field={OFFSET_SCHEMA.tolerance}
            automatic={applied}
            {...bind('tolerance')}
          />
          <span class="aside">Higher gives fewer nodes</span>
        </Row>
        <Row label="Shape">
          <Checkbox label="Include visible strokes" {...bind('includeStrokes')} />
          <Checkbox label="Fill holes" {...bind('fillHoles')} />
        </Row>
      </Folded>
    </>
  );
}
