// Ways to show a result on a sheet, where the canvas would hide what is judged.
import { type Piece, type Result, artOf, shown } from './job.js';
import { type Mark, roundPen } from './measure/marks.js';

/** As a share of the piece's size. */
const HAIRLINE = 1 / 100;
const EDGE = '#8c8c8c';
const FADED = 0.3;

/** A white border would not show on a white backdrop. */
export const withEdge = (piece: Piece, result: Result): Mark[] => [
  ...result.made.map(({ path }) => ({ path, stroke: roundPen(EDGE, HAIRLINE * piece.size) })),
  ...shown(piece, result),
];

/** A stroke of full width covers its own dents and hooks. */
export function asHairlines(piece: Piece, { made }: Result): Mark[] {
  const art = artOf(piece);
  const ink = art[0].fill ?? art[0].stroke?.color ?? EDGE;
  return [
    ...art.map((mark) => ({ ...mark, opacity: FADED })),
    ...made.map(({ path }) => ({ path, stroke: roundPen(ink, HAIRLINE * piece.size) })),
  ];
}
