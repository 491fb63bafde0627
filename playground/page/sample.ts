// The artwork that the playground opens with: one card for each kind of layer.
import {
  boolean,
  ellipse,
  frame,
  group,
  instance,
  layer,
  polygon,
  rectangle,
  star,
  text,
  vector,
} from '../figma/builders.js';
import type { Props } from '../figma/builders.js';
import { writePath } from '../figma/geometry/path.js';
import { arc } from '../figma/geometry/primitives.js';
import type { LayerSpec } from '../figma/model/load.js';

const [INK, CORAL, AMBER, TEAL, BLUE, VIOLET] = ['#26324b', '#f2664f', '#f7b32b', '#17a398', '#3d7bf5', '#8a5cf0'];
const CARD = { width: 240, height: 200, columns: 3, gapX: 24, gapY: 48 };

const at = (name: string, x: number, y: number, width: number, height: number, fill: string): Props => ({
  name,
  x,
  y,
  width,
  height,
  fill,
});
const pen = (name: string, stroke: string, strokeWeight = 3): Props => ({
  name,
  stroke,
  strokeWeight,
  strokeCap: 'ROUND',
  strokeJoin: 'ROUND',
});
const circle = (x: number, y: number, radius: number, turn = 1): string =>
  writePath([{ curves: arc({ x, y }, { x: x + radius, y }, turn * 2 * Math.PI), closed: true }]);

const ECHO = [
  'M 0 0 L 32 0 L 32 11 L 12 11 L 12 20 L 29 20 L 29 31 L 12 31 L 12 41 L 32 41 L 32 52 L 0 52 Z',
  'M 84 8 C 79 2 72 -1 64 -1 C 49 -1 38 11 38 26 C 38 41 49 53 64 53 C 72 53 79 50 84 44 L 75 36',
  'C 72 39.5 68.5 41 64.5 41 C 56.5 41 50.5 34.5 50.5 26 C 50.5 17.5 56.5 11 64.5 11 C 68.5 11 72 12.5 75 16 Z',
  'M 91 0 L 103 0 L 103 20 L 120 20 L 120 0 L 132 0 L 132 52 L 120 52 L 120 31 L 103 31 L 103 52 L 91 52 Z',
  circle(166, 26, 27),
  circle(166, 26, 14.5, -1),
].join(' ');

const HEART = 'M 24 44 C 8 32 0 24 0 13 C 0 0 18 -5 24 9 C 30 -5 48 0 48 13 C 48 24 40 32 24 44 Z';

const logo = group({ name: 'Logo' }, [
  ellipse(at('Sun', 138, 38, 44, 44, AMBER)),
  vector('M 116 44 L 116 128 L 58 128 C 84 106 104 78 116 44 Z', { name: 'Mainsail', fill: CORAL }),
  vector('M 124 66 C 148 82 162 104 166 128 L 124 128 Z', { name: 'Jib', fill: TEAL }),
  vector('M 52 136 L 186 136 C 180 152 168 162 150 162 L 86 162 C 70 162 58 152 52 136 Z', { name: 'Hull', fill: INK }),
]);

const twig = layer('VECTOR', {
  ...pen('Branch', TEAL),
  vectorNetwork: {
    vertices: [
      [172, 164],
      [172, 124],
      [172, 92],
      [172, 40],
      [202, 88],
      [146, 58],
    ].map(([x, y]) => ({ x, y })),
    segments: [
      ...[0, 1, 2].map((start) => ({ start, end: start + 1 })),
      { start: 1, end: 4, tangentStart: { x: 18, y: -4 }, tangentEnd: { x: 0, y: 18 } },
      { start: 2, end: 5, tangentStart: { x: -16, y: -4 }, tangentEnd: { x: 0, y: 18 } },
    ],
  },
});

