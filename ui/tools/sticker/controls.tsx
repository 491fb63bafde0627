import type { JSX } from 'preact';
import type { PictureFacts } from '../../../tools/sources/subjects.js';
import { STICKER_SCHEMA, type StickerSettings } from '../../../tools/sticker/tool.js';
import { Checkbox } from '../../controls/controls.js';
import type { ControlsProps } from '../../controls/props.js';
import { AmountRow, MoreOptions, binder } from '../../controls/rows.js';
import { ColourRows, HideRow, StyleRow, styleInForce } from '../../controls/style-rows.js';
import { DxfRow } from '../growth/dxf-row.js';
import {
  CarriedRow,
  JoinRows,
  LayersRow,
  PictureRow,
  SmoothingRow,
  ThresholdRow,
  joinInForce,
} from '../growth/rows.js';
import { useTraits } from '../growth/traits.js';

/** The slider reaches this share of the selection's size. Further can be typed. */
const SLIDER_SHARE = 0.25;

export function StickerControls(props: ControlsProps<StickerSettings, PictureFacts>): JSX.Element {
  const { settings, sources } = props;
  const traits = useTraits(sources, settings);
  return (
    <>
      <AmountRow
        {...props}
        name="distance"
        label="Border"
        hint="Its width"
        field={STICKER_SCHEMA.distance}
        reach={SLIDER_SHARE * traits.size}
      />
      <SmoothingRow {...props} />
      <ColourRows {...props} />
      <PictureRow {...props} traits={traits} />
      <LayersRow {...props} traits={traits} />
      <DxfRow {...props} label="Cutting">
        <Checkbox label="Add a cut line" {...binder(props)('cutLine')} />
      </DxfRow>
      <CarriedRow {...props} />
      <MoreOptions {...props} schema={STICKER_SCHEMA} inForce={[joinInForce(settings), ...styleInForce(settings)]}>
        <JoinRows {...props} />
        <ThresholdRow {...props} traits={traits} />
        <StyleRow {...props} />
        <HideRow {...props} />
      </MoreOptions>
    </>
  );
}
