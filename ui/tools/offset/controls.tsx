import type { JSX } from 'preact';
import { allowsOvalPen, growthOf, hasOvalPen } from '../../../tools/growth/settings.js';
import { OFFSET_SCHEMA, type OffsetSettings } from '../../../tools/offset/tool.js';
import type { PictureFacts } from '../../../tools/sources/subjects.js';
import { Checkbox, Row } from '../../controls/controls.js';
import type { ControlsProps } from '../../controls/props.js';
import { AmountRow, MoreOptions, ProofRow, binder } from '../../controls/rows.js';
import { StyleRows } from '../../controls/style-rows.js';
import { AccuracyRow } from '../growth/accuracy.js';
import { DxfRow } from '../growth/dxf-row.js';
import { PenLink, PenRows } from '../growth/pen-rows.js';
import { CarriedRow, JoinRows, LayersRow, PathRows, PictureRow, ThresholdRow, pathsInForce } from '../growth/rows.js';
import { useTraits } from '../growth/traits.js';

/** The slider reaches at least this share of the selection's size each way. Further can be typed. */
const SLIDER_SHARE = 0.25;

export function OffsetControls(props: ControlsProps<OffsetSettings, PictureFacts>): JSX.Element {
  const { settings, outcome, sources } = props;
  const { includeStrokes, side, fillHoles, byColour, showProof } = settings;
  const [bind, growth] = [binder(props), growthOf(settings)];
  const traits = useTraits(sources, settings);
  const reach = SLIDER_SHARE * traits.size;
  const inForce = [fillHoles && 'holes filled', byColour && traits.coloured && 'by colour', showProof && 'with proof'];
  return (
    <>
      <AmountRow
        {...props}
        name="distance"
        label={hasOvalPen(growth) ? 'Across' : 'Distance'}
        hint="Positive grows, negative shrinks"
        field={OFFSET_SCHEMA.distance}
        reach={reach}
      >
        {allowsOvalPen(growth) && <PenLink {...props} across={settings.distance ?? outcome?.chosen?.distance} />}
      </AmountRow>
      {hasOvalPen(growth) && <PenRows {...props} reach={reach} />}
      <JoinRows {...props} />
      <PictureRow {...props} traits={traits} />
      <LayersRow {...props} traits={traits} />
      <StyleRows {...props} />
      <CarriedRow {...props} />
      <MoreOptions
        {...props}
        schema={{ tolerance: OFFSET_SCHEMA.tolerance }}
        inForce={[...pathsInForce(settings, traits), ...inForce]}
      >
        <PathRows {...props} traits={traits} />
        {(traits.filled || !traits.open || side === 'both') && (
          <Row label="Shape">
            <Checkbox label="Fill holes" {...bind('fillHoles')} />
            {traits.coloured && includeStrokes && <Checkbox label="Each colour by itself" {...bind('byColour')} />}
          </Row>
        )}
        <ThresholdRow {...props} traits={traits} />
        <ProofRow {...props} hint="The exact offset is proven to lie inside the red boxes" />
        <DxfRow {...props} />
        <AccuracyRow outcome={outcome} unit={settings.unit} />
      </MoreOptions>
    </>
  );
}
