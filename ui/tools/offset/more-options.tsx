// Offset's folded rows. Each shows only while it has an effect.
import type { JSX } from 'preact';
import { OFFSET_SCHEMA, type OffsetSettings } from '../../../tools/offset/settings.js';
import { Checkbox, Row, Segmented, Slider } from '../../controls/controls.js';
import { LengthField } from '../../controls/length-field.js';
import { NumberField } from '../../controls/number-field.js';
import type { ControlsProps } from '../../controls/props.js';
import { MoreOptions, ProofRow, bindLength, binder } from '../../controls/rows.js';
import { Accuracy } from './accuracy.js';
import { DxfRow } from './dxf-row.js';
import { CAP_OPTIONS, CROSSING_OPTIONS, SIDE_OPTIONS, SPACING_OPTIONS } from './options.js';
import type { Traits } from './traits.js';

type Props = ControlsProps<OffsetSettings>;

/** Further can be typed. */
const STEPS_REACH = 12;

export const isCutJob = (preset: OffsetSettings['preset']): boolean => preset === 'sticker' || preset === 'cut-line';

export function StepsRow(props: Props): JSX.Element {
  const steps = binder(props)('steps');
  return (
    <Row label="Steps" hint="Rings from the shape out to the distance, in a group">
      <NumberField label="Steps" step={1} field={OFFSET_SCHEMA.steps} {...steps} />
      <Slider label="Steps slider" min={1} max={STEPS_REACH} step={1} {...steps} />
    </Row>
  );
}

export function CutRow(props: Props): JSX.Element {
  const bind = binder(props);
  const { onePiece, preset } = props.settings;
  return (
    <Row label="Cutting" hint="One piece has no holes, no separate parts and no inner corner too tight for a blade">
      <Checkbox label="One piece" {...bind('onePiece')} />
      {onePiece && preset !== 'cut-line' && <Checkbox label="Add a cut line" {...bind('cutLine')} />}
    </Row>
  );
}

function inForce(settings: OffsetSettings, { open, capped, coloured }: Traits): (string | false)[] {
  const { preset, steps, side, join, miterLimit, cap, fillHoles, onePiece, byColour, showProof } = settings;
  return [
    fillHoles && !onePiece && 'holes filled',
    onePiece && !isCutJob(preset) && 'one piece',
    steps > 1 && preset !== 'rings' && `${steps} steps`,
    byColour && coloured && 'by colour',
    open && side !== 'both' && `${side} side`,
    join === 'miter' && miterLimit !== OFFSET_SCHEMA.miterLimit.initial && `miter limit ${miterLimit}`,
    capped && side === 'both' && cap !== 'round' && `${cap} caps`,
    showProof && 'with proof',
  ];
}

function GrowingRows(props: Props & { traits: Traits }): JSX.Element {
  const { settings, change, outcome, traits } = props;
  const { preset, steps, side, join, onePiece, includeStrokes } = settings;
  const bind = binder(props);
  // A side is that of the path, not of its stroke.
  const chooseSide = (chosen: typeof side): void =>
    change({ side: chosen, ...(chosen !== 'both' && { includeStrokes: false, keepsStroke: true }) });
  return (
    <>
      {preset !== 'rings' && <StepsRow {...props} />}
      {steps > 1 && (
        <Row label="Spacing" hint="How the gaps between rings change, going away from the shape">
          <Segmented label="Spacing" options={SPACING_OPTIONS} {...bind('spacing')} />
        </Row>
      )}
      {!isCutJob(preset) && <CutRow {...props} />}
      {onePiece ? (
        <Row label="Smoothing" hint="No inner corner is tighter than this radius">
          <LengthField
            label="Smoothing"
            field={OFFSET_SCHEMA.bladeRadius}
            automatic={outcome?.chosen?.bladeRadius as number | undefined}
            {...bindLength(props, 'bladeRadius')}
          />
          <span class="aside">Radius of inner corners</span>
        </Row>
      ) : (
        (traits.filled || !traits.open || side === 'both') && (
          <Row label="Shape">
            <Checkbox label="Fill holes" {...bind('fillHoles')} />
            {traits.coloured && includeStrokes && steps === 1 && (
              <Checkbox label="Each colour by itself" {...bind('byColour')} />
            )}
          </Row>
        )
      )}
      {traits.open && !onePiece && (
        <Row label="Side" hint="Outline an open path, or draw a line along one side, looking the way that it was drawn">
          <Segmented label="Side" options={SIDE_OPTIONS} value={side} onChange={chooseSide} />
        </Row>
      )}
      {traits.open && !onePiece && side !== 'both' && (
        <Row label="Crossings" hint="Where the path crosses itself: run on in one line, or break and stay clear of it">
          <Segmented label="Crossings" options={CROSSING_OPTIONS} {...bind('crossings')} />
        </Row>
      )}
      {traits.capped && (side === 'both' || onePiece) && (
        <Row label="Caps" hint="How open paths end">
          <Segmented label="Caps" options={CAP_OPTIONS} {...bind('cap')} />
        </Row>
      )}
      {join === 'miter' && (
        <Row label="Miter limit" hint="A miter longer than this many times the distance is bevelled">
          <NumberField label="Miter limit" step={1} field={OFFSET_SCHEMA.miterLimit} {...bind('miterLimit')} />
          <span class="aside">Longer points are bevelled</span>
        </Row>
      )}
    </>
  );
}

export function OffsetOptions(props: Props & { traits: Traits }): JSX.Element {
  const { settings, outcome, traits } = props;
  const offsets = settings.mode === 'offset';
  const threshold = binder(props)('threshold');
  return (
    <MoreOptions
      {...props}
      schema={{ tolerance: OFFSET_SCHEMA.tolerance }}
      inForce={offsets ? inForce(settings, traits) : []}
    >
      {traits.pictured && settings.picture !== 'box' && (
        <Row label="Threshold" hint="How opaque a part of a picture must be to count. Lower takes in glows and shadows">
          <NumberField label="Threshold" unit="%" step={5} field={OFFSET_SCHEMA.threshold} {...threshold} />
          <Slider label="Threshold slider" min={0} max={100} step={1} {...threshold} />
        </Row>
      )}
      {offsets && <GrowingRows {...props} />}
      {offsets && <ProofRow {...props} hint="The exact offset is proven to lie inside the red boxes" />}
      {!isCutJob(settings.preset) && <DxfRow {...props} />}
      <Row label="Accuracy" hint="The furthest that the result can be from the exact distance">
        <Accuracy outcome={outcome} unit={settings.unit} />
      </Row>
    </MoreOptions>
  );
}
