import { computeEnclose } from '../../tools/enclose/compute.js';
import { ENCLOSE_SCHEMA, type EncloseSettings, type Kind, measureOf } from '../../tools/enclose/settings.js';
import { EACH, STROKES_OPTION, readArtwork } from '../artwork.js';
import { CHOICES } from '../choose.js';
import { command, settingsFor } from '../command.js';
import { LOOK_OPTIONS, draw, written } from '../drawing.js';
import { UsageFailure } from '../failure.js';
import { choice, length, number } from '../options.js';

const FAMILIES: Record<Kind, EncloseSettings['family']> = {
  outside: 'polygon',
  inside: 'polygon',
  best: 'polygon',
  band: 'sleeve',
  middle: 'sleeve',
  strips: 'pieces',
  affine: 'pieces',
  boxes: 'pieces',
  hulls: 'pieces',
};

export const enclose = command({
  name: 'enclose',
  summary: 'Bound curves with straight edges: a polygon, a sleeve or pieces.',
  formats: ['dxf'],
  options: {
    kind: choice(
      Object.keys(FAMILIES) as Kind[],
      'A polygon outside, inside or best fitting; a band round the outline, or its middle; or pieces.',
    ),
    width: length('positive', 'The width that the result keeps to. By default it suits the artwork.'),
    points: number(ENCLOSE_SCHEMA.points, 'The most points in a polygon.', { excludes: ['width'], initial: undefined }),
    level: number(ENCLOSE_SCHEMA.level, 'How many times pieces are halved.', { excludes: ['width'] }),
    strokes: STROKES_OPTION,
    each: EACH,
    ...CHOICES,
    ...LOOK_OPTIONS,
  },
  examples: ['in.svg --width 2', 'in.svg --kind best --points 24', 'in.svg --kind strips --level 2 --keep-source'],
  async run(values, context) {
    const { kind = 'outside', width, points, level } = values;
    const family = FAMILIES[kind];
    const settings = settingsFor(ENCLOSE_SCHEMA, {
      ...{ family, [family]: kind, width, points, level },
      polygonBy: points ? 'points' : 'width',
      stripsBy: width ? 'width' : 'level',
    });
    const measure = measureOf(settings);
    const stray = ['width', 'points', 'level'].find((name) => name in values && name !== measure);
    if (stray) throw new UsageFailure(`--kind ${kind} takes --${measure}, not --${stray}.`);
    const work = await readArtwork(values, context);
    return draw(written(await computeEnclose(settings, work), context), work.sources, values, context);
  },
});
