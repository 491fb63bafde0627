import type { Preset } from '../common/tool.js';
import type { OffsetSettings } from './settings.js';

const CUT = { layers: 'united', onePiece: true } as const;

/** Their lengths are automatic, and so suit the selection: see lengths.ts. */
export const OFFSET_PRESETS: readonly Preset<OffsetSettings>[] = [
  { id: 'sticker', label: 'Sticker', hint: 'One white border round everything', settings: CUT },
  { id: 'bolder', label: 'Bolder', hint: 'Thicken an icon or lettering', settings: { byColour: true } },
  {
    id: 'lighter',
    label: 'Lighter',
    hint: 'Thin an icon or lettering, and hide the original',
    settings: { byColour: true, hideOriginal: true },
  },
  { id: 'inline', label: 'Inline', hint: 'A line of light inside lettering', settings: {} },
  { id: 'rings', label: 'Rings', hint: 'Rings from one colour to another', settings: { layers: 'united', steps: 5 } },
  {
    id: 'cut-line',
    label: 'Cut line',
    hint: 'One smooth line for a blade, or the kerf round a drawing of closed cuts',
    settings: { ...CUT, style: 'line', regions: true },
  },
];

export const shrinks = (preset: string | undefined): boolean => preset === 'lighter' || preset === 'inline';

/** Print shops and cutters take a thin magenta line for the cut. */
export const CUT_LINE = { color: '#ec008c', strokeWeight: 0.5 };
export const STICKER_WHITE = '#ffffff';
