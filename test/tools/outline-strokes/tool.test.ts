// The result is compared, point by point, with the painter's algorithm on the source.
import { expect, test } from '@jest/globals';
import { OUTLINE_STROKES_SCHEMA, outlineStrokesTool } from '../../../tools/outline-strokes/tool.js';
import { EdgeSet, edgesOf } from '../../support/edge-set.js';
import { areaOf, flatten } from '../../support/flatten.js';
import { plainPath } from '../../support/path-data.js';
import { circle, rectangle } from '../../support/paths.js';
import { integer, seeded } from '../../support/random.js';
import { computing } from '../compute.js';
import { layer } from '../layers.js';

const compute = computing(outlineStrokesTool.compute, OUTLINE_STROKES_SCHEMA);
const [RED, GREEN, BLUE] = ['#ff0000', '#00ff00', '#0000ff'];

type Patch = [path: string, color: string, opacity?: number];

/** A group of filled paths, bottom first. A member's id is its colour. */
const group = (patches: Patch[]) =>
  layer('Icon', undefined, {
    parts: patches.map(([path]) => layer('', plainPath(path)).parts[0]),
    members: patches.map(([, color]) => ({ id: color })),
    looks: patches.map(([, color, opacity = 1]) => ({ fills: [{ color, opacity }], strokes: [], size: 1 })),
  });
const edgeSet = (path: string) => new EdgeSet(edgesOf(flatten(plainPath(path), 0.002), true));
const areas = ({ items }) => items.map((item) => [item.layer.styleSourceId, Math.round(areaOf(item.pathData))]);

test.each(Array.from({ length: 30 }, (_, seed) => seed))('interleaved colours look the same, seed %i', async (seed) => {
  const random = seeded(seed);
  // On a coarse grid, so that edges often coincide.
  const step = (from: number, to: number) => 5 * integer(random, from, to);
  const patches = Array.from({ length: 9 }, (): Patch => {
    const [x, y, size] = [step(0, 8), step(0, 8), step(1, 4)];
    const path = random() < 0.5 ? circle(x, y, size) : `M ${x} ${y} h ${size} v ${step(1, 6)} h ${-size} Z`;
    return [path, [RED, GREEN, BLUE][integer(random, 0, 2)]];
  });
  const { items, notice } = await compute([group(patches)]);
  const colours = items.map((item) => item.layer.styleSourceId);
  expect([notice, new Set(colours).size]).toEqual([undefined, items.length]);
  const [before, after] = [patches.map(([path]) => edgeSet(path)), items.map(({ pathData }) => edgeSet(pathData))];
  const wrong = Array.from({ length: 3000 }, () => [90 * random() - 20, 90 * random() - 20]).filter(([x, y]) => {
    if (before.some((edges) => edges.distance(x, y) < 0.06)) return false;
    const windings = after.map((edges) => Math.abs(edges.winding(x, y)));
    const top = patches[before.findLastIndex((edges) => edges.winding(x, y))]?.[1];
    return Math.max(...windings) > 1 || colours[windings.lastIndexOf(1)] !== top;
  });
  expect(wrong).toEqual([]);
});

test('a stroke merges with a fill of its colour, and lies over one of another', async () => {
  const stroked = (color: string) => {
    const data = 'M -1 -1 L 41 -1 L 41 21 L -1 21 Z M 1 1 L 1 19 L 39 19 L 39 1 Z';
    const stroke = { paths: [{ data, fillRule: 'nonzero' }], align: 'center' };
    const looks = [{ fills: [{ color: RED, opacity: 1 }], strokes: [{ color, opacity: 1 }], size: 1 }];
    return layer('Card', undefined, { parts: [{ ...layer('').parts[0], stroke }], looks });
  };
  const made = async (color: string) =>
    (await compute([stroked(color)])).items.map(({ layer, pathData }) => [layer.paint, areaOf(pathData)]);
  expect(await made(RED)).toEqual([['fill', 42 * 22]]);
  expect(await made(BLUE)).toEqual([
    ['fill', 40 * 20],
    ['stroke', 42 * 22 - 38 * 18],
  ]);
});

test('nothing is cut where another order will do', async () => {
  const art = group([
    [rectangle(30, 0, 35, 5), RED],
    [rectangle(0, 0, 20, 20), BLUE],
    [rectangle(5, 5, 10, 10), RED],
  ]);
  expect(areas(await compute([art]))).toEqual([
    [BLUE, 400],
    [RED, 50],
  ]);
});

test('a see-through colour on both sides of another stays apart, with a warning', async () => {
  const art = group([
    [rectangle(0, 0, 30, 30), RED, 0.5],
    [rectangle(0, 0, 20, 20), BLUE],
    [rectangle(0, 0, 10, 10), RED, 0.5],
  ]);
  const outcome = await compute([art]);
  expect(areas(outcome)).toEqual([
    [RED, 900],
    [BLUE, 400],
    [RED, 100],
  ]);
  expect(outcome.notice.text).toMatch('see-through');
});

test('a layer with no paint gives nothing, and says so', async () => {
  expect(await compute([layer('Bounds')])).toMatchObject({
    items: [],
    notice: { text: '“Bounds” has no stroke or fill to outline.' },
  });
});
