import type { JSX } from 'preact';
import type { PictureFacts } from '../../../tools/sources/subjects.js';
import { WEIGHT_SCHEMA, type WeightSettings } from '../../../tools/weight/tool.js';
import { Row, Segmented } from '../../controls/controls.js';
import type { ControlsProps } from '../../controls/props.js';
import { AmountRow, MoreOptions, binder } from '../../controls/rows.js';
import { StyleRows, styleInForce } from '../../controls/style-rows.js';
import { PenLink, PenRows } from '../growth/pen-rows.js';
import { CarriedRow, JoinRows } from '../growth/rows.js';
import { useTraits } from '../growth/traits.js';

/** The slider reaches this share of the selection's size, which is about half a stroke. Further can be typed. */
const SLIDER_SHARE = 0.05;
const DIRECTIONS = { bolder: { label: 'Bolder' }, lighter: { label: 'Lighter' } };

export function WeightControls(props: ControlsProps<WeightSettings, PictureFacts>): JSX.Element {
  const { settings, outcome, sources } = props;
  const reach = SLIDER_SHARE * useTraits(sources, {}).size;
  const hasOvalPen = settings.distanceY !== null;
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
      <JoinRows {...props} />
      <CarriedRow {...props} />
      <MoreOptions {...props} schema={WEIGHT_SCHEMA} inForce={styleInForce(settings, true)}>
        <StyleRows {...props} />
      </MoreOptions>
    </>
  );
}
