// What is drawn: masks, exports and images.
import type { Probe } from '../probe.js';
import { type Box, outline, type Stage } from '../stage.js';

const CELL = 10;
const PATTERNS = ['...', '#..', '.#.', '..#', '##.', '#.#', '.##', '###'];

const cells = (first: number, count = 1): Box => [first * CELL, 0, count * CELL, CELL];

const png = (node: SceneNode, constraint?: ExportSettingsConstraints): Promise<Uint8Array> =>
  node.exportAsync({ format: 'PNG', useAbsoluteBounds: true, ...(constraint && { constraint }) });

/** A white frame of three cells. */
const strip = (stage: Stage): FrameNode =>
  Object.assign(stage.frame(cells(0, 3)), {
    fills: [{ type: 'SOLID', color: { r: 1, g: 1, b: 1 } }],
    clipsContent: true,
  });

/** Which cells of a strip are black. The main thread cannot decode a PNG, so it is matched with those of plain strips. */
async function patternOf(stage: Stage, frame: FrameNode): Promise<string> {
  const seen = String(await png(frame));
  for (const pattern of PATTERNS) {
    const sample = strip(stage);
    for (let i = 0; i < pattern.length; i++) if (pattern[i] === '#') stage.rectangle(cells(i), sample);
    const bytes = await png(sample);
    sample.remove();
    if (String(bytes) === seen) return pattern;
  }
  return 'another picture';
}

const drawn = (claim: string, expected: string, draw: (stage: Stage, frame: FrameNode) => void): Probe<Stage> => ({
  claim,
  expected,
  observe(stage) {
    const frame = strip(stage);
    draw(stage, frame);
    return patternOf(stage, frame);
  },
});

const mask = (stage: Stage, cell: number, frame: FrameNode): RectangleNode =>
  Object.assign(stage.rectangle(cells(cell), frame), { isMask: true });

export const LOOKS: Probe<Stage>[] = [
  drawn('Strips that look the same export the same bytes, which the probes of masks need', '##.', (stage, frame) => {
    stage.rectangle(cells(0, 2), frame);
  }),
  drawn('A mask cuts the layers above it, and not those beneath', '#.#', (stage, frame) => {
    stage.rectangle(cells(2), frame);
    mask(stage, 0, frame);
    stage.rectangle(cells(0, 3), frame);
  }),
  drawn('A mask is not drawn, and ends at the next mask', '..#', (stage, frame) => {
    mask(stage, 0, frame);
    mask(stage, 2, frame);
    stage.rectangle(cells(0, 3), frame);
  }),
  drawn('A mask ends at a frame that clips its content', '#.#', (stage, frame) => {
    mask(stage, 0, frame);
    stage.rectangle(cells(0, 3), frame);
    stage.frame(cells(1), frame).clipsContent = true;
    stage.rectangle(cells(2), frame);
  }),
  drawn('A hidden mask cuts nothing', '###', (stage, frame) => {
    mask(stage, 0, frame).visible = false;
    stage.rectangle(cells(0, 3), frame);
  }),
  ...[0, 1].map((index) =>
    drawn(`A vector made a mask ${index ? 'above' : 'beneath'} a hidden mask takes its part`, '.#.', (stage, frame) => {
      const old = mask(stage, 0, frame);
      stage.rectangle(cells(0, 3), frame);
      const vector = stage.vector(outline(cells(1)));
      frame.insertChild(index, vector);
      Object.assign(vector, { isMask: true, maskType: old.maskType });
      old.visible = false;
    }),
  ),
  drawn('A mask directly above a clear mask takes its part', '.#.', (stage, frame) => {
    mask(stage, 0, frame).opacity = 0;
    mask(stage, 1, frame);
    stage.rectangle(cells(0, 3), frame);
  }),
  drawn('A group masks by its visible children', '#.#', (stage, frame) => {
    const members = [0, 1, 2].map((cell) => stage.rectangle(cells(cell), frame));
    figma.group(members, frame).isMask = true;
    members[1].visible = false;
    stage.rectangle(cells(0, 3), frame);
  }),
  {
    claim: 'An export covers the upright bounds at the width asked for, and can be made an image',
    expected: [80, 160],
    async observe(stage) {
      const node = Object.assign(stage.rectangle([0, 0, 40, 20]), { rotation: 90 });
      const { hash } = figma.createImage(await png(node, { type: 'WIDTH', value: 80 }));
      const { width, height } = await figma.getImageByHash(hash)!.getSizeAsync();
      return [width, height];
    },
  },
  {
    claim: 'An image gives back the bytes that it was made from',
    expected: true,
    async observe(stage) {
      const bytes = await png(stage.rectangle(cells(0)));
      return String(await figma.getImageByHash(figma.createImage(bytes).hash)!.getBytesAsync()) === String(bytes);
    },
  },
  {
    claim: "An export shows a layer's own opacity, and not that of its parent",
    expected: [false, true],
    async observe(stage) {
      const faded = Object.assign(stage.frame(), { opacity: 0.5 });
      const plain = String(await png(stage.rectangle(cells(0))));
      const others = [Object.assign(stage.rectangle(cells(0)), { opacity: 0.5 }), stage.rectangle(cells(0), faded)];
      return Promise.all(others.map(async (node) => String(await png(node)) === plain));
    },
  },
  {
    claim: 'A hidden layer cannot be exported',
    expected: 'refused',
    harmless: true,
    observe: (stage) =>
      png(Object.assign(stage.rectangle(), { visible: false })).then(
        () => 'exported',
        () => 'refused',
      ),
  },
];
