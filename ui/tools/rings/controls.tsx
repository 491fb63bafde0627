import type { JSX } from 'preact';
import { RINGS_SCHEMA, type RingsSettings } from '../../../tools/rings/tool.js';
import type { PictureFacts } from '../../../tools/sources/subjects.js';
import { Checkbox, Row, Segmented, Slider } from '../../controls/controls.js';
import { NumberField } from '../../controls/number-field.js';
import type { ControlsProps } from '../../controls/props.js';
import { AmountRow, MoreOptions, binder } from '../../controls/rows.js';
import { ColourRows, HideRow, StyleRow, styleInForce } from '../../controls/style-rows.js';
import { DxfRow } from '../growth/dxf-row.js';
import { SPACING_OPTIONS } from '../growth/options.js';
import {
  CarriedRow,
  JoinRows,
  LayersRow,
  PathRows,
  PictureRow,
  ThresholdRow,
  joinInForce,
  pathsInForce,
} from '../growth/rows.js';
import { useTraits } from '../growth/traits.js';

/** How far the sliders reach: a share of the selection's size, and a number of rings. Further can be typed. */
const [SLIDER_SHARE, MOST_RINGS] = [0.5, 12];

export function RingsControls(props: ControlsProps<RingsSettings, PictureFacts>): JSX.Element {
  const { settings, sources } = props;
  const bind = binder(props);
  const traits = useTraits(sources, settings);
  const inForce = [
    joinInForce(settings),
    settings.fillHoles && 'holes filled',
    ...pathsInForce(settings, traits),
    ...styleInForce(settings),
  ];
  return (
    <>
      <AmountRow
        {...props}
        name="distance"
        label="Distance"
        hint="How far the last ring reaches. Negative rings go inwards"
        field={RINGS_SCHEMA.distance}
        reach={SLIDER_SHARE * traits.size}
      />
      <Row label="Rings">
        <NumberField label="Rings" step={1} field={RINGS_SCHEMA.steps} {...bind('steps')} />
        <Slider label="Rings slider" min={1} max={MOST_RINGS} step={1} {...bind('steps')} />
      </Row>
      <Row label="Spacing" hint="How the gaps between rings change, going away from the shape">
        <Segmented label="Spacing" options={SPACING_OPTIONS} {...bind('spacing')} />
      </Row>
      <ColourRows {...props} />
      <PictureRow {...props} traits={traits} />
      <LayersRow {...props} traits={traits} />
      <CarriedRow {...props} />
      <MoreOptions {...props} schema={{ tolerance: RINGS_SCHEMA.tolerance }} inForce={inForce}>
        <StyleRow {...props} />
        <JoinRows {...props} />
        <PathRows {...props} traits={traits} />
        <Row label="Shape">
          <Checkbox label="Fill holes" {...bind('fillHoles')} />
        </Row>
        <ThresholdRow {...props} traits={traits} />
        <HideRow {...props} />
        <DxfRow {...props} />
      </MoreOptions>
    </>
  );
}
