import type { JSX } from 'preact';
import { CLOSE_GAPS_SCHEMA, type CloseGapsSettings } from '../../../tools/close-gaps/tool.js';
import { SIZE_WITHOUT_SELECTION } from '../../controls/length-field.js';
import type { ControlsProps } from '../../controls/props.js';
import { AmountRow } from '../../controls/rows.js';
import { HideRow } from '../../controls/style-rows.js';

/** The slider reaches this share of the selection's size. Further can be typed. */
const SLIDER_SHARE = 0.1;

export function CloseGapsControls(props: ControlsProps<CloseGapsSettings>): JSX.Element {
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
    </>
  );
}
