// The time to mesh each preset surface, and to thread a space curve of twenty pieces through a tube.
import { meshSurface, previewTolerance } from '../../core/mesh/mesh-surface.js';
import { fitSpaceChannel } from '../../core/patch/space-channel.js';
import { strayOf } from '../../test/core/patch/oracle.js';
import { SURFACE_PRESETS, type SurfacePreset } from '../../tools/plot/surface-presets.js';
import { race, resultsOf } from '../measure.js';
import { count, percent, table } from '../report.js';
import type { Suite } from '../suite.js';

const RADIUS = 0.4;
/** Forty edges, two for each piece as in the paper, that zigzag up two and a half turns. */
const COIL = Array.from({ length: 41 }, (_, k) => [
  3 * Math.cos(0.4 * k),
  3 * Math.sin(0.4 * k),
  0.2 * k + 0.3 * (k % 2),
]);
/** The paper's, and the default. */
const SMOOTHNESS = [1, 3];

function presets(passes?: number): string {
  const mesh = (preset: SurfacePreset) =>
    meshSurface(preset, { box: preset.box, tolerance: previewTolerance(preset.box) });
  const [lane] = race([mesh], SURFACE_PRESETS, passes);
  return table(
    resultsOf(lane).map(({ triangles }, i) => ({
      surface: SURFACE_PRESETS[i].name,
      triangles: count(triangles.length / 3),
      ms: lane.times[i],
    })),
  );
}

function spaceChannels(passes?: number): string {
  const fit = (smoothness: number) => fitSpaceChannel(COIL, { radius: RADIUS, degree: 4, pieces: 20, smoothness });
  const [lane] = race([fit], SMOOTHNESS, passes);
  return table(
    resultsOf(lane).map(({ pieces }, i) => ({
      'space curve': `${pieces.length} pieces of degree 4, C${SMOOTHNESS[i]}`,
      'radius used': percent(strayOf(pieces, COIL), RADIUS),
      ms: lane.times[i],
    })),
  );
}

export const plotSuite: Suite = {
  packages: [],
  async run({ quick }) {
    return [presets, spaceChannels].map((part) => part(quick ? 1 : undefined)).join('\n\n');
  },
};
