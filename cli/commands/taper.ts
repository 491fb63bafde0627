import { computeTaper } from '../../tools/taper/compute.js';
import { PROFILES, TAPER_SCHEMA } from '../../tools/taper/settings.js';
import { EACH, readArtwork } from '../artwork.js';
import { CHOICES } from '../choose.js';
import { command, settingsFor } from '../command.js';
import { LOOK_OPTIONS, draw, written } from '../drawing.js';
import { TOLERANCE, flag, length, text } from '../options.js';

export const taper = command({
  name: 'taper',
  summary: 'Give paths a width that varies, or grow shapes unevenly.',
  formats: ['dxf'],
  options: {
    width: length('positive', 'Across the whole line, at a stop of 100. By default it suits the artwork.', {
      short: 'w',
    }),
    profile: text('STOPS', 'both, one, swell, or stops that each give a place and a width in percent. Default: both.'),
    straight: flag('Join the stops by straight lines, instead of smoothly.'),
    tolerance: TOLERANCE,
    each: EACH,
    ...CHOICES,
    ...LOOK_OPTIONS,
  },
  examples: ['lines.svg -w 6 -o brush.svg', "lines.svg --profile '0:20 30:100 100:0' --straight"],
  async run(values, context) {
    const { width, profile = 'both', straight } = values;
    const work = await readArtwork({ ...values, strokes: 'paths' }, context);
    const settings = settingsFor(TAPER_SCHEMA, {
      width,
      stops: new Map(Object.entries(PROFILES)).get(profile) ?? profile,
      between: straight && 'straight',
      tolerance: work.sources.tolerance,
    });
    return draw(written(await computeTaper(settings, work), context), work.sources, values, context);
  },
});
