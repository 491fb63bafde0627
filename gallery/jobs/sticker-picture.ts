// A border round a PNG, as smooth as one round the vectors that it shows.
import { stickerFaults } from '../checks/border.js';
import { type Job, artOf, lengthOf, unless } from '../job.js';
import { type Pictured, choosePicture } from '../pieces/pictures.js';
import { withEdge } from '../views.js';

/** In px, which are the picture's pixels: how far its edge is in doubt. */
const BLUR = 0.75;
/** About as few nodes as for vectors. */
const NODES = { times: 1.5, spare: 6 };

export const stickerPicture: Job<Pictured> = {
  number: 2,
  name: 'sticker-picture',
  count: 100,
  choose: choosePicture,
  async judge(piece, use) {
    const result = await use('sticker', piece);
    const distance = lengthOf(result, 'distance');
    const drawn = await use('sticker', piece.original, { distance });
    const [nodes, usual] = [result, drawn].map(({ made }) => made[0]?.nodes ?? 0);
    const faults = [
      ...stickerFaults(artOf(piece), result.made, distance, BLUR),
      ...unless(nodes <= NODES.times * usual + NODES.spare, `${nodes} nodes, against ${usual} for vectors`),
    ];
    return { result, view: withEdge(piece, result), faults };
  },
};
