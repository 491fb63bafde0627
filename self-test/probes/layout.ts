// Where layers lie: transforms, groups, auto layout and constraints.
import { type Probe, refuses } from '../probe.js';
import { type Box, boxOf, outline, type Stage } from '../stage.js';

const constrained = (constraint: ConstraintType, box: Box): Probe<Stage> => ({
  claim: `Resizing a frame applies ${constraint} to a child, also in a group and in a boolean`,
  expected: [box, box, box],
  observe(stage) {
    const frame = stage.frame();
    const bars = [0, 1, 2].map(() => stage.vector(outline([10, 20, 30, 40])));
    for (const bar of bars) {
      frame.appendChild(bar);
      bar.constraints = { horizontal: constraint, vertical: constraint };
    }
    figma.group([bars[1]], frame);
    figma.union([bars[2]], frame);
    frame.resize(200, 300);
    return bars.map(boxOf);
  },
});

export const LAYOUT: Probe<Stage>[] = [
  {
    claim: 'A transform is relative to the nearest frame, past any group',
    expected: [10, 10, 110],
    observe(stage) {
      const frame = stage.frame([100, 0, 100, 100]);
      const node = stage.rectangle([10, 20, 5, 5], frame);
      return [figma.group([node], frame).x, node.relativeTransform[0][2], node.absoluteTransform[0][2]];
    },
  },
  {
    claim: 'A layer keeps its own numbers when it is put in a frame, and its place when it is grouped there',
    expected: [110, 10],
    observe(stage) {
      const frame = stage.frame([100, 0, 100, 100]);
      const [put, grouped] = [stage.rectangle([10, 0, 5, 5]), stage.rectangle([10, 0, 5, 5])];
      frame.appendChild(put);
      figma.group([grouped], frame);
      return [put, grouped].map((node) => node.absoluteTransform[0][2]);
    },
  },
  {
    claim: 'A transform can reflect and skew, and a rotation turns anticlockwise',
    expected: [
      [
        [-1, 0.6, 5],
        [0, 0.8, 7],
      ],
      [
        [0, 1, 0],
        [-1, 0, 0],
      ],
    ],
    observe(stage) {
      const [skewed, turned] = [stage.rectangle(), stage.rectangle()];
      skewed.relativeTransform = [
        [-1, 0.6, 5],
        [0, 0.8, 7],
      ];
      turned.rotation = 90;
      return [skewed.absoluteTransform, turned.absoluteTransform];
    },
  },
  {
    claim: 'A group fits its children, and goes with the last of them',
    expected: [[0, 0, 50, 10], true],
    observe(stage) {
      const members = [stage.rectangle([10, 0, 10, 10]), stage.rectangle([40, 0, 10, 10])];
      const group = figma.group(members, stage.page);
      members[0].x = 0;
      const box = boxOf(group);
      for (const member of members) member.remove();
      return [box, group.removed];
    },
  },
  {
    claim: 'An index for a layer that is already a child counts the place that it leaves',
    expected: 'bac',
    observe(stage) {
      const frame = stage.frame();
      const [first] = ['a', 'b', 'c'].map((name) => Object.assign(stage.rectangle(undefined, frame), { name }));
      frame.insertChild(2, first);
      return frame.children.map(({ name }) => name).join('');
    },
  },
  {
    claim: 'Auto layout makes room for a new child until it is absolute, which it can be only once it is inside',
    expected: [true, 20, [50, 0]],
    observe(stage) {
      const row = stage.frame();
      const [sibling, node] = [stage.rectangle([0, 0, 10, 10], row), stage.rectangle([0, 0, 20, 10])];
      Object.assign(row, { layoutMode: 'HORIZONTAL', itemSpacing: 0, paddingLeft: 0 });
      const refused = refuses(() => (node.layoutPositioning = 'ABSOLUTE'));
      row.insertChild(0, node);
      const pushed = sibling.x;
      Object.assign(node, { layoutPositioning: 'ABSOLUTE', x: 50 });
      return [refused, pushed, [node.x, sibling.x]];
    },
  },
  {
    claim: 'A full grid gains a row for a new child, and keeps it until it is set back',
    expected: [2, 2, 1],
    observe(stage) {
      const grid = Object.assign(stage.frame(), {
        layoutMode: 'GRID',
        gridRowCount: 1,
        gridColumnCount: 1,
      }) as FrameNode;
      const extra = stage.rectangle();
      grid.appendChild(stage.rectangle());
      grid.appendChild(extra);
      const rows = [grid.gridRowCount];
      extra.layoutPositioning = 'ABSOLUTE';
      rows.push(grid.gridRowCount);
      grid.gridRowCount = 1;
      return [...rows, grid.gridRowCount];
    },
  },
  constrained('MIN', [10, 20, 30, 40]),
  constrained('CENTER', [60, 120, 30, 40]),
  constrained('MAX', [110, 220, 30, 40]),
  constrained('STRETCH', [10, 20, 130, 240]),
  constrained('SCALE', [20, 60, 60, 120]),
  {
    claim: 'resizeWithoutConstraints leaves the children as they are',
    expected: [10, 20, 30, 40],
    observe(stage) {
      const frame = stage.frame();
      const bar = stage.rectangle([10, 20, 30, 40], frame);
      bar.constraints = { horizontal: 'SCALE', vertical: 'MAX' };
      frame.resizeWithoutConstraints(200, 300);
      return boxOf(bar);
    },
  },
  {
    claim: 'Resizing a group scales its contents, and only rescaling scales their strokes',
    expected: [[70, 0, 20, 10], 1, [130, 0, 40, 20], 2],
    observe(stage) {
      const bar = stage.rectangle([40, 0, 10, 10]);
      const group = figma.group([stage.rectangle([10, 0, 10, 10]), bar], stage.page);
      group.resize(80, 10);
      const resized = [boxOf(bar), bar.strokeWeight];
      group.rescale(2);
      return [...resized, boxOf(bar), bar.strokeWeight];
    },
  },
];
