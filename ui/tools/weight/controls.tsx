import type { JSX } from 'preact';
import { inUnit } from '../../../tools/common/lengths.js';
import type { WeightFacts } from '../../../tools/weight/compute.js';
import { WEIGHT_SCHEMA, type WeightSettings } from '../../../tools/weight/settings.js';
import { Checkbox, Row, Segmented } from '../../controls/controls.js';
import { LengthField } from '../../controls/length-field.js';
import type { ControlsProps } from '../../controls/props.js';
import { AmountRow, MoreOptions, bindLength, binder } from '../../controls/rows.js';
import { StyleRows, styleInForce } from '../../controls/style-rows.js';
import { PenLink, PenRows } from '../growth/pen-rows.js';
import { CarriedRow, JoinRows } from '../growth/rows.js';
import { useTraits } from '../growth/traits.js';

/** The slider reaches this share of the selection's size, which is about half a stroke. Further can be typed. */
const SLIDER_SHARE = 0.05;
const DIRECTIONS = { bolder: { label: 'Bolder' }, lighter: { label: 'Lighter' } };

export function WeightControls(props: ControlsProps<WeightSettings, WeightFacts>): JSX.Element {
  const { settings, outcome, sources } = props;
  const reach = SLIDER_SHARE * useTraits(sources, {}).size;
  const hasOvalPen = settings.distanceY !== null;
  const [keepsGaps, isBolder] = [settings.keepsGaps && !hasOvalPen, settings.direction === 'bolder'];
  const widths = outcome?.data?.widths;
  return (
    <>
      <Row label="Make it">
        <Segmented label="Make it" options={DIRECTIONS} {...binder(props)('direction')} />
      </Row>
      <AmountRow
        {...props}
        name="amount"
        label={hasOvalPen ? 'Across' : 'Amount'}
        hint="How far each edge moves"
        field={WEIGHT_SCHEMA.amount}
        reach={reach}
      >
        <PenLink {...props} across={settings.amount ?? outcome?.chosen?.amount} />
      </AmountRow>
      {hasOvalPen && <PenRows {...props} reach={reach} />}
      <Row label="Strokes" hint="The width of a typical stroke, before and after, where it has room">
        <output aria-label="Stroke width" aria-live="off">
          {widths &&
            `${widths.map((px) => Number(inUnit(px, settings.unit).toPrecision(3))).join(' → ')} ${settings.unit}`}
        </output>
      </Row>
      {keepsGaps && (
        <Row
          label={isBolder ? 'Least gap' : 'Least width'}
          hint="Whole sides give way, so that nothing gets narrower than this"
        >
          <LengthField
            label={isBolder ? 'Least gap' : 'Least width'}
            field={WEIGHT_SCHEMA.gap}
            automatic={outcome?.chosen?.gap as number | undefined}
            {...bindLength(props, 'gap')}
          />
          <span class="aside">{isBolder ? 'Gaps and holes stay open' : 'Thin parts stay whole'}</span>
        </Row>
      )}
      <CarriedRow {...props} />
      <MoreOptions
        {...props}
        schema={WEIGHT_SCHEMA}
        inForce={[
          !keepsGaps && 'plain offset',
          settings.join !== 'miter' && `${settings.join} corners`,
          ...styleInForce(settings, true),
        ]}
      >
        {!hasOvalPen && (
          <Row label="">
            <Checkbox label="Keep gaps and thin parts" {...binder(props)('keepsGaps')} />
          </Row>
        )}
        <JoinRows {...props} />
        <StyleRows {...props} />
      </MoreOptions>
    </>
  );
}
