import { combineOperands } from '../../core/redraw/combine.js';
import { OPERATIONS } from '../../core/region/booleans.js';
import { layerFor } from '../../tools/common/subject.js';
import { readArtwork, strokesOption } from '../artwork.js';
import { CHOICES } from '../choose.js';
import { command } from '../command.js';
import { LOOK_OPTIONS, draw, written } from '../drawing.js';
import { TOLERANCE, flag } from '../options.js';

export const combine = command({
  name: 'combine',
  summary: 'Unite, subtract, intersect or exclude the elements of a file.',
  formats: ['dxf'],
  options: {
    union: flag('All that any element covers. This is the default.', {
      excludes: ['subtract', 'intersect', 'exclude'],
    }),
    subtract: flag('The bottom element, less all the others.', { excludes: ['intersect', 'exclude'] }),
    intersect: flag('What every element covers.', { excludes: ['exclude'] }),
    exclude: flag('What an odd number of elements cover.'),
    tolerance: TOLERANCE,
    strokes: strokesOption('painted', 'ignore'),
    ...CHOICES,
    ...LOOK_OPTIONS,
  },
  examples: ['in.svg -o united.svg', 'in.svg --subtract'],
  async run(values, context) {
    const operation = OPERATIONS.find((name) => values[name]) ?? 'union';
    const { sources, steps } = await readArtwork({ ...values, each: operation !== 'union' }, context);
    const { layers, tolerance } = sources;
    const operands = layers.map((layer) => sources.figure([layer]).fills);
    const [result] = await steps([operands], (_, onProgress) =>
      combineOperands(operation, operands, { tolerance, onProgress }),
    );
    const place = layerFor({ layers: layers.slice(0, 1), figure: sources.figure() }, operation, 'above', 'fill');
    const layer = { ...place, name: `${context.name} ${operation}` };
    const items = result.pathData ? [{ ...result, role: 'result' as const, form: 'area' as const, layer }] : [];
    return draw(written({ items }, context), sources, values, context);
  },
});
