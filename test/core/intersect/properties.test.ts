import { expect, test } from '@jest/globals';
import { intersect, selfIntersections } from '../../../core/index.js';
import { RUNS, forAll } from '../../support/for-all.js';
import { between, integer, pick, randomSegment } from '../../support/random.js';
import {
  anyCurve,
  crossingPair,
  curve,
  differences,
  distance,
  halves,
  mapped,
  moved,
  path,
  pointAt,
  polylineCrossings,
  raised,
  randomMotion,
  reversed,
  samples,
  show,
  tangentAt,
} from './pairs.js';

const CASES = 5 * RUNS;

function retractedCubic(random) {
  const { points } = randomSegment(random, 3, false);
  const ends = integer(random, 1, 3);
  if (ends & 1) points.splice(2, 2, points[0], points[1]);
  if (ends & 2) points.splice(4, 2, points[6], points[7]);
  return curve(points);
}

/** The one contact within `reach` of the point. */
function contactNear({ points, overlaps }, point, reach) {
  expect(overlaps).toEqual([]);
  const near = points.filter((p) => distance(p, point) < reach);
  expect(near).toHaveLength(1);
  return near[0];
}

const CHANGES = {
  swapped: ({ a, b }) => [[b], [a]],
  reversed: ({ a, b }) => [[reversed(a)], [b]],
  'both reversed': ({ a, b }) => [[reversed(a)], [reversed(b)]],
  'raised in degree': ({ a, b }) => [[raised(a)], [raised(raised(b))]],
  subdivided: ({ a, b }) => [halves(a, 0.37), halves(b, 0.5)],
  'given a node at the crossing': ({ a, s, b }) => [halves(a, s), [b]],
  'both given a node at the crossing': ({ a, s, b, t }) => [halves(a, s), halves(b, t)],
  'given a node just beside the crossing': ({ a, s, b, t }) => [halves(a, s + 1e-13), halves(b, t - 1e-10)],
};

for (const [family, make] of Object.entries({ curves: anyCurve, 'cubics with zero-length handles': retractedCubic })) {
  test(`${family} built to cross are proved to, at that point`, () => {
    forAll((random) => {
      const { a, s, b, t, point, sine } = crossingPair(random, make);
      const check = () => {
        const contact = contactNear(intersect(path(a), path(b)), point, 1e-6);
        expect(contact).toMatchObject({ kind: 'crossing', proven: true, segmentA: 0, segmentB: 0 });
        expect(Math.hypot(contact.s - s, contact.t - t)).toBeLessThan(1e-10);
        expect(Math.sin((contact.angle * Math.PI) / 180)).toBeCloseTo(sine, 8);
        expect(contact.radius).toBeLessThan(1e-9);
        return [];
      };
      return [show(a, b), check];
    }, CASES);
  });

  test.each(Object.keys(CHANGES))(`${family} keep their crossings when %s`, (change) => {
    forAll((random) => {
      const pair = crossingPair(random, make);
      const [a, b] = CHANGES[change](pair);
      const check = () => {
        const result = intersect(path(...a), path(...b));
        for (const contact of result.points) {
          expect(contact.kind).toBe('crossing');
          expect(distance(pointAt(a[contact.segmentA], contact.s), contact)).toBeLessThan(1e-8);
          expect(distance(pointAt(b[contact.segmentB], contact.t), contact)).toBeLessThan(1e-8);
        }
        return differences(result, intersect(path(pair.a), path(pair.b)).points, 1e-8);
      };
      return [show(a, b), check];
    }, CASES);
  });

  test(`random ${family} cross where fine polylines do`, () => {
    forAll((random) => {
      const [a, b] = [make(random), make(random)];
      const expected = polylineCrossings(samples(a, 500), samples(b, 500));
      return [show(a, b), () => differences(intersect(path(a), path(b)), expected, 0.2)];
    }, CASES);
  });
}

test('a path that ends in a zero-length handle on another meets it once', () => {
  forAll((random) => {
    const [a, s, { points }] = [anyCurve(random), between(random, 0.1, 0.9), randomSegment(random, 1, false)];
    const point = pointAt(a, s);
    const b = curve([point.x, point.y, point.x, point.y, ...points]);
    const check = () => {
      expect(contactNear(intersect(path(a), path(b)), point, 1e-6).kind).toBe('endpoint');
      return [];
    };
    return [show(a, b), check];
  }, CASES);
});

