import { expect, test } from '@jest/globals';
import { oklch, wcagContrast } from 'culori';
import fc from 'fast-check';
import { readColour } from '../../../tools/style/colours.js';
import { toneFor } from '../../../tools/style/tones.js';
import { cases } from '../../support/seeds.js';

const colour = fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, '0')}`);

test('an automatic colour has the artwork’s hue, and stands apart from it', () => {
  fc.assert(
    fc.property(fc.constantFrom('area', 'mark', 'line'), colour, colour, (use, art, ground) => {
      const [own, tone] = [oklch(art), oklch(toneFor(use, { art: [art], ground: [ground] }))];
      expect(Math.abs(own.l - tone.l)).toBeGreaterThanOrEqual(0.25);
      if (tone.c > 0.03) expect(180 - Math.abs(Math.abs(own.h - tone.h) - 180)).toBeLessThan(10);
    }),
    cases(1),
  );
});

test.each(['#ffffff', '#f5f5f5', '#fdf3e0', '#1e1e1e'])('black art can be read on its area, on %s', (ground) => {
  expect(wcagContrast('#000000', toneFor('area', { art: ['#000000'], ground: [ground] }))).toBeGreaterThan(2.5);
});

test('a colour is typed by its digits or its name', () => {
  expect(['f00', '#FF6347', 'Tomato', 'light blue', 'rgb(0 0 255)'].map(readColour)).toEqual([
    '#ff0000',
    '#ff6347',
    '#ff6347',
    '#add8e6',
    '#0000ff',
  ]);
  for (const text of ['', 'reddish', 'transparent', '#ff00', 'constructor']) expect(readColour(text)).toBeUndefined();
});
