import type { JSX } from 'preact';
import { sizeOf } from '../../../tools/common/measures.js';
import { FAMILY_SCHEMA, type FamilySettings } from '../../../tools/family/settings.js';
import { BARE_PATHS } from '../../../tools/sources/sources.js';
import { Row } from '../../controls/controls.js';
import type { ControlsProps } from '../../controls/props.js';
import { AmountRow } from '../../controls/rows.js';

/** A slider reaches this share of an icon's size, which is about half a stroke. Further can be typed. */
const SLIDER_SHARE = 0.05;
/** In px, for while nothing is selected. */
const USUAL_SIZE = 24;

type NameKey = 'property' | 'lightName' | 'regularName' | 'boldName';

function NameField(props: ControlsProps<FamilySettings> & { name: NameKey; label: string }): JSX.Element {
  const { name, label, settings, change } = props;
  return (
    <label class="number" style={{ flex: '1 1 0', minWidth: 0 }}>
      <input
        type="text"
        autocomplete="off"
        spellcheck={false}
        aria-label={label}
        maxLength={FAMILY_SCHEMA[name].maxLength}
        value={settings[name]}
        onInput={(event) => change({ [name]: event.currentTarget.value })}
        onFocus={(event) => event.currentTarget.select()}
      />
    </label>
  );
}

export function FamilyControls(props: ControlsProps<FamilySettings>): JSX.Element {
  const { sources } = props;
  const first = sources?.layers.find(({ icon }) => icon);
  const reach = SLIDER_SHARE * ((first && sizeOf(sources!.figure([first], BARE_PATHS))) || USUAL_SIZE);
  return (
    <>
      <AmountRow
        {...props}
        name="lighter"
        label="Lighter by"
        hint="How far each edge moves in"
        field={FAMILY_SCHEMA.lighter}
        reach={reach}
      />
      <AmountRow
        {...props}
        name="bolder"
        label="Bolder by"
        hint="How far each edge moves out"
        field={FAMILY_SCHEMA.bolder}
        reach={reach}
      />
      <Row label="Property" hint="The variant property that chooses the weight">
        <NameField {...props} name="property" label="Property" />
      </Row>
      <Row label="Names" hint="Your own icon is the middle one">
        <NameField {...props} name="lightName" label="Name of the light weight" />
        <NameField {...props} name="regularName" label="Name of your own weight" />
        <NameField {...props} name="boldName" label="Name of the bold weight" />
      </Row>
    </>
  );
}
