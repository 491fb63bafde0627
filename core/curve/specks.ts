// A speck is a piece of a path that is too short to see. Rounding leaves them pointing anywhere, so they must make no
// corner, join or cap. Here are the one way of leaving them out, and what counts as one at each step.
import { append } from '../numeric/lists.js';

// In the source. There a speck is no larger than the tolerance.
/** Before an offset it is also no larger than this share of the figure, so that tiny art keeps its corners. */
export const SPECK_OF_SIZE = 0.01;
/** The share of the tolerance by which closing up after specks may move the source of an offset. The fit loses it. */
export const OFFSET_SPECK_SHIFT = 0.55;
/** The same for fillets, which need as much again to write their curves as cubics. */
export const FILLET_SPECK_SHIFT = 0.45;

// In a traced outline, as shares of the tolerance.
/** The longest row of slices that is left out of a smooth stretch, where the fit needs the rest of the tolerance. */
export const SMOOTH_SPECK = 0.08;
/** The longest at a corner, where the fit spends nothing. */
export const CORNER_SPECK = 0.4;

/**
 * The pieces of a path, less some rows of consecutive specks. `closeUp` is given each row with its neighbours, of which
 * an open path's end lacks one. It says whether the row goes, and if so may mend them. A closed path that has specks
 * comes back starting at a piece that is none.
 */
export function withoutSpecks<Piece>(
  pieces: readonly Piece[],
  closed: boolean,
  isSpeck: (piece: Piece) => boolean,
  closeUp: (before: Piece | undefined, row: readonly Piece[], after: Piece | undefined) => boolean,
): readonly Piece[] {
  const first = pieces.some(isSpeck) ? pieces.findIndex((piece) => !isSpeck(piece)) : -1;
  if (first < 0) return pieces;
  const path = closed && first > 0 ? pieces.slice(first).concat(pieces.slice(0, first)) : pieces;
  const kept: Piece[] = [];
  for (let from = 0, end = 0; from < path.length; from = ++end) {
    while (end < path.length && isSpeck(path[end])) end++;
    if (end > from) {
      const row = path.slice(from, end);
      const before = from > 0 ? path[from - 1] : undefined;
      const after = end < path.length ? path[end] : closed ? path[0] : undefined;
      // One piece cannot make a loop by itself.
      if (before === after || !closeUp(before, row, after)) append(kept, row);
    }
    if (end < path.length) kept.push(path[end]);
  }
  return kept;
}
