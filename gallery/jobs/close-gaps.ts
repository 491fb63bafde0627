// The gaps in a line drawing are closed, and any left open are shown.
import { gapFaults } from '../checks/gaps.js';
import { type Job, artOf } from '../job.js';
import { type Sketch, chooseSketch } from '../pieces/strokes.js';

export const closeGaps: Job<Sketch> = {
  number: 11,
  name: 'close-gaps',
  count: 100,
  choose: chooseSketch,
  async judge(piece, use) {
    const result = await use('close-gaps', piece);
    return { result, faults: gapFaults(artOf(piece), piece.gaps, result.made, result.markers) };
  },
};
