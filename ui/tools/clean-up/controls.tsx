import type { JSX } from 'preact';
import { CLEAN_UP_SCHEMA, type CleanUpSettings } from '../../../tools/clean-up/tool.js';
import { Folded, Row } from '../../controls/controls.js';
import { SIZE_WITHOUT_SELECTION } from '../../controls/length-field.js';
import { NumberField } from '../../controls/number-field.js';
import type { ControlsProps } from '../../controls/props.js';
import { AmountRow, binder, inWords } from '../../controls/rows.js';
import { ScanRow } from '../../controls/scan-row.js';
import { StyleRows, styleInForce } from '../../controls/style-rows.js';

/** The slider reaches this share of the selection's size. Further can be typed. */
const SLIDER_SHARE = 0.03;

export function CleanUpControls(props: ControlsProps<CleanUpSettings>): JSX.Element {
  return (
    <>
      <AmountRow
        {...props}
        name="within"
        label="Within"
        hint="How far the result may stray. More takes out more roughness, and more detail"
        field={CLEAN_UP_SCHEMA.within}
        reach={SLIDER_SHARE * (props.size || SIZE_WITHOUT_SELECTION)}
      />
      <Row label="Corners">
        <NumberField
          label="Corner angle"
          unit="°"
          step={5}
          field={CLEAN_UP_SCHEMA.cornerAngle}
          {...binder(props)('cornerAngle')}
        />
        <span class="aside">Sharper turns are kept</span>
      </Row>
      <ScanRow {...props} />
      <Folded label="More options" hint={inWords(styleInForce(props.settings, true))}>
        <StyleRows {...props} />
      </Folded>
    </>
  );
}
