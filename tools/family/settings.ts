import type { FamilyNames } from '../../protocol/variants.js';
import { LONGEST, UNITS } from '../common/lengths.js';
import { type SettingsOf, automaticNumber, choice, text } from '../common/settings.js';

const NAME_LENGTH = 60;
/** How far each edge moves. It is kept whatever the selection's size, so that icons which are added later match. */
const AMOUNT = automaticNumber({ min: 0, max: LONGEST });

export const FAMILY_SCHEMA = {
  property: text('Weight', NAME_LENGTH),
  lightName: text('Light', NAME_LENGTH),
  regularName: text('Regular', NAME_LENGTH),
  boldName: text('Bold', NAME_LENGTH),
  lighter: AMOUNT,
  bolder: AMOUNT,
  unit: choice(UNITS),
};

export type FamilySettings = SettingsOf<typeof FAMILY_SCHEMA>;

export const namesOf = ({ property, lightName, regularName, boldName }: FamilySettings): FamilyNames => ({
  property: property.trim(),
  regular: regularName.trim(),
  others: [lightName.trim(), boldName.trim()],
});
