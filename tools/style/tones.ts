// Automatic colours: the tint or shade of the artwork's own that shows best, found by one cost.
import { clampChroma, converter, formatHex } from 'culori/fn';
import { leastContrast } from './colours.js';

/** In Oklab lightness, from 0 to 1. A tone is always at least this far from the artwork's main colour. */
export const LIGHTNESS_APART = 0.25;

/** For each use: the lightnesses that look best, and the contrast that it needs with the ground round it. */
const USES = {
  /** Round or behind the artwork. */
  area: { best: [0.88, 0.42], onGround: 0.1 },
  /** On top of the artwork. */
  mark: { best: [0.95, 0.25], onGround: 0 },
  line: { best: [0.55], onGround: 0.25 },
};
/** What a shade costs, so that a tint wins where both would do. */
const SHADE = 0.03;
/** What too little contrast costs, with the artwork's lesser colours and with the ground, against an ugly lightness. */
const [BESIDE_ART, ON_GROUND] = [4, 8];
/** A colour with less chroma is a grey, and has no hue to lend. */
const GREYISH = 0.04;
/** Chroma for each step away from black or white. More gives garish tints, and less muddy ones. */
const VIVID = 0.55;
const LIGHTNESSES = Array.from({ length: 81 }, (_, i) => 1 - i / 100);
/** Stands for artwork with no colour of its own, such as a picture. */
const NEUTRAL = '#555555';

const oklch = converter('oklch');
/** Oklab spreads the darkest colours widely, but on a screen all below this look black. */
const BLACK = 0.2;
const lightnessOf = (color: string): number => Math.max(BLACK, oklch(color)!.l);

interface Surroundings {
  /** The artwork's colours, the main one first. */
  art: readonly string[];
  ground: readonly string[];
  /** The colours to stand apart from, if they are not the artwork's. */
  apartFrom?: readonly string[];
}

export function toneFor(use: keyof typeof USES, { art, ground, apartFrom = art }: Surroundings): string {
  const { best, onGround } = USES[use];
  const colours = [...art, NEUTRAL].map((color) => oklch(color)!);
  const { c, h } = colours.find((colour) => colour.c > GREYISH) ?? colours[0];
  const [main = lightnessOf(NEUTRAL), ...lesser] = apartFrom.map(lightnessOf);
  const costOf = (tone: string): number => {
    const l = lightnessOf(tone);
    if (Math.abs(l - main) < LIGHTNESS_APART) return Infinity;
    const nearest = (others: readonly number[]): number =>
      others.reduce((least, other) => Math.min(least, Math.abs(l - other)), Infinity);
    return (
      nearest(best) +
      (l < main ? SHADE : 0) +
      BESIDE_ART * Math.max(0, LIGHTNESS_APART - nearest(lesser)) +
      ON_GROUND * Math.max(0, onGround - leastContrast(tone, ground))
    );
  };
  const tones = LIGHTNESSES.map((l) => {
    const tone = formatHex(clampChroma({ mode: 'oklch', l, c: Math.min(c, VIVID * Math.min(l, 1 - l)), h }, 'oklch'));
    return { tone, cost: costOf(tone) };
  });
  return tones.reduce((cheapest, next) => (next.cost < cheapest.cost ? next : cheapest)).tone;
}
