// What is made with a release in order to pin it: every tool, in every mode.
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

const each = (key, values, rest = {}) => values.map((value) => ({ ...rest, [key]: value }));

/** A tool, the layers, all of which are selected, and settings to try on them. */
export const CASES = [
  ['offset', [card], [{}, { distance: -4 }, { includeStrokes: true }, { distance: 5.67, unit: 'mm', tolerance: 0.01 }]],
  ['offset', [badge], [...each('join', ['miter', 'bevel']), { distance: -3, steps: 3 }]],
  ['offset', [card], [...each('spacing', ['even', 'widening', 'narrowing'], { steps: 3 })]],
  [
    'offset',
    [ring],
    [{ fillHoles: true }, ...each('corners', ['both', 'outer', 'inner'], { mode: 'round', radius: 4 })],
  ],
  ['offset', [wave], [...each('cap', ['round', 'butt', 'square']), ...each('side', ['left', 'right'])]],
  ['offset', [hoop], [{}, { distance: -4 }, { includeStrokes: true, distance: 2 }]],
  ['offset', [logo], [{}, { includeStrokes: true }]],
  ['offset', [photo], [{}]],
  ['offset', [tilted], [{}]],
  ['offset', [card, badge], [{}, { layers: 'united', distance: 12 }]],
  ['offset', [card], [{ showProof: true, writeProof: true, distance: 40 }]],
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
  ['smooth', [card], [{}, ...each('side', ['outside', 'inside'], { mode: 'beside' })]],
  ['smooth', [wave], [{}, ...each('side', ['left', 'right'], { mode: 'beside' })]],
  ['smooth', [wave, floor], [{ mode: 'between' }]],
  ['plot', [], each('form', ['parametric', 'polar'])],
  ['plot', [], each('style', ['shaded', 'lines'], { kind: 'surface', size: 100, shades: 2, lines: 2 })],
  ['plot', [], [{ kind: 'enclosure', example: 'mid-patch', size: 100, pieces: 1, shades: 2 }]],
].flatMap(([tool, layers, tries]: any) => tries.map((changes) => ({ tool, layers, changes })));
