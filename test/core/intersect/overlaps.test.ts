import { expect, test } from '@jest/globals';
import { intersect, selfIntersections } from '../../../core/index.js';
import { RUNS, forAll } from '../../support/for-all.js';
import { circle, rectangle } from '../../support/paths.js';
import { between } from '../../support/random.js';
import { anyCurve, halves, path, raised, reversed, show } from './pairs.js';

const about = (...values) => values.map((value) => expect.closeTo(value, 6));

function onlyOverlap({ points, overlaps }) {
  expect(points).toEqual([]);
  expect(overlaps).toHaveLength(1);
  return overlaps[0];
}

/** x rises along it, so that it does not also cross itself. */
function graph(random) {
  const { points, weights } = anyCurve(random);
  return { points: points.map((value, i) => (i % 2 ? value : value / 5 + 15 * i)), weights };
}

test.each(['as it is', 'reversed', 'raised'])('two parts of a curve share a range, the second %s', (form) => {
  forAll((random) => {
    const [whole, from, to] = [graph(random), between(random, 0.1, 0.45), between(random, 0.55, 0.9)];
    const [a, tail] = [halves(whole, to)[0], halves(whole, from)[1]];
    const b = form === 'reversed' ? reversed(tail) : form === 'raised' ? raised(tail) : tail;
    const share = (to - from) / (1 - from);
    const t = form === 'reversed' ? about(1, 1 - share) : about(0, share);
    const check = () => {
      const { ranges } = onlyOverlap(intersect(path(a), path(b)));
      expect(ranges).toEqual([{ segmentA: 0, s: about(from / to, 1), segmentB: 0, t }]);
      return [];
    };
    return [show(a, b), check];
  }, 4 * RUNS);
});

test('one curve, cut at different places, is one overlap through all the segments', () => {
  forAll((random) => {
    const [whole, u, v] = [graph(random), between(random, 0.1, 0.45), between(random, 0.55, 0.9)];
    const check = () => {
      expect(onlyOverlap(intersect(path(...halves(whole, u)), path(...halves(whole, v)))).ranges).toEqual([
        { segmentA: 0, s: about(0, 1), segmentB: 0, t: about(0, u / v) },
        { segmentA: 1, s: about(0, (v - u) / (1 - u)), segmentB: 0, t: about(u / v, 1) },
        { segmentA: 1, s: about((v - u) / (1 - u), 1), segmentB: 1, t: about(0, 1) },
      ]);
      return [];
    };
    return [show(whole, u, v), check];
  }, 4 * RUNS);
});

test.each([
  ['a rectangle and itself', rectangle(0, 0, 30, 20), rectangle(0, 0, 30, 20), 100],
  ['a rectangle, backwards from mid-side', rectangle(0, 0, 30, 20), 'M 10 0 H 0 V 20 H 30 V 0 Z', 100],
  ['a stretch over the start of a contour', rectangle(0, 0, 30, 20), 'M 0 5 V 0 H 7', 12],
  ['neighbouring rectangles', rectangle(0, 0, 30, 20), rectangle(30, 5, 50, 40), 15],
  ['a circle both ways', circle(0, 0, 5), circle(0, 0, 5, 0), 10 * Math.PI],
  ['a circle with other nodes', circle(0, 0, 5), 'M 3 4 A 5 5 0 0 1 -3 -4 A 5 5 0 0 1 3 4 Z', 10 * Math.PI],
  ['a line and a straight cubic', 'M 0 0 L 30 40', 'M 15 20 C 15 20 60 80 60 80', 25],
])('%s: one overlap', (_, a, b, length) => {
  expect(onlyOverlap(intersect(a, b)).length / length).toBeCloseTo(1, 4);
  expect(onlyOverlap(intersect(b, a)).length / length).toBeCloseTo(1, 4);
});

test('separate stretches stay separate, and a crossing beside them is kept', () => {
  const { points, overlaps } = intersect('M 0 0 H 100', 'M 10 0 H 20 L 30 9 L 40 0 H 60 L 70 5 L 80 -5');
  expect(overlaps.flatMap(({ from, to }) => [from.x, to.x])).toEqual(about(10, 20, 40, 60));
  expect(points.map(({ x }) => x)).toEqual(about(75));
});

test('a path that doubles back overlaps itself', () => {
  expect(onlyOverlap(selfIntersections('M 0 0 H 10 H 4')).length).toBeCloseTo(6, 6);
});
