import type { JSX } from 'preact';
import type { Cap, Corners, Join } from '../../core/offset/options.js';
import { Checkbox, Folded, type Options, Row, Segmented } from '../controls/controls.js';
import { LengthField, LengthSlider } from '../controls/length-field.js';
import type { Length } from '../controls/lengths.js';
import { NumberField } from '../controls/number-field.js';
import type { ControlsProps } from '../tool/tool.js';
import { ErrorReadout } from './error-readout.js';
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
const MODE_OPTIONS: Options<OffsetSettings['mode']> = {
  offset: { label: 'Grow or shrink' },
  round: { label: 'Round corners' },
};
const CORNER_OPTIONS: Options<Corners> = {
  both: { label: 'Both' },
  outer: { label: 'Outer' },
  inner: { label: 'Inner' },
};
const SIDE_OPTIONS: Options<OffsetSettings['side']> = {
  both: { label: 'Both' },
  left: { label: 'Left' },
  right: { label: 'Right' },
};
const SPACING_OPTIONS: Options<OffsetSettings['spacing']> = {
  even: { label: 'Even', icon: 'M7.5 8v8M10.5 8v8M13.5 8v8M16.5 8v8' },
  widening: { label: 'Widening', icon: 'M6.5 8v8M8.5 8v8M11.5 8v8M16.5 8v8' },
  narrowing: { label: 'Narrowing', icon: 'M6.5 8v8M11.5 8v8M14.5 8v8M16.5 8v8' },
};

/** The slider reaches at least this share of the selection's size each way. Further can be typed. */
const SLIDER_SHARE = 0.25;
const SLIDER_REACH_WITHOUT_SELECTION = 50;

/** Remembered settings must not act unseen, so the folded ones that are on are named. */
function inForce(settings: OffsetSettings): string {
  const { mode, steps, side, join, miterLimit, cap, tolerance, includeStrokes, fillHoles } = settings;
  const ofOffset = [
    steps > 1 && `${steps} steps`,
    side !== 'both' && `${side} side`,
    fillHoles && 'holes filled',
    join === 'miter' && miterLimit !== OFFSET_SCHEMA.miterLimit.initial && `miter limit ${miterLimit}`,
    side === 'both' && cap !== 'round' && `${cap} caps`,
  ];
  return [includeStrokes && 'with strokes', ...(mode === 'offset' ? ofOffset : []), tolerance && `±${tolerance} px`]
    .filter(Boolean)
    .join(', ');
}

type Bind = <Key extends keyof OffsetSettings>(
  key: Key,
) => { value: OffsetSettings[Key]; onChange(value: OffsetSettings[Key]): void };

/** The folded rows that only growing and shrinking have. Each shows only while it has an effect. */
function OffsetRows({ settings, bind }: { settings: OffsetSettings; bind: Bind }): JSX.Element {
  return (
    <>
      <Row label="Steps" hint="Rings from the shape out to the distance, in a group">
        <NumberField label="Steps" step={1} field={OFFSET_SCHEMA.steps} {...bind('steps')} />
        <span class="aside">Rings up to the distance</span>
      </Row>
      {settings.steps > 1 && (
        <Row label="Spacing" hint="How the gaps between rings change, going away from the shape">
          <Segmented label="Spacing" options={SPACING_OPTIONS} {...bind('spacing')} />
        </Row>
      )}
      <Row label="Side" hint="Outline an open path, or draw a line along one side, looking the way that it was drawn">
        <Segmented label="Side" options={SIDE_OPTIONS} {...bind('side')} />
      </Row>
      {settings.side === 'both' && (
        <Row label="Caps" hint="How open paths end">
          <Segmented label="Caps" options={CAP_OPTIONS} {...bind('cap')} />
        </Row>
      )}
      {settings.join === 'miter' && (
        <Row label="Miter limit" hint="A miter longer than this many times the distance is bevelled">
          <NumberField label="Miter limit" step={1} field={OFFSET_SCHEMA.miterLimit} {...bind('miterLimit')} />
          <span class="aside">Longer points are bevelled</span>
        </Row>
      )}
    </>
  );
}

export function OffsetControls({ settings, change, outcome, size }: ControlsProps<OffsetSettings>): JSX.Element {
  const bind: Bind = (key) => ({ value: settings[key], onChange: (value) => change({ [key]: value }) });
  const offsets = settings.mode === 'offset';
  const key = offsets ? 'distance' : 'radius';
  const length = {
    label: offsets ? 'Distance' : 'Radius',
    field: OFFSET_SCHEMA[key],
    value: { px: settings[key], unit: settings.unit },
    onChange: ({ px, unit }: Length): void => change({ [key]: px, unit }),
  };
  const applied = outcome?.items.reduce((most, item) => Math.max(most, item.role === 'result' ? item.tolerance : 0), 0);
  return (
    <>
      <Row label={length.label} hint={offsets ? 'Positive grows, negative shrinks' : 'Of the new corners'}>
        <LengthField {...length} />
        <LengthSlider {...length} reach={size * SLIDER_SHARE || SLIDER_REACH_WITHOUT_SELECTION} />
      </Row>
      <Row label="Mode">
        <Segmented label="Mode" options={MODE_OPTIONS} {...bind('mode')} />
      </Row>
      {offsets ? (
        <Row key="join" label="Joins" hint="How corners are turned">
          <Segmented label="Joins" options={JOIN_OPTIONS} {...bind('join')} />
        </Row>
      ) : (
        <Row key="corners" label="Corners" hint="Outer corners point out of the shape, and inner ones into it">
          <Segmented label="Corners" options={CORNER_OPTIONS} {...bind('corners')} />
        </Row>
      )}
      <Row label="Layers" hint="A result for each selected layer, or one round them all">
        <Segmented label="Layers" options={LAYER_OPTIONS} {...bind('layers')} />
      </Row>
      <Row label="Error" hint="The furthest that the result can be from the exact distance">
        <ErrorReadout outcome={outcome} unit={settings.unit} />
        {offsets && <Checkbox label="Show proof" {...bind('showProof')} />}
      </Row>
      {offsets && settings.showProof && (
        <Row label="Proof" hint="The exact offset is proven to lie inside the red boxes">
          <Checkbox label="Add the boxes as a layer" {...bind('writeProof')} />
        </Row>
      )}
      <Folded label="More options" hint={inForce(settings)}>
        {offsets && <OffsetRows settings={settings} bind={bind} />}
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
          {offsets && <Checkbox label="Fill holes" {...bind('fillHoles')} />}
        </Row>
      </Folded>
    </>
  );
}
