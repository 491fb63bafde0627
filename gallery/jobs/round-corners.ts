// A word is evenly rounded, with a radius that suits the type and not the word's length.
import { cornerFaults } from '../checks/corners.js';
import { type Job, artOf, lengthOf, unless } from '../job.js';
import { type Word, chooseWord, setWord } from '../pieces/words.js';

/** Radii that differ by this share look the same. */
const SAME_RADIUS = 0.1;

export const roundCorners: Job<Word> = {
  number: 7,
  name: 'round-corners',
  count: 100,
  choose: (random) => chooseWord(random),
  async judge(piece, use) {
    const result = await use('round-corners', piece);
    const longer = await use('round-corners', setWord(`${piece.text} ${piece.text}`, piece.font, piece));
    const [once, twice] = [result, longer].map((each) => lengthOf(each, 'radius'));
    const faults = [
      ...cornerFaults(artOf(piece), result.made, piece.size),
      ...unless(Math.abs(twice - once) <= SAME_RADIUS * once, `radius ${once}, but ${twice} for the word twice`),
    ];
    return { result, faults };
  },
};
