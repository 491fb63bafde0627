// What is made with a release in order to pin it: every tool, in every mode.
import { encode } from 'fast-png';
import { picture } from '../../playground/figma/builders.js';
import { ellipse, frame, group, rectangle, star, vector } from '../../playground/figma/index.js';

const gradient = {
  type: 'GRADIENT_LINEAR',
  gradientTransform: [
    [1, 0, 0],
    [0, 1, 0],
  ],
  gradientStops: [0, 1].map((position) => ({ position, color: { r: position, g: 0.5, b: 0, a: 1 } })),
};
const card = rectangle({ name: 'Card', x: 10, y: 20, width: 60, height: 40, fill: '#cc3333', stroke: '#222222' });
const badge = star({ name: 'Badge', x: 90, y: 10, width: 70, height: 70, fills: [gradient], opacity: 0.8 });
const ring = vector('M 0 0 L 80 0 L 80 60 L 0 60 Z M 15 15 L 65 15 L 65 45 L 15 45 Z', {
  name: 'Ring',
  windingRule: 'EVENODD',
  fill: '#3366cc',
});
const wave = vector('M 0 30 C 30 0 60 60 100 20 L 130 40', { name: 'Wave', stroke: '#008855', strokeWeight: 3 });
const floor = vector('M 0 70 L 60 85 L 130 75', { name: 'Floor', stroke: '#885500', dashPattern: [4, 2] });
const hoop = ellipse({ name: 'Hoop', x: 40, width: 50, height: 50, fill: null, stroke: '#8800cc', strokeWeight: 4 });
const logo = group({ name: 'Logo' }, [card, hoop]);
const photo = rectangle({ name: 'Photo', fills: [{ type: 'IMAGE', scaleMode: 'FILL', imageHash: 'abc' }] });
const tilted = frame({ name: 'Tilted', x: 200, rotation: 30, fill: null }, [card]);
const plate = vector('M 0 0 L 90 0 L 90 50 L 0 50 Z M 15 15 L 35 15 L 35 35 L 15 35 Z', {
  name: 'Plate',
  fill: null,
  stroke: '#111111',
});
const sketch = vector('M 0 0 L 100 0 M 101 1 L 101 80 M 100 81 L -1 81', { name: 'Sketch', stroke: '#333333' });
const stairs = vector(
  `M 0 0 ${Array.from({ length: 30 }, (_, i) => `L ${2 * i + 2} ${2 * i} L ${2 * i + 2} ${2 * i + 2}`).join(' ')} L 0 60 Z`,
  { name: 'Stairs', fill: '#117755' },
);
/** A dark disc, on a clear or a white ground. */
function disc(name, ground) {
  const data = new Uint8Array(4 * 64 * 64).map((_, i) => {
    const isInk = Math.hypot(((i >> 2) % 64) - 31.5, (i >> 8) - 31.5) < 20;
    return i % 4 === 3 ? (isInk ? 255 : ground) : isInk ? 40 : 255;
  });
  return picture(Buffer.from(encode({ width: 64, height: 64, data })).toString('base64'), {
    name,
    width: 64,
    height: 64,
  });
}

const each = (key, values, rest = {}) => values.map((value) => ({ ...rest, [key]: value }));