const CARDS: Record<string, LayerSpec[]> = {
  'A group': [logo],
  Text: [text('ECHO', ECHO, { name: 'Lettering', x: 24, y: 74, fill: VIOLET })],
  'Sharp corners': [star({ ...at('Star', 55, 40, 130, 130, AMBER), innerRadius: 0.45 })],
  'Round corners and a stroke': [
    rectangle({
      ...at('Rounded rectangle', 50, 55, 140, 90, BLUE),
      cornerRadius: 20,
      stroke: INK,
      strokeWeight: 4,
      strokeAlign: 'OUTSIDE',
    }),
  ],
  Holes: [
    vector(
      [
        circle(120, 100, 64),
        circle(120, 100, 22),
        ...[0, 1, 2, 3, 4, 5].map((i) =>
          circle(120 + 43 * Math.cos((i * Math.PI) / 3), 100 + 43 * Math.sin((i * Math.PI) / 3), 8),
        ),
      ].join(' '),
      { name: 'Ring', fill: TEAL, windingRule: 'EVENODD' },
    ),
  ],
  'Open and branching paths': [
    vector('M 34 160 C 80 150 122 96 104 58 C 92 34 56 44 58 76 C 60 110 92 146 128 156', pen('Loop', CORAL)),
    twig,
  ],
  'Overlapping and touching': [
    ellipse(at('Left disc', 36, 44, 76, 76, BLUE)),
    ellipse({ ...at('Right disc', 84, 44, 76, 76, CORAL), opacity: 0.85 }),
    rectangle(at('Touching square', 160, 60, 44, 44, AMBER)),
    vector('M 36 160 L 78 108 L 122 160 L 166 120 L 204 160', { ...pen('Zigzag', INK), cornerRadius: 8 }),
  ],
  'Two walls': [
    vector('M 28 76 C 56 30 84 36 112 66 C 140 96 176 96 212 46', pen('Upper wall', VIOLET)),
    vector('M 28 138 C 52 92 80 92 104 126 C 132 166 180 164 212 112', pen('Lower wall', VIOLET)),
  ],
  'A rotated frame': [
    frame({ ...at('Rotated frame', 38, 74, 140, 104, '#ffe9e4'), rotation: 20, cornerRadius: 8 }, [
      vector(HEART, { name: 'Heart', x: 46, y: 30, fill: CORAL }),
    ]),
  ],
  'Auto layout': [
    frame(
      {
        ...at('Row', 20, 62, 200, 76, '#eaf0fe'),
        layoutMode: 'HORIZONTAL',
        itemSpacing: 18,
        cornerRadius: 12,
        paddingLeft: 16,
        paddingTop: 16,
      },
      [
        ellipse(at('Dot', 0, 0, 44, 44, BLUE)),
        rectangle({ ...at('Tile', 0, 0, 44, 44, TEAL), cornerRadius: 6 }),
        polygon({ ...at('Hexagon', 0, 0, 44, 44, VIOLET), pointCount: 6 }),
      ],
    ),
  ],
  'A boolean': [
    boolean('SUBTRACT', { name: 'Moon', fill: INK }, [
      ellipse(at('Full moon', 64, 40, 120, 120, INK)),
      ellipse(at('Shadow', 104, 30, 100, 100, INK)),
    ]),
  ],
  'An instance': [
    instance({ ...at('Badge', 68, 48, 104, 104, VIOLET), cornerRadius: 28 }, [
      vector('M 58 18 L 30 58 L 49 58 L 45 86 L 74 44 L 54 44 Z', { name: 'Bolt', fill: AMBER }),
    ]),
  ],
};

/** The layer that is selected at first, so that the panel opens with something to show. */
export const FIRST_SELECTION = 'Logo';

export const SAMPLE: LayerSpec[] = Object.entries(CARDS)
  .map(([name, children], i) => {
    const { width, height, columns, gapX, gapY } = CARD;
    const [x, y] = [(i % columns) * (width + gapX), Math.floor(i / columns) * (height + gapY)];
    return frame({ ...at(name, x, y, width, height, '#ffffff'), cornerRadius: 12 }, children);
  })
  .reverse();
