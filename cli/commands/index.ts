import type { Command } from '../command.js';
import { bisector } from './bisector.js';
import { centreline } from './centreline.js';
import { combine } from './combine.js';
import { enclose } from './enclose.js';
import { field } from './field.js';
import { intersections } from './intersections.js';
import { offset } from './offset.js';
import { plot } from './plot.js';
import { simplify } from './simplify.js';
import { smooth } from './smooth.js';
import { sticker } from './sticker.js';
import { taper } from './taper.js';
import { weight } from './weight.js';

/** Parsing and help both come from this table. */
export const COMMANDS: readonly Command[] = [
  offset,
  sticker,
  weight,
  combine,
  intersections,
  bisector,
  taper,
  centreline,
  field,
  enclose,
  simplify,
  smooth,
  plot,
];
