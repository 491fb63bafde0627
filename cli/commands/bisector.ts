import { computeBisector } from '../../tools/bisector/compute.js';
import { BISECTOR_SCHEMA } from '../../tools/bisector/settings.js';
import { placePoint } from '../../tools/bisector/sites.js';
import { STROKES_OPTION, readArtwork } from '../artwork.js';
import { CHOICES } from '../choose.js';
import { command, settingsFor } from '../command.js';
import { LOOK_OPTIONS, draw, written } from '../drawing.js';
import { Failure } from '../failure.js';
import { TOLERANCE, flag, number, point } from '../options.js';

export const bisector = command({
  name: 'bisector',
  summary: 'Draw the line equally far from two elements, or the territories of more.',
  formats: ['dxf'],
  options: {
    point: point('Draw the line between this point and all the artwork.'),
    margin: number(BISECTOR_SCHEMA.margin, 'How far the result reaches, in percent of the artwork’s size.'),
    proof: flag('Add boxes that are proven to hold the true bisector.'),
    tolerance: TOLERANCE,
    strokes: STROKES_OPTION,
    ...CHOICES,
    ...LOOK_OPTIONS,
  },
  examples: ['lines.svg --keep-source -o between.svg', 'in.svg --point 50,-20 --margin 50'],
  async run(values, context) {
    const { point, margin, proof } = values;
    const work = await readArtwork({ ...values, each: !point }, context);
    const { tolerance, layers } = work.sources;
    if (!point && layers.length < 2) throw new Failure('A bisector needs two elements, or one and a --point.');
    const settings = settingsFor(BISECTOR_SCHEMA, { margin, tolerance, showProof: proof, writeProof: proof });
    const placed = placePoint(settings, work.sources);
    if (point && placed) {
      settings.pointX = (point.x - placed.middle.x) / placed.unit;
      settings.pointY = (point.y - placed.middle.y) / placed.unit;
    }
    return draw(written(await computeBisector(settings, work), context), work.sources, values, context);
  },
});
