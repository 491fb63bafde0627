// A rough trace comes nearer to its drawing, with few nodes.
import { cleanUpFaults } from '../checks/clean-up.js';
import { type Job, artOf } from '../job.js';
import { type Trace, chooseTrace } from '../pieces/traces.js';

export const cleanUp: Job<Trace> = {
  number: 8,
  name: 'clean-up',
  count: 100,
  choose: chooseTrace,
  async judge(piece, use) {
    const result = await use('clean-up', piece);
    return { result, faults: cleanUpFaults(artOf(piece.original), artOf(piece), result.made) };
  },
};
