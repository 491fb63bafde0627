import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import type { PictureFacts } from '../../../tools/offset/notices.js';
import { shrinks } from '../../../tools/offset/presets.js';
import { OFFSET_SCHEMA, type OffsetSettings, allowsOvalPen, hasOvalPen } from '../../../tools/offset/settings.js';
import { Checkbox, Row, Segmented } from '../../controls/controls.js';
import { LengthRow } from '../../controls/length-field.js';
import type { ControlsProps } from '../../controls/props.js';
import { bindLength, binder } from '../../controls/rows.js';
import { StyleRows } from '../../controls/style-rows.js';
import { DxfRow } from './dxf-row.js';
import { CutRow, OffsetOptions, StepsRow, isCutJob } from './more-options.js';
import {
  CORNER_OPTIONS,
  JOIN_OPTIONS,
  LAYER_OPTIONS,
  MEASURE_OPTIONS,
  MODE_OPTIONS,
  PICTURE_OPTIONS,
} from './options.js';
import { PenLink, PenRows } from './pen-rows.js';
import { traitsOf } from './traits.js';

/** The slider reaches at least this share of the selection's size each way. Further can be typed. */
const SLIDER_SHARE = 0.25;
/** The same for presets that work within the thickness of a stroke. */
const FINE_SHARE = 0.05;

type Props = ControlsProps<OffsetSettings, PictureFacts>;

function PictureRow(props: Props): JSX.Element {
  const hasBackground = useRef(false);
  if (props.outcome) hasBackground.current = props.outcome.data?.hasBackground ?? false;
  const { alpha, box } = PICTURE_OPTIONS;
  const offers = hasBackground.current || props.settings.picture === 'subject';
  return (
    <Row label="Picture" hint="Follow its transparent edge, drop a plain background first, or use its layer’s shape">
      <Segmented
        label="Picture"
        options={offers ? PICTURE_OPTIONS : ({ alpha, box } as typeof PICTURE_OPTIONS)}
        {...binder(props)('picture')}
      />
    </Row>
  );
}

/** Only the controls that affect this selection show. A preset brings its own into view. */
export function OffsetControls(props: Props): JSX.Element {
  const { settings, change, outcome, sources } = props;
  const { preset, includeStrokes } = settings;
  const bind = binder(props);
  const traits = useMemo(() => traitsOf(sources, settings), [sources, settings.layers, includeStrokes, preset]);
  const offsets = settings.mode === 'offset';
  const isKerf = traits.cuts && settings.regions;
  const key = offsets ? 'distance' : 'radius';
  const reach = (preset === 'bolder' || shrinks(preset) ? FINE_SHARE : SLIDER_SHARE) * traits.size;
  const measure = (from: 'paint' | 'path'): void =>
    change(from === 'paint' ? { includeStrokes: true, side: 'both' } : { includeStrokes: false, keepsStroke: true });
  // Rounded corners lie within the sharp ones, which would go on showing. A line drawing is rounded as lines.
  const chooseMode = (mode: OffsetSettings['mode']): void => {
    const rounds = mode === 'fillet';
    if (!rounds && settings.mode !== 'fillet') return change({ mode });
    change({ mode, hideOriginal: rounds, ...(traits.lineArt && { includeStrokes: !rounds, keepsStroke: true }) });
  };
  return (
    <>
      <LengthRow
        label={offsets ? (hasOvalPen(settings) ? 'Across' : 'Distance') : 'Radius'}
        hint={offsets ? 'Positive grows, negative shrinks' : 'Of the new corners'}
        field={OFFSET_SCHEMA[key]}
        automatic={outcome?.chosen?.[key] as number | undefined}
        reach={reach}
        {...bindLength(props, key)}
      >
        {allowsOvalPen(settings) && <PenLink {...props} />}
      </LengthRow>
      {hasOvalPen(settings) && <PenRows {...props} reach={reach} />}
      {(preset === 'none' || !offsets) && (
        <Row label="Mode" hint="Round corners keeps every part. Melt also removes what is thin, and fills narrow gaps">
          <Segmented label="Mode" options={MODE_OPTIONS} value={settings.mode} onChange={chooseMode} />
        </Row>
      )}
      {offsets ? (
        <Row key="join" label="Joins" hint="How corners are turned">
          <Segmented label="Joins" options={JOIN_OPTIONS} {...bind('join')} />
        </Row>
      ) : (
        <Row key="corners" label="Corners" hint="Outer corners point out of the shape, and inner ones into it">
          <Segmented label="Corners" options={CORNER_OPTIONS} {...bind('corners')} />
        </Row>
      )}
      {preset === 'rings' && <StepsRow {...props} />}
      {traits.cuts && (
        <Row label="Kerf" hint="Closed paths enclose parts and holes, so parts grow and holes shrink">
          <Checkbox label="Keep every part and hole" {...bind('regions')} />
        </Row>
      )}
      {isCutJob(preset) && !isKerf && <CutRow {...props} />}
      {isCutJob(preset) && <DxfRow {...props} />}
      {traits.stroked && !isKerf && (
        <Row label="From" hint="Measure from the edge of the stroke as it is painted, or from the path that it follows">
          <Segmented
            label="Measure from"
            options={MEASURE_OPTIONS}
            value={includeStrokes ? 'paint' : 'path'}
            onChange={measure}
          />
        </Row>
      )}
      {traits.pictured && <PictureRow {...props} />}
      {traits.several && (
        <Row label="Layers" hint="A result for each selected layer, or one round them all">
          <Segmented label="Layers" options={LAYER_OPTIONS} {...bind('layers')} />
        </Row>
      )}
      <StyleRows {...props} />
      <OffsetOptions {...props} traits={traits} />
    </>
  );
}
