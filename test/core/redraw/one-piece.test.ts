import { expect, test } from '@jest/globals';
import { figureOf } from '../../../core/curve/figure.js';
import { onePieceOffset } from '../../../core/redraw/one-piece.js';
import { EdgeSet, edgesOf } from '../../support/edge-set.js';
import { areaOf, flatten } from '../../support/flatten.js';
import { forAll } from '../../support/for-all.js';
import { between } from '../../support/random.js';
import { samplesOf } from '../../support/samples.js';

const sticker = (data, distance, radius) => onePieceOffset(figureOf(data, 'nonzero'), distance, radius);

test('a hole is filled, and an inner corner gets the radius', () => {
  const ell = 'M 0 0 H 40 V 60 H 100 V 100 H 0 Z M 10 70 V 90 H 30 V 70 Z';
  const grown = 6400 + 400 * 5 + (5 * Math.PI * 25) / 4 - 25;
  expect(areaOf(sticker(ell, 5, 10).pathData) - grown - 100 * (1 - Math.PI / 4)).toBeCloseTo(0, -0.5);
});

test('two boxes side by side are joined across their whole height', () => {
  const { pathData } = sticker('M 0 0 H 40 V 40 H 0 Z M 100 0 H 140 V 40 H 100 Z', 5, 5);
  expect(areaOf(pathData) / (150 * 50 - 25 * (4 - Math.PI))).toBeCloseTo(1, 2);
});

test('scattered parts give one piece that keeps its distance, and that a disc can follow from outside', () =>
  forAll((random) => {
    const data = Array.from({ length: 7 }, () => {
      const [x, y] = [between(random, 0, 300), between(random, 0, 300)];
      const step = () => `${between(random, -40, 40)} ${between(random, -40, 40)}`;
      return `M ${x} ${y} l ${step()} q ${step()} ${step()} Z`;
    }).join(' ');
    const [distance, radius] = [between(random, 2, 12), between(random, 2, 12)];
    return [
      `${data} by ${distance}, ${radius}`,
      () => {
        const lines = flatten(sticker(data, distance, radius).pathData, 0.002);
        if (lines.length !== 1) return [`${lines.length} pieces`];
        const edges = new EdgeSet(edgesOf(lines, true));
        const tooNear = samplesOf(flatten(data, 0.01)).filter(
          ([x, y]) => !edges.winding(x, y) || edges.distance(x, y) < distance - 0.06,
        );
        const [line] = lines;
        const tooTight = [];
        for (let i = 0; i + 3 < line.length; i += 2) {
          const [dx, dy] = [line[i + 2] - line[i], line[i + 3] - line[i + 1]];
          const scale = radius / Math.hypot(dx, dy);
          const [x, y] = [line[i] + dx / 2 + scale * dy, line[i + 1] + dy / 2 - scale * dx];
          if (edges.distance(x, y) < 0.9 * radius) tooTight.push(`too tight by ${x}, ${y}`);
        }
        return [...tooNear, ...tooTight];
      },
    ];
  }));
