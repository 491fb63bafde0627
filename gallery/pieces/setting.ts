// The size and colours that a piece is given.
import { type Random, pick } from './random.js';

export interface Setting {
  size: number;
  ink: string;
  backdrop: string;
}

export const ART_FOLDER = 'gallery/art/node_modules';

const SIZES = [24, 24, 32, 48, 64, 96, 128, 200, 320, 600];
const LIGHT = {
  backdrops: ['#ffffff', '#f5f5f5', '#fdf3e1'],
  inks: ['#000000', '#1e1e1e', '#d92d20', '#0b6bcb', '#14804a', '#7a2fd0', '#e8710a', '#6b7280'],
};
const DARK = {
  backdrops: ['#1e1e1e', '#0f172a'],
  inks: ['#ffffff', '#ffd23f', '#7dd3fc', '#ff7aa8', '#4ade80'],
};

export function chooseSetting(random: Random, smallest = 0): Setting {
  const { backdrops, inks } = pick(random, [LIGHT, LIGHT, DARK]);
  const sizes = SIZES.filter((size) => size >= smallest);
  return { size: pick(random, sizes), ink: pick(random, inks), backdrop: pick(random, backdrops) };
}