test.each(['whole', 'with nodes there'])('curves built to touch do so once, %s', (form) => {
  forAll((random) => {
    const { a, s, b: other, t, point } = crossingPair(random, () => anyCurve(random, 2));
    const [u, v] = [tangentAt(a, s), tangentAt(other, t)];
    const [cos, sin] = [u.x * v.x + u.y * v.y, v.x * u.y - v.y * u.x];
    const centred = moved(other, -point.x, -point.y);
    const b = mapped(centred, (x, y) => [point.x + cos * x - sin * y, point.y + sin * x + cos * y]);
    const [first, second] = form === 'whole' ? [[a], [b]] : [halves(a, s), halves(b, t)];
    const check = () => {
      const contact = contactNear(intersect(path(...first), path(...second)), point, 1e-3);
      expect(contact).toMatchObject({ kind: 'tangent', condition: Infinity, sensitivity: Infinity, proven: false });
      expect(distance(contact, point)).toBeLessThanOrEqual(contact.radius);
      return [];
    };
    return [show(first, second), check];
  }, CASES);
});

test.each([2, 3, 4, 5, 6])('y = x to the power %d touches its axis once, and the radius holds the place', (order) => {
  forAll((random) => {
    const [motion, from, to] = [randomMotion(random), between(random, -1, -0.5), between(random, 0.5, 1)];
    const points = Array.from({ length: order + 1 }, (_, i) => [
      50 * (from + ((to - from) * i) / order),
      50 * from ** (order - i) * to ** i,
    ]);
    const [a, b] = [curve(points.flat()), curve([-60, 0, 70, 0])].map((segment) => mapped(segment, motion));
    const [x, y] = motion(0, 0);
    const check = () => {
      const contact = contactNear(intersect(path(a), path(b)), { x, y }, Infinity);
      expect(contact.kind).toBe('tangent');
      expect(distance(contact, { x, y })).toBeLessThanOrEqual(contact.radius);
      expect(contact.radius).toBeLessThan(100 * 1e-11 ** (1 / order));
      return [];
    };
    return [show(a, b), check];
  }, 2 * RUNS);
});

test('circular arcs touch once, from outside or inside', () => {
  const arc = (r) => curve([-0.6 * r, 0.2 * r, 0, -0.25 * r, 0.6 * r, 0.2 * r], [1, 0.8, 1]);
  forAll((random) => {
    const [motion, r] = [randomMotion(random), between(random, 10, 100)];
    const [a, b] = [arc(r), arc(r * pick(random, [-3, -1, 0.1, 0.5, 0.99]))].map((one) => mapped(one, motion));
    const [x, y] = motion(0, 0);
    const check = () => {
      const contact = contactNear(intersect(path(a), path(b)), { x, y }, Infinity);
      expect(contact.kind).toBe('tangent');
      expect(distance(contact, { x, y })).toBeLessThanOrEqual(Math.min(contact.radius, 1e-4));
      return [];
    };
    return [show(a, b), check];
  }, CASES);
});

test('paths cross themselves where fine polylines do', () => {
  forAll((random) => {
    const segments = Array.from({ length: integer(random, 1, 3) }, () => anyCurve(random));
    segments.slice(1).forEach(({ points }, i) => points.splice(0, 2, ...segments[i].points.slice(-2)));
    const line = segments.flatMap((segment, i) => samples(segment, 400).slice(i && 1));
    return [
      show(segments),
      () => differences(selfIntersections(path(...segments)), polylineCrossings(line, line), 0.2),
    ];
  }, CASES);
});

test('the narrowest near miss is the least distance between samples, and a smaller gap finds none', () => {
  forAll((random) => {
    const [a, b] = [anyCurve(random), moved(anyCurve(random), 101, 0)];
    const [p, q] = [samples(a, 300), samples(b, 300)];
    let least = Infinity;
    for (const u of p) for (const v of q) least = Math.min(least, Math.sqrt((u.x - v.x) ** 2 + (u.y - v.y) ** 2));
    const check = () => {
      const { points, nearMisses } = intersect(path(a), path(b), { gap: least + 1 });
      expect(points).toEqual([]);
      const narrowest = Math.min(...nearMisses.map(({ gap }) => gap));
      expect(narrowest).toBeLessThan(least + 1e-6);
      expect(narrowest).toBeGreaterThan(least - 0.02);
      for (const { s, t, gap } of nearMisses) expect(distance(pointAt(a, s), pointAt(b, t))).toBeCloseTo(gap, 8);
      return intersect(path(a), path(b), { gap: least - 0.05 }).nearMisses.map(() => 'a miss beyond the gap');
    };
    return [show(a, b), check];
  }, CASES);
});
