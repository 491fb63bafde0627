import type { Job } from '../job.js';
import { blob } from './blob.js';
import { bolder } from './bolder.js';
import { centreline } from './centreline.js';
import { cleanUp } from './clean-up.js';
import { closeGaps } from './close-gaps.js';
import { cutLine } from './cut-line.js';
import { family } from './family.js';
import { inline } from './inline.js';
import { inlineSticker } from './inline-sticker.js';
import { lighter } from './lighter.js';
import { offset } from './offset.js';
import { outlineStrokes } from './outline-strokes.js';
import { rings } from './rings.js';
import { roundCorners } from './round-corners.js';
import { scan } from './scan.js';
import { sticker } from './sticker.js';
import { stickerPicture } from './sticker-picture.js';
import { taper } from './taper.js';

export const JOBS: readonly Job[] = [
  sticker,
  stickerPicture,
  bolder,
  lighter,
  rings,
  inline,
  roundCorners,
  cleanUp,
  centreline,
  blob,
  closeGaps,
  taper,
  offset,
  family,
  outlineStrokes,
  inlineSticker,
  scan,
  cutLine,
];
