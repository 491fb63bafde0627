// Allowing for the kerf on a laser sheet with a hinge and score lines.
import { kerfFaults } from '../checks/kerf.js';
import { type Job, lengthOf } from '../job.js';
import { type LaserSheet, chooseLaserSheet } from '../pieces/laser-sheet.js';

export const cutLine: Job<LaserSheet> = {
  number: 20,
  name: 'cut-line',
  count: 30,
  choose: chooseLaserSheet,
  async judge(piece, use) {
    const result = await use('cut-line', piece);
    return { result, faults: kerfFaults(piece, result.made, lengthOf(result, 'kerf')) };
  },
};
