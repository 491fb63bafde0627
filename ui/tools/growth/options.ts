// The labels and icons of Offset's choices.
import type { Cap, Join } from '../../../core/offset/options.js';
import type { GrowthSettings } from '../../../tools/growth/settings.js';
import type { Options } from '../../controls/controls.js';

export const JOIN_OPTIONS: Options<Join> = {
  round: { label: 'Round', icon: 'M7.5 17v-2.5a7 7 0 0 1 7-7H17' },
  miter: { label: 'Miter', icon: 'M7.5 17V7.5H17' },
  bevel: { label: 'Bevel', icon: 'M7.5 17v-4.5l5-5H17' },
};
export const CAP_OPTIONS: Options<Cap> = {
  round: { label: 'Round', icon: 'M17 7.5h-5a4.5 4.5 0 0 0 0 9h5M17 12h-5' },
  butt: { label: 'Butt', icon: 'M17 7.5h-6.5v9H17M17 12h-6.5' },
  square: { label: 'Square', icon: 'M17 7.5H7.5v9H17M17 12h-5' },
};
export const LAYER_OPTIONS: Options<GrowthSettings['layers']> = {
  separate: { label: 'Separately' },
  united: { label: 'As one shape' },
};
export const SIDE_OPTIONS: Options<GrowthSettings['side']> = {
  both: { label: 'Both' },
  left: { label: 'Left' },
  right: { label: 'Right' },
};
export const CROSSING_OPTIONS: Options<GrowthSettings['crossings']> = {
  keep: { label: 'One line' },
  break: { label: 'Break' },
};
export const SPACING_OPTIONS: Options<GrowthSettings['spacing']> = {
  even: { label: 'Even', icon: 'M7.5 8v8M10.5 8v8M13.5 8v8M16.5 8v8' },
  widening: { label: 'Widening', icon: 'M6.5 8v8M8.5 8v8M11.5 8v8M16.5 8v8' },
  narrowing: { label: 'Narrowing', icon: 'M6.5 8v8M11.5 8v8M14.5 8v8M16.5 8v8' },
};
export const MEASURE_OPTIONS: Options<'paint' | 'path'> = {
  paint: { label: 'Stroke’s edge' },
  path: { label: 'Path' },
};
export const PICTURE_OPTIONS: Options<GrowthSettings['picture']> = {
  alpha: { label: 'Cut-out' },
  subject: { label: 'No background' },
  box: { label: 'Box' },
};
