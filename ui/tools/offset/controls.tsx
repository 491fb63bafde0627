import type { JSX } from 'preact';
import type { Cap, Corners, Join } from '../../../core/offset/options.js';
import { OFFSET_SCHEMA, type OffsetSettings } from '../../../tools/offset/settings.js';
import { Checkbox, type Options, Row, Segmented } from '../../controls/controls.js';
import { LengthRow, SIZE_WITHOUT_SELECTION } from '../../controls/length-field.js';
import { NumberField } from '../../controls/number-field.js';
import type { ControlsProps } from '../../controls/props.js';
import { type Bind, MoreOptions, ProofRow, bindLength, binder } from '../../controls/rows.js';
import { ErrorReadout } from './error-readout.js';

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

function offsetRowsInForce(settings: OffsetSettings): (string | false)[] {
  const { steps, side, join, miterLimit, cap, fillHoles, showProof } = settings;
  return [
    steps > 1 && `${steps} steps`,
    side !== 'both' && `${side} side`,
    fillHoles && 'holes filled',
    join === 'miter' && miterLimit !== OFFSET_SCHEMA.miterLimit.initial && `miter limit ${miterLimit}`,
    side === 'both' && cap !== 'round' && `${cap} caps`,
    showProof && 'with proof',
  ];
}

/** The folded rows that only growing and shrinking have. Each shows only while it has an effect. */
function OffsetRows({ settings, bind }: { settings: OffsetSettings; bind: Bind<OffsetSettings> }): JSX.Element {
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

export function OffsetControls(props: ControlsProps<OffsetSettings>): JSX.Element {
  const { settings, outcome, size } = props;
  const bind = binder(props);
  const offsets = settings.mode === 'offset';
  const key = offsets ? 'distance' : 'radius';
  return (
    <>
      <LengthRow
        label={offsets ? 'Distance' : 'Radius'}
        hint={offsets ? 'Positive grows, negative shrinks' : 'Of the new corners'}
        field={OFFSET_SCHEMA[key]}
        reach={SLIDER_SHARE * (size || SIZE_WITHOUT_SELECTION)}
        {...bindLength(props, key)}
      />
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
      </Row>
      <MoreOptions
        {...props}
        schema={OFFSET_SCHEMA}
        inForce={offsets ? offsetRowsInForce(settings) : []}
        shapeOption={offsets && <Checkbox label="Fill holes" {...bind('fillHoles')} />}
      >
        {offsets && <OffsetRows settings={settings} bind={bind} />}
        {offsets && <ProofRow {...props} hint="The exact offset is proven to lie inside the red boxes" />}
      </MoreOptions>
    </>
  );
}
