// What the selection is like, which decides the controls that show.
import { median } from '../../../tools/common/numbers.js';
import { areUnfilled } from '../../../tools/common/subject.js';
import { cutDrawingOf } from '../../../tools/offset/kerf.js';
import { sizeOf } from '../../../tools/offset/lengths.js';
import type { OffsetSettings } from '../../../tools/offset/settings.js';
import type { Sources } from '../../../tools/sources/sources.js';
import { coloursOf } from '../../../tools/style/colours.js';
import { SIZE_WITHOUT_SELECTION } from '../../controls/length-field.js';
import { picturesIn } from '../../run/pictures.js';

export interface Traits {
  /** Of what is offset as one shape, in px. */
  size: number;
  several: boolean;
  filled: boolean;
  stroked: boolean;
  /** It has strokes and no fills. */
  lineArt: boolean;
  /** Its strokes all close, as in a drawing for a cutter. */
  cuts: boolean;
  coloured: boolean;
  pictured: boolean;
  /** It has open paths, and it has some that count as paths with the present settings. */
  open: boolean;
  capped: boolean;
}

export function traitsOf(sources: Sources | null, { layers: sets, includeStrokes, preset }: OffsetSettings): Traits {
  const layers = sources?.layers ?? [];
  const subjects = sets === 'united' ? [layers] : layers.map((layer) => [layer]);
  const hasCurves = (strokes: boolean): boolean =>
    Boolean(sources?.figure(layers, { includeStrokes: strokes }).curves.length);
  const stroked = layers.some(({ parts }) => parts.some(({ stroke }) => stroke));
  return {
    size:
      (sources && median(subjects.map((some) => sizeOf(sources.figure(some, { includeStrokes }))))) ||
      SIZE_WITHOUT_SELECTION,
    several: layers.length > 1,
    filled: Boolean(sources?.figure(layers, { includeStrokes }).fills.length),
    stroked,
    lineArt: stroked && areUnfilled(layers),
    cuts: Boolean(sources && preset === 'cut-line' && stroked && subjects.every((some) => cutDrawingOf(sources, some))),
    coloured: coloursOf(layers).length > 1,
    pictured: picturesIn(layers).length > 0,
    open: hasCurves(includeStrokes && !stroked),
    capped: hasCurves(includeStrokes),
  };
}
