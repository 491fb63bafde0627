// The time to thread a smooth spline through a channel of 20 pieces.
import { fitChannel } from '../../core/channel/fit-channel.js';
import { EdgeSet, edgesOf } from '../../test/support/edge-set.js';
import { flatten } from '../../test/support/flatten.js';
import { between, seeded } from '../../test/support/random.js';
import { race, resultsOf } from '../measure.js';
import { table } from '../report.js';
import type { Suite } from '../suite.js';

type Walls = [number[][], number[][]];

const PIECES = 20;

const walls = (point: (i: number, side: number) => number[]): Walls =>
  [-1, 1].map((side) => Array.from({ length: PIECES + 1 }, (_, i) => point(i, side))) as Walls;

function channels(): Record<string, Walls> {
  const random = seeded(1);
  const rough = Array.from({ length: PIECES + 1 }, () => [between(random, -25, 25), between(random, 4, 15)]);
  return {
    wave: walls((i, side) => [30 * i, 40 * Math.sin(0.6 * i) + 10 * side]),
    zigzag: walls((i, side) => [40 * i, 40 * (i % 2) + 12 * side]),
    'narrow zigzag': walls((i, side) => [40 * i, 40 * (i % 2) + 2 * side]),
    rough: walls((i, side) => [40 * i, rough[i][0] + rough[i][1] * side]),
    spiral: walls((i, side) => [Math.cos(i / 2), Math.sin(i / 2)].map((unit) => unit * (60 + 5 * i + 10 * side))),
  };
}

function crossings(pathData: string, channel: Walls): number {
  const set = new EdgeSet(edgesOf([channel[0].flat(), channel[1].flat()], false));
  const edges = edgesOf(flatten(pathData, 1e-4), false);
  const found: number[] = [];
  for (let i = 0; i < edges.length; i += 4)
    set.crossings(edges[i], edges[i + 1], edges[i + 2] - edges[i], edges[i + 3] - edges[i + 1], found);
  return found.length;
}

export const channelSuite: Suite = {
  packages: [],
  async run({ quick }) {
    const jobs = Object.entries(channels());
    const [lane] = race([([, [left, right]]: [string, Walls]) => fitChannel(left, right)], jobs, quick ? 1 : undefined);
    return table(
      resultsOf(lane).map(({ pathData, nodes }, i) => ({
        channel: jobs[i][0],
        nodes,
        'wall crossings': crossings(pathData, jobs[i][1]),
        ms: lane.times[i],
      })),
    );
  },
};
