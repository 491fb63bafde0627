import type { JSX } from 'preact';
import { ROUND_CORNERS_SCHEMA, type RoundCornersSettings } from '../../../tools/round-corners/settings.js';
import type { PictureFacts } from '../../../tools/sources/subjects.js';
import { type Options, Row, Segmented } from '../../controls/controls.js';
import { NumberField } from '../../controls/number-field.js';
import type { ControlsProps } from '../../controls/props.js';
import { AmountRow, MoreOptions, binder } from '../../controls/rows.js';
import { StyleRows, styleInForce } from '../../controls/style-rows.js';
import { DxfRow } from '../growth/dxf-row.js';
import { LayersRow, MeasureRow, PictureRow, ThresholdRow } from '../growth/rows.js';
import { useTraits } from '../growth/traits.js';

/** The slider reaches this share of the selection's size. Further can be typed. */
const SLIDER_SHARE = 0.25;
const CORNERS: Options<RoundCornersSettings['corners']> = {
  both: { label: 'Both' },
  outer: { label: 'Outer' },
  inner: { label: 'Inner' },
};
const METHODS: Options<RoundCornersSettings['method']> = { fillet: { label: 'Keep' }, melt: { label: 'Melt' } };

export function RoundCornersControls(props: ControlsProps<RoundCornersSettings, PictureFacts>): JSX.Element {
  const { settings, change, outcome, sources } = props;
  const bind = binder(props);
  const traits = useTraits(sources, settings);
  return (
    <>
      <AmountRow
        {...props}
        name="radius"
        label="Radius"
        hint="Of the new corners"
        field={ROUND_CORNERS_SCHEMA.radius}
        reach={SLIDER_SHARE * traits.size}
      />
      <Row label="Corners" hint="Outer corners point out of the shape, and inner ones into it">
        <Segmented label="Corners" options={CORNERS} {...bind('corners')} />
      </Row>
      {settings.method === 'fillet' && settings.corners !== 'outer' && (
        <Row label="Inner" hint="Inner corners get this share of the radius. Less keeps the crotches of letters open">
          <NumberField
            label="Inner radius"
            unit="%"
            step={5}
            field={ROUND_CORNERS_SCHEMA.innerShare}
            automatic={outcome?.chosen?.innerShare as number | undefined}
            {...bind('innerShare')}
          />
          <span class="aside">of the radius</span>
        </Row>
      )}
      <Row label="Thin parts" hint="Melt removes parts, and fills gaps, that are narrower than twice the radius">
        <Segmented label="Thin parts" options={METHODS} {...bind('method')} />
      </Row>
      <PictureRow {...props} traits={traits} />
      <LayersRow {...props} traits={traits} />
      <MoreOptions
        settings={{ tolerance: settings.tolerance }}
        change={change}
        outcome={outcome}
        schema={{ tolerance: ROUND_CORNERS_SCHEMA.tolerance }}
        inForce={styleInForce(settings, true)}
      >
        {traits.stroked && (
          <MeasureRow
            isPainted={settings.includeStrokes ?? outcome?.chosen?.includeStrokes !== false}
            onChange={(includeStrokes) => change({ includeStrokes, keepsStroke: true })}
          />
        )}
        <ThresholdRow {...props} traits={traits} />
        <StyleRows {...props} />
        <DxfRow {...props} />
      </MoreOptions>
    </>
  );
}
