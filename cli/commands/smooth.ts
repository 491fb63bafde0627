import { SIDES } from '../../core/channel/support.js';
import { contoursOf } from '../../core/enclose/width.js';
import { EquidistError } from '../../core/errors.js';
import type { Work } from '../../tools/common/tool.js';
import { computeSmooth } from '../../tools/smooth/compute.js';
import { SMOOTH_SCHEMA } from '../../tools/smooth/settings.js';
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
    smoothness: number(SMOOTH_SCHEMA.smoothness, 'From 0, which hugs the artwork, to 100.', { needs: ['beside'] }),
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
    const steps: Work['steps'] = (items, step) =>
      context.steps(items, step).catch((error) => {
        throw error instanceof EquidistError ? new Failure(error.message) : error;
      });
    const mode = between ? 'between' : beside === 'outside' ? 'blob' : beside ? 'beside' : 'near';
    const settings = settingsFor(SMOOTH_SCHEMA, {
      mode,
      within,
      clearance,
      side: beside,
      smoothness,
      padding,
      keepsForm: true,
    });
    return draw(written(await computeSmooth(settings, { sources, steps }), context), sources, values, context);
  },
});
