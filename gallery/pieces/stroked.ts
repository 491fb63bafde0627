// Icons to be outlined: plain lines, lines in several colours, lines round fills, and emoji with and without lines.
import type { Piece } from '../job.js';
import { type Mark, roundPen } from '../measure/marks.js';
import { EMOJI, LINE_ICONS, chooseIcon } from './icons.js';
import { type Random, pick } from './random.js';

/** Few, so that a colour comes back above another. */
const COLOURS = ['#e5484d', '#3e63dd', '#f5b400'];
/** An emoji's line, as a share of its size. */
const LINE_SHARE = 1 / 40;

const repainted = (piece: Piece, how: string, paint: (mark: Mark) => Mark): Piece => ({
  ...piece,
  name: `${piece.name} ${how}`,
  layers: piece.layers.map((marks) => marks.map(paint)),
});

/** Each subpath as a mark of its own. */
const inParts = (piece: Piece): Piece => ({
  ...piece,
  layers: piece.layers.map((marks) =>
    marks.flatMap((mark) => mark.path.split(/ (?=M)/).map((path) => ({ ...mark, path }))),
  ),
});

const plain = (random: Random): Piece => chooseIcon(random, LINE_ICONS);

const coloured = (random: Random): Piece =>
  repainted(inParts(plain(random)), 'in colours', (mark) => ({
    ...mark,
    stroke: { ...mark.stroke!, color: pick(random, COLOURS) },
  }));

const filled = (random: Random): Piece =>
  repainted(inParts(plain(random)), 'filled', (mark) =>
    mark.path.endsWith('Z') ? { ...mark, fill: pick(random, [...COLOURS, mark.stroke!.color]) } : mark,
  );

const emoji = (random: Random): Piece => chooseIcon(random, EMOJI);

function inked(random: Random): Piece {
  const piece = emoji(random);
  return repainted(piece, 'inked', (mark) => ({ ...mark, stroke: roundPen('#442211', LINE_SHARE * piece.size) }));
}

export const chooseStroked = (random: Random): Piece =>
  pick(random, [plain, plain, coloured, filled, emoji, inked])(random);
