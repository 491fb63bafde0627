// A scanned line drawing becomes strokes along its ink, with the specks left out.
import { centrelineFaults } from '../checks/centreline.js';
import { type Job, artOf } from '../job.js';
import { type Pictured, chooseScan } from '../pieces/pictures.js';
import { asHairlines } from '../views.js';

export const scan: Job<Pictured> = {
  number: 19,
  name: 'scan',
  count: 30,
  choose: chooseScan,
  async judge(piece, use) {
    const result = await use('centreline', piece);
    return {
      result,
      view: asHairlines(piece.original, result),
      faults: centrelineFaults(artOf(piece.original), result.made),
    };
  },
};
