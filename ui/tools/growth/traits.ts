// What the selection is like, which decides the controls that show.
import { useMemo } from 'preact/hooks';
import { sizeOf } from '../../../tools/common/measures.js';
import { median } from '../../../tools/common/numbers.js';
import type { Sources } from '../../../tools/sources/sources.js';
import { coloursOf } from '../../../tools/style/colours.js';
import { SIZE_WITHOUT_SELECTION } from '../../controls/length-field.js';
import { picturesIn } from '../../run/pictures.js';

export interface Traits {
  /** Of what is treated as one shape, in px. */
  size: number;
  several: boolean;
  filled: boolean;
  stroked: boolean;
  coloured: boolean;
  pictured: boolean;
  /** It has open paths, and it has some that count as paths with the present settings. */
  open: boolean;
  capped: boolean;
}

function traitsOf(sources: Sources | null, isUnited: boolean, includeStrokes: boolean): Traits {
  const layers = sources?.layers ?? [];
  const subjects = isUnited ? [layers] : layers.map((layer) => [layer]);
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
    coloured: coloursOf(layers).length > 1,
    pictured: picturesIn(layers).length > 0,
    open: hasCurves(includeStrokes && !stroked),
    capped: hasCurves(includeStrokes),
  };
}

export function useTraits(
  sources: Sources | null,
  settings: { layers?: string; includeStrokes?: boolean | null },
): Traits {
  const [isUnited, includeStrokes] = [settings.layers === 'united', settings.includeStrokes ?? true];
  return useMemo(() => traitsOf(sources, isUnited, includeStrokes), [sources, isUnited, includeStrokes]);
}
