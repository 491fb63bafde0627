import { SIDES } from '../../core/channel/support.js';
import { contoursOf } from '../../core/enclose/width.js';
import { EquidistError } from '../../core/errors.js';
import { BLOB_SCHEMA, blobTool } from '../../tools/blob/tool.js';
import type { Steps } from '../../tools/common/steps.js';
import { computeSmoothCurve } from '../../tools/smooth-curve/compute.js';
import { SMOOTH_CURVE_SCHEMA } from '../../tools/smooth-curve/settings.js';
import { EACH, readArtwork, strokesOption } from '../artwork.js';
import { CHOICES } from '../choose.js';
import { command, settingsFor } from '../command.js';
import { LOOK_OPTIONS, draw, written } from '../drawing.js';
import { Failure, UsageFailure } from '../failure.js';
import { choice, flag, length, number } from '../options.js';

export const smooth = command({
  name: 'smooth',
  summary: 'Fit a smooth curve near paths, between two walls, or beside artwork.',
  formats: ['dxf'],
  options: {
    within: length('positive', 'Smooth the paths, straying no further than this.', { excludes: ['between', 'beside'] }),
    between: flag('Run a curve between two paths.', { excludes: ['beside'] }),
    clearance: length('not negative', 'Keep this far from the walls.', { needs: ['between'], initial: 0 }),
    beside: choice(SIDES, 'Draw a curve on this side that never touches the artwork.', { initial: undefined }),
    smoothness: number(SMOOTH_CURVE_SCHEMA.smoothness, 'From 0, which hugs the artwork, to 100.', {
      needs: ['beside'],
    }),
    padding: length('not negative', 'With --beside outside: keep the blob this far from the artwork.', {
      needs: ['beside'],
      initial: 0,
    }),
    strokes: { ...strokesOption('paths', 'painted', 'ignore'), initial: 'paths, but painted for outside and inside' },
    each: { ...EACH, needs: ['within'] },
    ...CHOICES,
    ...LOOK_OPTIONS,
  },
  required: ['within', 'between', 'beside'],
  examples: ['lines.svg --within 2', 'lines.svg --between --clearance 1', 'in.svg --beside outside --smoothness 70 -k'],
  async run(values, context) {
    const { within, between, clearance, beside, smoothness, padding } = values;
    if (padding && beside !== 'outside') throw new UsageFailure('--padding goes only with --beside outside.');
    const strokes = beside === 'outside' || beside === 'inside' ? 'painted' : 'paths';
    const { sources } = await readArtwork({ strokes, ...values }, context);
    const walls = between ? contoursOf(sources.figure()).length : 2;
    if (walls !== 2) throw new Failure(`--between needs two paths as walls, not ${walls}. Choose them with --only.`);
    // The panel would put a marker in place of the coordinates that a blockage names.
    const steps: Steps = (items, step) =>
      context.steps(items, step).catch((error) => {
        throw error instanceof EquidistError ? new Failure(error.message) : error;
      });
    const mode = between ? 'between' : beside ? 'beside' : 'near';
    const curve = { mode, within, clearance, side: beside, smoothness, keepsForm: true } as const;
    const outcome = await (beside === 'outside'
      ? blobTool.compute(settingsFor(BLOB_SCHEMA, { smoothness, padding }), { sources, steps })
      : computeSmoothCurve(settingsFor(SMOOTH_CURVE_SCHEMA, curve), { sources, steps }));
    return draw(written(outcome, context), sources, values, context);
  },
});
