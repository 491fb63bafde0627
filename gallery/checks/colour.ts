// Whether an automatic colour suits the art and can be seen.
import { differenceEuclidean, oklch, wcagContrast } from 'culori';
import { type Fault, unless } from '../job.js';
import { Grid } from '../measure/grid.js';
import type { Mark } from '../measure/marks.js';

/** In Oklab lightness: the promised 0.25, less what rounding to #rrggbb can take. */
const STANDS_OUT = 0.245;
/** In Oklab: about twice the least difference that can be seen. */
export const VISIBLE = 0.04;
/** In Oklch: below this chroma a colour has no hue to speak of. */
const GREY = 0.03;
/** In degrees: hues this close read as one. */
const SAME_HUE = 25;
/** A colour that covers this share of what the commonest does may be taken for the main one. */
const RIVAL = 0.6;

/** The least WCAG contrast at which art reads on a ground. Oklab's lightness flatters dark greys beside black. */
const LEGIBLE = 2;

export const difference = differenceEuclidean('oklab');
export const lightness = (color: string): number => oklch(color)!.l;

/** For each cell, 0xrrggbb, or -1 where it is not covered. Edges are hard, so that no colour is a blend. */
export function colourMap(grid: Grid, marks: readonly Mark[]): Int32Array {
  const pixels = grid.pixels(marks, { smooth: false });
  return new Int32Array(pixels.length / 4).map((_, i) =>
    pixels[4 * i + 3] < 128 ? -1 : (pixels[4 * i] << 16) | (pixels[4 * i + 1] << 8) | pixels[4 * i + 2],
  );
}

/** The colours that show, and those of them that show most. */
export function coloursOf(art: readonly Mark[]): { all: string[]; main: string[] } {
  const areas = new Map<number, number>();
  for (const colour of colourMap(Grid.around(art), art))
    if (colour >= 0) areas.set(colour, (areas.get(colour) ?? 0) + 1);
  const most = [...areas.values()].reduce((a, b) => Math.max(a, b), 0);
  const hex = ([colour]: [number, number]): string => `#${colour.toString(16).padStart(6, '0')}`;
  return { all: [...areas].map(hex), main: [...areas].filter(([, area]) => area >= RIVAL * most).map(hex) };
}

function sharesHue(color: string, colours: readonly string[]): boolean {
  const { c, h = 0 } = oklch(color)!;
  const hues = colours.map((each) => oklch(each)!).flatMap((each) => (each.c < GREY ? [] : [each.h!]));
  return c < GREY || hues.length === 0 || hues.some((hue) => 180 - Math.abs(Math.abs(hue - h) - 180) <= SAME_HUE);
}

export function suitFaults(color: string, art: readonly Mark[]): Fault[] {
  const { all, main } = coloursOf(art);
  const standsOut = main.some((each) => Math.abs(lightness(each) - lightness(color)) >= STANDS_OUT);
  return [
    ...unless(standsOut, `${color} is too near ${main[0]} in lightness`),
    ...unless(sharesHue(color, all), `${color} is no tint or shade of the art`),
  ];
}

export function groundFaults(ground: string, art: readonly Mark[]): Fault[] {
  const { main } = coloursOf(art);
  return unless(
    main.some((each) => wcagContrast(each, ground) >= LEGIBLE),
    `${main[0]} is hard to read on ${ground}`,
  );
}

export const backdropFaults = (color: string, backdrop: string): Fault[] =>
  unless(difference(color, backdrop) >= VISIBLE, `${color} does not show on ${backdrop}`);
