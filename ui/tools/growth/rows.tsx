// Rows for the options of a growth. A job lists those that it has, and each shows only while it has an effect.
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { GROWTH_SCHEMA, type GrowthSettings } from '../../../tools/growth/settings.js';
import type { PictureFacts } from '../../../tools/sources/subjects.js';
import { Row, Segmented, Slider } from '../../controls/controls.js';
import { LengthField } from '../../controls/length-field.js';
import { NumberField } from '../../controls/number-field.js';
import type { ControlsProps } from '../../controls/props.js';
import { bindLength, binder } from '../../controls/rows.js';
import {
  CAP_OPTIONS,
  CROSSING_OPTIONS,
  JOIN_OPTIONS,
  LAYER_OPTIONS,
  MEASURE_OPTIONS,
  PICTURE_OPTIONS,
  SIDE_OPTIONS,
} from './options.js';
import type { Traits } from './traits.js';

type Own<Key extends keyof GrowthSettings> = Pick<GrowthSettings, Key>;
type Props<Key extends keyof GrowthSettings> = Pick<
  ControlsProps<Own<Key>, PictureFacts>,
  'settings' | 'change' | 'outcome'
>;
type WithTraits<Key extends keyof GrowthSettings> = Props<Key> & { traits: Traits };

export function JoinRows(props: Props<'join' | 'miterLimit'>): JSX.Element {
  const bind = binder(props);
  return (
    <>
      <Row label="Corners" hint="How corners are turned">
        <Segmented label="Joins" options={JOIN_OPTIONS} {...bind('join')} />
      </Row>
      {props.settings.join === 'miter' && (
        <Row label="Miter limit" hint="A miter longer than this many times the distance is bevelled">
          <NumberField label="Miter limit" step={1} field={GROWTH_SCHEMA.miterLimit} {...bind('miterLimit')} />
          <span class="aside">Longer points are bevelled</span>
        </Row>
      )}
    </>
  );
}

export const joinInForce = ({ join }: Own<'join'>): string | false => join !== 'round' && `${join} corners`;

export function LayersRow(props: WithTraits<'layers'>): JSX.Element | null {
  return props.traits.several ? (
    <Row label="Layers" hint="A result for each selected layer, or one for them all">
      <Segmented label="Layers" options={LAYER_OPTIONS} {...binder(props)('layers')} />
    </Row>
  ) : null;
}

export function PictureRow(props: WithTraits<'picture'>): JSX.Element | null {
  const hasBackground = useRef(false);
  if (props.outcome) hasBackground.current = props.outcome.data?.hasBackground ?? false;
  const { alpha, box } = PICTURE_OPTIONS;
  const offers = hasBackground.current || props.settings.picture === 'subject';
  return props.traits.pictured ? (
    <Row label="Picture" hint="Follow its transparent edge, drop a plain background first, or use its layer’s shape">
      <Segmented
        label="Picture"
        options={offers ? PICTURE_OPTIONS : ({ alpha, box } as typeof PICTURE_OPTIONS)}
        {...binder(props)('picture')}
      />
    </Row>
  ) : null;
}

export function ThresholdRow(props: WithTraits<'picture' | 'threshold'>): JSX.Element | null {
  const threshold = binder(props)('threshold');
  return props.traits.pictured && props.settings.picture !== 'box' ? (
    <Row label="Threshold" hint="How opaque a part of a picture must be to count. Lower takes in glows and shadows">
      <NumberField label="Threshold" unit="%" step={5} field={GROWTH_SCHEMA.threshold} {...threshold} />
      <Slider label="Threshold slider" min={0} max={100} step={1} {...threshold} />
    </Row>
  ) : null;
}

export function MeasureRow({
  isPainted,
  onChange,
}: {
  isPainted: boolean;
  onChange(isPainted: boolean): void;
}): JSX.Element {
  return (
    <Row label="From" hint="Measure from the edge of the stroke as it is painted, or from the path that it follows">
      <Segmented
        label="Measure from"
        options={MEASURE_OPTIONS}
        value={isPainted ? 'paint' : 'path'}
        onChange={(from) => onChange(from === 'paint')}
      />
    </Row>
  );
}

type PathKey = 'includeStrokes' | 'keepsStroke' | 'side' | 'crossings' | 'cap';

/** For strokes and open paths. */
export function PathRows(props: WithTraits<PathKey>): JSX.Element {
  const { settings, change, traits } = props;
  const { side, includeStrokes } = settings;
  const bind = binder(props);
  const fromPath = { includeStrokes: false, keepsStroke: true };
  return (
    <>
      {traits.stroked && (
        <MeasureRow
          isPainted={includeStrokes}
          onChange={(isPainted) => change(isPainted ? { includeStrokes: true, side: 'both' } : fromPath)}
        />
      )}
      {traits.open && (
        <Row label="Side" hint="Outline an open path, or draw a line along one side, looking the way that it was drawn">
          <Segmented
            label="Side"
            options={SIDE_OPTIONS}
            value={side}
            onChange={(chosen) => change({ side: chosen, ...(chosen !== 'both' && fromPath) })}
          />
        </Row>
      )}
      {traits.open && side !== 'both' && (
        <Row label="Crossings" hint="Where the path crosses itself: run on in one line, or break and stay clear of it">
          <Segmented label="Crossings" options={CROSSING_OPTIONS} {...bind('crossings')} />
        </Row>
      )}
      {traits.capped && side === 'both' && (
        <Row label="Caps" hint="How open paths end">
          <Segmented label="Caps" options={CAP_OPTIONS} {...bind('cap')} />
        </Row>
      )}
    </>
  );
}

export const pathsInForce = (
  { includeStrokes, side, cap }: Own<PathKey>,
  { stroked, open, capped }: Traits,
): (string | false)[] => [
  stroked && !includeStrokes && 'from the path',
  open && side !== 'both' && `${side} side`,
  capped && side === 'both' && cap !== 'round' && `${cap} caps`,
];

export function SmoothingRow(props: Props<'bladeRadius' | 'unit'>): JSX.Element {
  return (
    <Row label="Smoothing" hint="No inner corner is tighter than this radius, so that a blade can follow it">
      <LengthField
        label="Smoothing"
        field={GROWTH_SCHEMA.bladeRadius}
        automatic={props.outcome?.chosen?.bladeRadius as number | undefined}
        {...bindLength(props, 'bladeRadius')}
      />
      <span class="aside">Radius of inner corners</span>
    </Row>
  );
}

/** Shows only for an old result that was made with options which its job does not have. */
export function CarriedRow({
  settings,
  change,
}: Pick<ControlsProps<{ carried: object | null }>, 'settings' | 'change'>): JSX.Element | null {
  return settings.carried ? (
    <Row label="">
      <span class="aside">Has options from an older version</span>
      <button class="secondary" onClick={() => change({ carried: null })}>
        Drop them
      </button>
    </Row>
  ) : null;
}
