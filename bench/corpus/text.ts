// Words in three fonts.
import type { Art } from '../../test/support/path-data.js';
import { latinWords, setWords } from '../../test/support/words.js';

export const glyphWords = (): Art[] => [
  ...latinWords(),
  ...setWords('noto-sans-jp', ['曜', 'ぬ', '警'], 'japanese', 'bench/art/node_modules'),
];

export const word = (font: 'inter' | 'pacifico', text: string): Art => setWords(font, [text])[0];
