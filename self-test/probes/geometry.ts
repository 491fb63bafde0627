// The outlines that layers give.
import type { Probe } from '../probe.js';
import { BLACK, boxOf, extentOf, numbersIn, outline, type Stage } from '../stage.js';

const hasCurves = (paths: VectorPaths): boolean => paths.some(({ data }) => /[CQ]/.test(data));

const line = (stage: Stage, strokeCap: StrokeCap): LineNode => {
  const node = stage.make(() => figma.createLine());
  node.resize(100, 0);
  return Object.assign(node, { strokes: [BLACK], strokeWeight: 10, strokeCap });
};

const capped = (cap: StrokeCap): Probe<Stage> => ({
  claim: `The ${cap} caps of a line stay within its length`,
  expected: [0, 100],
  observe(stage) {
    const [x, , width] = extentOf(line(stage, cap).strokeGeometry);
    // The handles of an arc may overshoot it a little.
    return [x, x + width].map((end) => 2.5 * Math.round(end / 2.5));
  },
});

export const GEOMETRY: Probe<Stage>[] = [
  {
    claim: 'fillGeometry is local to its layer, has only M, L, C and Z, and needs no paint',
    expected: [[0, 0, 30, 40], true],
    observe(stage) {
      const { fillGeometry } = Object.assign(stage.rectangle([10, 20, 30, 40]), {
        rotation: 30,
        cornerRadius: 5,
        fills: [],
      });
      return [extentOf(fillGeometry), fillGeometry.every(({ data }) => /^[MLCZ\d\s.e+-]+$/.test(data))];
    },
  },
  {
    claim: 'Corner radii are in fillGeometry, and not in vectorPaths',
    expected: [true, false],
    observe(stage) {
      const node = Object.assign(stage.vector(outline([0, 0, 40, 40])), { cornerRadius: 10 });
      return [node.fillGeometry, node.vectorPaths].map(hasCurves);
    },
  },
  {
    claim: 'fillGeometry has six significant digits, and vectorPaths those of a 32-bit number',
    expected: [1234570, 1234567.87],
    harmless: true,
    observe(stage) {
      const node = stage.vector('M 0 0 L 1234.56789 0 L 0 1 Z');
      return [node.fillGeometry, node.vectorPaths].map((paths) => 1000 * Math.max(...numbersIn(paths)));
    },
  },
  {
    claim: 'Positions are 32-bit numbers',
    expected: 0,
    harmless: true,
    observe: (stage) => 1000 * (stage.rectangle([100000.003, 0, 1, 1]).x - 100000),
  },
  {
    claim: 'A group has no geometry, and a frame gives only its own box',
    expected: [false, [0, 0, 20, 20]],
    observe(stage) {
      const frame = Object.assign(stage.frame([0, 0, 20, 20]), { fills: [BLACK] });
      const group = figma.group([stage.rectangle(undefined, frame)], frame);
      return ['fillGeometry' in group, extentOf(frame.fillGeometry)];
    },
  },
  {
    claim: 'strokeGeometry is centred, and twice as wide for a stroke inside or outside',
    expected: [104, 108, 108],
    observe: (stage) =>
      ['CENTER', 'INSIDE', 'OUTSIDE'].map((strokeAlign) => {
        const node = Object.assign(stage.vector(outline([0, 0, 100, 100])), {
          strokes: [BLACK],
          strokeWeight: 4,
          strokeAlign,
        });
        return extentOf(node.strokeGeometry)[2];
      }),
  },
  {
    claim: 'A line has no fill, and its stroke lies above it',
    expected: [0, [0, -10, 100, 10]],
    observe(stage) {
      const node = line(stage, 'NONE');
      return [node.fillGeometry.length, extentOf(node.strokeGeometry)];
    },
  },
  capped('ROUND'),
  capped('SQUARE'),
  {
    claim: 'Corners that differ, and caps that differ, read as figma.mixed',
    expected: [true, true],
    async observe(stage) {
      const rectangle = Object.assign(stage.rectangle(), { topLeftRadius: 5 });
      const path = stage.vector('M 0 0 L 10 0', 'NONE');
      const vertices: VectorVertex[] = [
        { x: 0, y: 0, strokeCap: 'ROUND' },
        { x: 10, y: 0, strokeCap: 'SQUARE' },
      ];
      await path.setVectorNetworkAsync({ vertices, segments: [{ start: 0, end: 1 }] });
      return [rectangle.cornerRadius === figma.mixed, path.strokeCap === figma.mixed];
    },
  },
  {
    claim: 'A boolean gives its result, in which a hidden operand does not count',
    expected: [60, 100],
    observe(stage) {
      const [base, bite] = [stage.rectangle(), stage.rectangle([60, -10, 60, 120])];
      const node = figma.subtract([base, bite], stage.page);
      const before = extentOf(node.fillGeometry)[2];
      bite.visible = false;
      return [before, extentOf(node.fillGeometry)[2]];
    },
  },
  {
    claim: 'A vector inserted in a boolean stays in place, and takes the part of a hidden operand',
    expected: [[10, 0, 30, 100], 30],
    observe(stage) {
      const [base, bite] = [stage.rectangle([10, 0, 100, 100]), stage.rectangle([60, -10, 60, 120])];
      const node = figma.subtract([base, bite], stage.page);
      node.insertChild(2, stage.vector(outline([40, -10, 80, 120])));
      bite.visible = false;
      return [boxOf(node), extentOf(node.fillGeometry)[2]];
    },
  },
  {
    claim: 'A subtraction starts from its lowest visible operand',
    expected: 40,
    observe(stage) {
      const [base, bite] = [stage.rectangle(), stage.rectangle([60, -10, 60, 120])];
      const node = figma.subtract([base, bite], stage.page);
      node.insertChild(1, stage.vector(outline([20, 0, 80, 100])));
      base.visible = false;
      return extentOf(node.fillGeometry)[2];
    },
  },
];
