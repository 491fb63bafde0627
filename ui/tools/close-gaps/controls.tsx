import type { JSX } from 'preact';
import type { Offer } from '../../../tools/close-gaps/gap.js';
import { CLOSE_GAPS_SCHEMA, type CloseGapsSettings } from '../../../tools/close-gaps/tool.js';
import { inUnit } from '../../../tools/common/lengths.js';
import { Row } from '../../controls/controls.js';
import { GlyphIcon } from '../../controls/icon.js';
import { SIZE_WITHOUT_SELECTION } from '../../controls/length-field.js';
import type { ControlsProps } from '../../controls/props.js';
import { AmountRow } from '../../controls/rows.js';
import { HideRow } from '../../controls/style-rows.js';

/** The slider reaches this share of the selection's size. Further can be typed. */
const SLIDER_SHARE = 0.1;

export function CloseGapsControls(props: ControlsProps<CloseGapsSettings, Offer>): JSX.Element {
  const offer = props.outcome?.data;
  const { unit } = props.settings;
  return (
    <>
      <AmountRow
        {...props}
        name="gap"
        label="Max gap"
        hint="Ends that stop short or run over by up to this much are mended"
        field={CLOSE_GAPS_SCHEMA.gap}
        reach={SLIDER_SHARE * (props.size || SIZE_WITHOUT_SELECTION)}
      />
      <HideRow {...props} />
      {offer && (
        <Row label="Still open" hint="Raises the gap, to mend these too">
          <button class="secondary" onClick={() => props.change({ gap: offer.gap })}>
            {`${offer.count} more up to ${Number(inUnit(offer.gap, unit).toPrecision(3))} ${unit}`}
          </button>
          <GlyphIcon glyph="cross" />
        </Row>
      )}
    </>
  );
}