/** A tool, the layers, all of which are selected, and settings to try on them. */
export const CASES = [
  [
    'offset',
    [card],
    [{}, { distance: -4 }, { includeStrokes: false }, { distance: 5.67, unit: 'mm', tolerance: 0.01 }],
  ],
  ['offset', [badge], each('join', ['miter', 'bevel'])],
  ['offset', [ring], [{ fillHoles: true }, { distance: 6, distanceY: 2, penAngle: 30 }]],
  ['offset', [ring], [{ style: 'line', color: '#00aa00', weight: 2, hideOriginal: true }]],
  ['offset', [wave], [...each('cap', ['round', 'butt', 'square']), ...each('side', ['left', 'right'])]],
  ['offset', [hoop], [{}, { distance: -4, includeStrokes: false }]],
  ['offset', [logo], [{}, { byColour: true }]],
  ['offset', [photo], [{}]],
  ['offset', [tilted], [{}]],
  ['offset', [card, badge], [{}, { layers: 'united', distance: 12 }]],
  ['offset', [card], [{ showProof: true, writeProof: true, distance: 40 }]],
  ['offset', [disc('Cut-out', 0)], [{ threshold: 20 }, { picture: 'box' }]],
  ['sticker', [card, badge], [{}, { cutLine: true, bladeRadius: 20 }]],
  ['sticker', [disc('Cut-out', 0)], [{}]],
  ['sticker', [disc('Scan', 255)], [{ picture: 'subject' }]],
  ['rings', [card], each('spacing', ['even', 'widening', 'narrowing'], { steps: 3 })],
  ['rings', [ring], [{ distance: -6, steps: 3, color: '#ff0000', endColor: '#0000ff' }]],
  ['rings', [wave], each('crossings', ['keep', 'break'], { side: 'left', includeStrokes: false, steps: 2 })],
  ['inline', [ring], [{}, { inset: 2 }]],
  ['cut-line', [logo], [{}]],
  ['cut-line', [plate], [{}, { kerf: 2 }, { regions: false }]],
  ['blob', [logo], [{}, { padding: 12, smoothness: 80 }]],
  ['weight', [logo], each('direction', ['bolder', 'lighter'])],
  [
    'weight',
    [ring],
    [
      { amount: 1, join: 'miter' },
      { amount: 3, distanceY: 1, penAngle: 20 },
    ],
  ],
  [
    'round-corners',
    [ring],
    ['fillet', 'melt'].flatMap((method) => each('corners', ['both', 'outer', 'inner'], { method })),
  ],
  ['round-corners', [logo], [{ radius: 5 }]],
  ['round-corners', [wave], [{}]],
  ['taper', [wave], [{}, { stops: '0:10 30:100 100:0', between: 'straight' }]],
  ['taper', [card], [{ width: 10 }]],
  ['close-gaps', [sketch], [{ gap: 3 }]],
  ['outline-strokes', [wave], [{}]],
  ['outline-strokes', [logo], [{}, { tolerance: 0.01 }]],
  ['outline-strokes', [wave, floor], [{ layers: 'united' }]],
  [
    'centreline',
    [ring],
    [
      { lines: 'strokes', hideOriginal: true },
      { lines: 'widths', boldness: 60 },
    ],
  ],
  ['clean-up', [stairs], [{}, { within: 3, cornerAngle: 50 }]],
  ['smooth-curve', [card], each('keepsForm', [true, false], { mode: 'near', within: 3 })],
  ['intersections', [card, wave], each('output', ['markers', 'split'])],
  ['bisector', [card], [{}]],
  ['bisector', [card, badge], [{}]],
  ['bisector', [card, badge, floor], [{ margin: 10 }]],
  ['centreline', [ring], [{}, { prune: 0 }, { straighten: false, markThinnest: true, markLargest: true }]],
  ['centreline', [wave], [{ includeStrokes: true }]],
  ['field', [card], [...each('look', ['colour', 'grey'], { resolution: 16 }), { output: 'contours', spacing: 5 }]],
  ['enclose', [hoop], [...each('polygon', ['outside', 'inside', 'best']), { polygonBy: 'points', points: 8 }]],
  ['enclose', [wave], each('sleeve', ['band', 'middle'], { family: 'sleeve' })],
  ['enclose', [wave], each('pieces', ['strips', 'affine', 'boxes', 'hulls'], { family: 'pieces' })],
  ['smooth-curve', [card], [{}, ...each('side', ['outside', 'inside'], { mode: 'beside' })]],
  ['smooth-curve', [wave], [{}, ...each('side', ['left', 'right'], { mode: 'beside' })]],
  ['smooth-curve', [wave, floor], [{ mode: 'between' }]],
  ['plot', [], each('form', ['parametric', 'polar'])],
  ['plot', [], each('style', ['shaded', 'lines'], { kind: 'surface', size: 100, shades: 2, lines: 2 })],
  ['plot', [], [{ kind: 'enclosure', example: 'mid-patch', size: 100, pieces: 1, shades: 2 }]],
].flatMap(([tool, layers, tries]: any) => tries.map((changes) => ({ tool, layers, changes })));

/** A command of the manifest, the layers that are selected, and the text that is typed for it. */
export const QUICK_CASES = [
  ['offset', [card], '3 mm'],
  ['offset', [card], '-4'],
  ...['sticker', 'bolder', 'lighter', 'inline', 'rings', 'cut-line'].flatMap((preset) =>
    [undefined, '2'].map((text) => [`offset/${preset}`, [ring], text]),
  ),
  ['offset/cut-line', [plate], undefined],
  ['offset/cut-line', [plate], '0.2 mm'],
  ['taper', [wave], '12'],
  ...['both', 'one', 'swell'].flatMap((preset) => [undefined, '6'].map((text) => [`taper/${preset}`, [wave], text])),
  ...['sticker', 'rings', 'inline', 'cut-line', 'blob', 'weight', 'bolder', 'lighter', 'round-corners'].map(
    (command) => [command, [ring], '2'],
  ),
  ['clean-up', [stairs], '3'],
  ['smooth-curve', [wave], '3'],
  ['close-gaps', [sketch], '3'],
  ['smooth', [stairs], '3'],
  ['smooth/clean-up', [stairs], '3'],
  ['smooth/blob', [logo], undefined],
  ['smooth/blob', [logo], '12'],
] as [string, any[], string | undefined][];
