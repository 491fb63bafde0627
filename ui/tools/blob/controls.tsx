import type { JSX } from 'preact';
import { BLOB_SCHEMA, type BlobSettings } from '../../../tools/blob/tool.js';
import { Folded } from '../../controls/controls.js';
import { SIZE_WITHOUT_SELECTION } from '../../controls/length-field.js';
import type { ControlsProps } from '../../controls/props.js';
import { AmountRow, SmoothnessRow, inWords } from '../../controls/rows.js';
import { ColourRows, HideRow, StyleRow, styleInForce } from '../../controls/style-rows.js';

/** The slider reaches this share of the selection's size. Further can be typed. */
const SLIDER_SHARE = 0.25;

export function BlobControls(props: ControlsProps<BlobSettings>): JSX.Element {
  return (
    <>
      <AmountRow
        {...props}
        name="padding"
        label="Padding"
        hint="The least room between the artwork and the blob’s edge"
        field={BLOB_SCHEMA.padding}
        reach={SLIDER_SHARE * (props.size || SIZE_WITHOUT_SELECTION)}
      />
      <SmoothnessRow {...props} field={BLOB_SCHEMA.smoothness} />
      <ColourRows {...props} />
      <Folded label="More options" hint={inWords(styleInForce(props.settings))}>
        <StyleRow {...props} />
        <HideRow {...props} />
      </Folded>
    </>
  );
}
