import type { JSX } from 'preact';
import { PROFILES, TAPER_SCHEMA, type TaperSettings } from '../../../tools/taper/settings.js';
import { Row, Segmented } from '../../controls/controls.js';
import { SIZE_WITHOUT_SELECTION } from '../../controls/length-field.js';
import type { ControlsProps } from '../../controls/props.js';
import { AmountRow, MoreOptions, binder } from '../../controls/rows.js';
import { StyleRows, styleInForce } from '../../controls/style-rows.js';

/** The slider reaches this share of the selection's size. Further can be typed. */
const SLIDER_SHARE = 0.25;
const SHAPES = {
  [PROFILES.both]: { label: 'Both ends' },
  [PROFILES.one]: { label: 'One end' },
  [PROFILES.swell]: { label: 'None' },
};
const BETWEEN = { smooth: { label: 'Smooth' }, straight: { label: 'Straight' } };

export function TaperControls(props: ControlsProps<TaperSettings>): JSX.Element {
  const { settings, change, size } = props;
  return (
    <>
      <AmountRow
        {...props}
        name="width"
        label="Width"
        hint="Across the whole line, at a stop of 100%. A filled shape grows by half of it"
        field={TAPER_SCHEMA.width}
        reach={SLIDER_SHARE * (size || SIZE_WITHOUT_SELECTION)}
      />
      <Row label="Points" hint="Drag the stops in the preview for a shape of your own">
        <Segmented label="Points" options={SHAPES} value={settings.stops} onChange={(stops) => change({ stops })} />
      </Row>
      <Row label="Profile" hint="How the width runs from one stop to the next. Drag the stops in the preview">
        <Segmented label="Profile" options={BETWEEN} {...binder(props)('between')} />
      </Row>
      <MoreOptions {...props} schema={TAPER_SCHEMA} inForce={styleInForce(settings, true)}>
        <Row label="Stops" hint="Each is a place along the path, a colon and a width, both in percent">
          <label class="number formula">
            <input
              type="text"
              aria-label="Stops"
              spellcheck={false}
              maxLength={TAPER_SCHEMA.stops.maxLength}
              value={settings.stops}
              onInput={(event) => change({ stops: event.currentTarget.value })}
            />
          </label>
        </Row>
        <StyleRows {...props} />
      </MoreOptions>
    </>
  );
}
