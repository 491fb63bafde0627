// Varying widths and elliptical pens, against a plain outline of the same paths.
import { type OffsetResult, outline } from '../../core/index.js';
import { filledIcons, lineIcons } from '../corpus/index.js';
import { median, race, resultsOf } from '../measure.js';
import { ratio, table } from '../report.js';
import type { Suite } from '../suite.js';

const DISTANCE = 8;
const profile = [0, 0.5, 1].map((along) => [along, along === 0.5 ? 1 : 0]);

const RUNNERS: Record<string, (pathData: string) => OffsetResult> = {
  'plain outline': (pathData) => outline(pathData, DISTANCE),
  'taper, straight': (pathData) => outline(pathData, DISTANCE, { profile }),
  'taper, smooth': (pathData) => outline(pathData, DISTANCE, { profile, smoothProfile: true }),
  'pen, 4 to 1': (pathData) => outline(pathData, { x: DISTANCE, y: DISTANCE / 4, angle: 30 }),
};

export const pensSuite: Suite = {
  packages: [],
  async run({ quick }) {
    const paths = [...lineIcons(quick ? 4 : 60), ...filledIcons(quick ? 2 : 20)].map(({ pathData }) => pathData);
    const lanes = race(Object.values(RUNNERS), paths, quick ? 1 : undefined);
    const nodes = lanes.map((lane) => resultsOf(lane).map((result) => result.nodes));
    const overPlain = (own: readonly number[], plain: readonly number[]): string =>
      ratio(median(own.map((value, i) => value / plain[i])), 1);
    return table(
      Object.keys(RUNNERS).map((method, k) => ({
        method,
        ms: median(lanes[k].times),
        'time / plain': overPlain(lanes[k].times, lanes[0].times),
        'nodes / plain': overPlain(nodes[k], nodes[0]),
      })),
    );
  },
};
