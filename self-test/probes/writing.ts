// What may be written to a layer, and what that does.
import { type Probe, refuses } from '../probe.js';
import { BLACK, boxOf, outline, type Stage } from '../stage.js';

const SHADOW: Effect = {
  type: 'DROP_SHADOW',
  color: { r: 0, g: 0, b: 0, a: 0.5 },
  offset: { x: 0, y: 2 },
  radius: 4,
  visible: true,
  blendMode: 'NORMAL',
};

const takesMiterLimit = (stage: Stage, limit: number): boolean => {
  const node = stage.rectangle();
  return !refuses(() => (node.strokeMiterLimit = limit)) && node.strokeMiterLimit === limit;
};

export const WRITING: Probe<Stage>[] = [
  {
    claim: 'A new vector is on the open page, with no fill and a black stroke of 1 px',
    expected: [true, [], [[0, 0, 0]], 1],
    observe(stage) {
      const { parent, fills, strokes, strokeWeight } = stage.make(() => figma.createVector());
      const colours = (strokes as SolidPaint[]).map(({ color }) => [color.r, color.g, color.b]);
      return [parent === stage.page, fills, colours, strokeWeight];
    },
  },
  {
    claim: 'vectorPaths takes absolute M, L, Q, C and Z',
    expected: [0, 0, 20, 20],
    observe: (stage) => boxOf(stage.vector('M 0 0 L 20 0 Q 20 20 10 20 C 5 20 0 15 0 10 Z')),
  },
  {
    claim: 'vectorPaths refuses H, A, relative commands and commas',
    expected: [true, true, true, true],
    harmless: true,
    observe: (stage) =>
      ['M 0 0 H 10', 'M 0 0 A 5 5 0 0 1 10 0', 'M 0 0 l 10 0', 'M 0,0 L 10,0'].map((data) =>
        refuses(() => stage.vector(data)),
      ),
  },
  {
    claim: 'A path is rebased to its tight bounds, and its layer moves so that it stays in place',
    expected: [
      [10, -10, 40, 30],
      [15, -4, 10, 10],
    ],
    observe(stage) {
      const node = stage.vector('M 10 20 C 10 -20 50 -20 50 20 Z');
      const first = boxOf(node);
      node.vectorPaths = [{ windingRule: 'NONZERO', data: outline([5, 6, 10, 10]) }];
      return [first, boxOf(node)];
    },
  },
  {
    claim: 'A network can branch, and is rebased as a path is',
    expected: [[2, 3, 10, 9], 3],
    async observe(stage) {
      const node = stage.make(() => figma.createVector());
      const vertices = [
        [7, 8],
        [2, 3],
        [12, 3],
        [7, 12],
      ].map(([x, y]) => ({ x, y }));
      await node.setVectorNetworkAsync({ vertices, segments: [1, 2, 3].map((end) => ({ start: 0, end })) });
      return [boxOf(node), node.vectorNetwork.segments.length];
    },
  },
  {
    claim: 'Miter limits of 1 and 16 are taken',
    expected: [true, true],
    observe: (stage) => [1, 16].map((limit) => takesMiterLimit(stage, limit)),
  },
  {
    claim: 'Miter limits under 1 and over 16 are not taken',
    expected: [false, false, false],
    harmless: true,
    observe: (stage) => [0.5, 17, 1000].map((limit) => takesMiterLimit(stage, limit)),
  },
  {
    claim: 'A locked layer can be moved and removed',
    expected: [5, true],
    observe(stage) {
      const node = Object.assign(stage.rectangle(), { locked: true });
      node.x = 5;
      const { x } = node;
      node.remove();
      return [x, node.removed];
    },
  },
  {
    claim: 'Effects, blend mode, export settings and constraints can be copied from layer to layer',
    expected: ['DROP_SHADOW', 'MULTIPLY', 'SVG', 'SCALE'],
    observe(stage) {
      const { effects, blendMode, exportSettings, constraints } = Object.assign(stage.rectangle(), {
        effects: [SHADOW],
        blendMode: 'MULTIPLY',
        exportSettings: [{ format: 'SVG' }],
        constraints: { horizontal: 'SCALE', vertical: 'SCALE' },
      }) as RectangleNode;
      const node: VectorNode = stage.vector(outline([0, 0, 10, 10]));
      Object.assign(node, { effects, blendMode, exportSettings, constraints });
      return [node.effects[0].type, node.blendMode, node.exportSettings[0].format, node.constraints.vertical];
    },
  },
  {
    claim: 'A colour over 1, or with an alpha, is refused',
    expected: [true, true],
    harmless: true,
    observe: (stage) =>
      [
        { r: 2, g: 0, b: 0 },
        { r: 0, g: 0, b: 0, a: 1 },
      ].map((color) => refuses(() => (stage.rectangle().fills = [{ ...BLACK, color }]))),
  },
];
