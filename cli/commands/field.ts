import { computeField } from '../../tools/field/compute.js';
import { FIELD_SCHEMA, RESOLUTIONS } from '../../tools/field/settings.js';
import { STROKES_OPTION, readArtwork } from '../artwork.js';
import { CHOICES } from '../choose.js';
import { command, settingsFor } from '../command.js';
import { LOOK_OPTIONS, draw, written } from '../drawing.js';
import { UsageFailure } from '../failure.js';
import { choice, flag, length, number } from '../options.js';

/** The options that only one of the two outputs has. */
const FOR_PNG = ['grey', 'resolution'];
const FOR_LINES = ['sides', ...Object.keys(LOOK_OPTIONS)];

export const field = command({
  name: 'field',
  summary: 'Draw the distance from artwork, as contour lines or a PNG.',
  formats: ['png', 'dxf'],
  options: {
    range: length('positive', 'How far the field reaches. By default about an eighth of the artwork’s size.'),
    spacing: length('positive', 'The gap between lines. By default a fifth of the range.'),
    sides: choice(['both', 'outside', 'inside'], 'Where to draw lines.'),
    png: flag('Write an image of the artwork’s bounds plus the range.'),
    grey: flag('Make the PNG a signed distance field: white inside, middle grey on the edge.'),
    resolution: number({ ...RESOLUTIONS, initial: 512 }, 'Pixels along the PNG’s longer side.'),
    strokes: STROKES_OPTION,
    ...CHOICES,
    ...LOOK_OPTIONS,
  },
  examples: ['in.svg --range 20 --spacing 4 -o contours.svg', 'in.svg --grey --resolution 256 -o field.png'],
  async run(values, context) {
    const { range, spacing, sides, resolution } = values;
    const isImage = context.format === 'png';
    const stray = (isImage ? FOR_LINES : FOR_PNG).find((name) => name in values);
    if (stray) throw new UsageFailure(`--${stray} ${isImage ? 'cannot go' : 'goes only'} with --png.`);
    const work = await readArtwork(values, context);
    const settings = settingsFor(FIELD_SCHEMA, {
      ...{ range, spacing, sides, resolution },
      output: isImage ? 'image' : 'contours',
      look: values.grey && 'grey',
    });
    const results = written(await computeField(settings, work), context);
    return results[0].layer.image ?? draw(results, work.sources, values, context);
  },
});
