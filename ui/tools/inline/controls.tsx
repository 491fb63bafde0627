import type { JSX } from 'preact';
import { INLINE_SCHEMA, type InlineSettings } from '../../../tools/inline/tool.js';
import type { PictureFacts } from '../../../tools/sources/subjects.js';
import type { ControlsProps } from '../../controls/props.js';
import { AmountRow, MoreOptions } from '../../controls/rows.js';
import { ColourRows, HideRow, StyleRow } from '../../controls/style-rows.js';
import { CarriedRow, JoinRows, LayersRow, PictureRow, ThresholdRow, joinInForce } from '../growth/rows.js';
import { useTraits } from '../growth/traits.js';

/** The slider reaches this share of the selection's size, which is more than half of a heavy stroke. */
const SLIDER_SHARE = 0.08;

export function InlineControls(props: ControlsProps<InlineSettings, PictureFacts>): JSX.Element {
  const { settings, sources } = props;
  const traits = useTraits(sources, settings);
  return (
    <>
      <AmountRow
        {...props}
        name="inset"
        label="Inset"
        hint="From the edge to the inline. More makes the inline thinner"
        field={INLINE_SCHEMA.inset}
        reach={SLIDER_SHARE * traits.size}
      />
      <StyleRow {...props} />
      <ColourRows {...props} />
      <PictureRow {...props} traits={traits} />
      <LayersRow {...props} traits={traits} />
      <CarriedRow {...props} />
      <MoreOptions
        {...props}
        schema={INLINE_SCHEMA}
        inForce={[joinInForce(settings), settings.hideOriginal && 'original hidden']}
      >
        <JoinRows {...props} />
        <ThresholdRow {...props} traits={traits} />
        <HideRow {...props} />
      </MoreOptions>
    </>
  );
}
