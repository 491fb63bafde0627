import { expect, test } from '@jest/globals';
import { jetAt } from '../../../core/curve/bezier.js';
import { curve } from '../../../core/formula/curve.js';
import { plotCurve } from '../../../core/formula/plot.js';
import { bisector, distance, intersect, offset, outline, shape, sleve, stripTree } from '../../../core/index.js';
import { distanceToSegment } from '../../../core/numeric/plane.js';

const { sin, cos, exp, hypot, abs, PI } = Math;
const CIRCLE = { x: '(t²-1)/(t²+1)', y: '2t/(t²+1)' };
const graph = (y) => ({ x: 't', y });
const steps = (from, to, n) => Array.from({ length: n + 1 }, (_, i) => from + ((to - from) * i) / n);
const pointsOf = (input, n = 40) =>
  shape(input).contours.map(({ segments }) => segments.flatMap((own) => steps(0, 1, n).map((t) => jetAt(own, t))));
const worst = (points, error) => points.reduce((most, point) => Math.max(most, abs(error(point))), 0);
function away({ x, y }, line) {
  let least = Infinity;
  for (let i = 1; i < line.length; i++)
    least = Math.min(least, distanceToSegment(x, y, line[i - 1].x, line[i - 1].y, line[i].x, line[i].y));
  return least;
}
const polar = (r) => (t) => ({ x: r(t) * cos(t), y: r(t) * sin(t) });

test('the rational circle closes at (1, 0)', () => {
  const { pathData, nodes, tolerance } = plotCurve(CIRCLE);
  expect([nodes, pathData.endsWith('Z')]).toEqual([4, true]);
  expect(worst(pointsOf(pathData).flat(), ({ x, y }) => hypot(x, y) - 1)).toBeLessThan(tolerance);
  expect(worst(pointsOf(curve(CIRCLE)).flat(), ({ x, y }) => hypot(x, y) - 1)).toBeLessThan(1e-15);
  expect(curve(CIRCLE, { bounds: [-1, -1, 1, 1] }).contours.map(({ closed }) => closed)).toEqual([true]);
  expect(curve(CIRCLE, { bounds: [0, -2, 2, 2] }).contours.map(({ closed }) => closed)).toEqual([false]);
});

test('(t, 1/t) has two branches and nothing between them', () => {
  const { pathData, tolerance } = plotCurve(graph('1/t'), { bounds: [-5, -5, 5, 5] });
  const branches = pointsOf(pathData);
  expect(branches.map((points) => [...new Set(points.map(({ x }) => Math.sign(x)))])).toEqual([[-1], [1]]);
  expect(worst(branches.flat(), ({ x, y }) => (x * y - 1) / hypot(x, y))).toBeLessThan(tolerance);
  expect(branches.flatMap((points) => [points[0].x, points.at(-1).x])).toEqual([-5, -0.2, 0.2, 5]);
});

test.each(['(t²-1)/(t-1)', '(t-1)^30 t/(t-1)^30', '(t²-2)/(t-√2)'])('%s is one line', (y) => {
  expect(plotCurve(graph(y), { bounds: [-5, -5, 5, 5] }).pathData).toMatch(/^M \S+ \S+ L \S+ \S+$/);
});

test.each([
  ['tan t', 5],
  ['atan(1/t)', 2],
  ['sign(sin t)', 4],
  ['√(t²-1)', 2],
  ['1/(t-1)²', 2],
  ['sin(t)/t', 1],
  ['(1-cos t)/t²', 1],
  ['cbrt(t)', 1],
  ['tanh(1000t)', 1],
  ['1/(1+e^(-500t))', 1],
])('%s has %i branches', (y, count) => {
  const { pathData } = plotCurve(graph(y), { range: [-6, 6], bounds: [-6, -6, 6, 6] });
  expect(shape(pathData).contours.length).toBe(count);
});

const spike = (t) => ({ x: t, y: exp(-(((t - 0.3123) / 1e-4) ** 2)) });
const butterfly = polar((t) => exp(cos(t)) - 2 * cos(4 * t) + sin(t / 12) ** 5);
test.each([
  ['spike', graph('exp(-((t-0.3123)/1e-4)²)'), [-1, ...steps(0.3113, 0.3133, 2000), 1], spike, 16],
  ['spiral', { r: 'θ' }, steps(0, 30, 4000), polar((t) => t), 20],
  ['butterfly', { r: 'e^cos θ - 2cos 4θ + sin(θ/12)^5' }, steps(0, 4 * PI, 4000), butterfly, 40],
  ['astroid', { x: 'cos³t', y: 'sin³t' }, steps(0, 2 * PI, 2000), (t) => ({ x: cos(t) ** 3, y: sin(t) ** 3 }), 12],
  ['cusp', { x: 't²', y: 't³' }, steps(-1, 2, 3000), (t) => ({ x: t * t, y: t ** 3 }), 6],
  ['corner', graph('|t|'), [-1, 0, 2], (t) => ({ x: t, y: abs(t) }), 3],
])('the %s and its plot are within the tolerance of each other', (_, formulas, ts, at, most) => {
  const { pathData, tolerance, nodes } = plotCurve(formulas, { range: [ts[0], ts.at(-1)] });
  const truth = ts.map(at);
  const [drawn] = pointsOf(pathData, 100);
  const some = (points) => points.filter((_, i) => i % 10 === 0);
  expect(worst(some(drawn), (point) => away(point, truth))).toBeLessThan(tolerance);
  expect(worst(some(truth), (point) => away(point, drawn))).toBeLessThan(tolerance);
  expect(nodes).toBeLessThanOrEqual(most);
});

test('chooses one period, and follows an infinite range out of sight', () => {
  expect(plotCurve({ r: 'cos 3θ' }).range).toEqual([0, PI]);
  expect(plotCurve(graph('ln t')).bounds[1]).toBeGreaterThan(-8);
  const [bell] = pointsOf(curve(graph('e^(-t²)'), { range: [-Infinity, Infinity], bounds: [-4, -1, 4, 2] }));
  expect([bell[0].x, bell.at(-1).x]).toEqual([-4, 4]);
  expect(worst(bell, ({ x, y }) => y - exp(-x * x))).toBeLessThan(1e-9);
});

test('refuses endless oscillation and bad options', () => {
  expect(() => plotCurve(graph('sin(1/t)'), { range: [-1, 1], bounds: [-1, -1, 1, 1] })).toThrow(/without end.* t = 0/);
  expect(() => plotCurve(CIRCLE, { range: [1, 0] })).toThrow(/upward/);
  expect(() => plotCurve(CIRCLE, { range: [0, NaN] })).toThrow(/finite/);
  expect(() => plotCurve({ x: '1', y: '2' })).toThrow(/one point/);
  expect(() => plotCurve({ x: 't' })).toThrow(/formula for y/);
}, 60_000);

test('offsets of a formula parabola and sine keep their distance from the true curve', () => {
  for (const [y, f] of Object.entries({ 't²': (t) => t * t, 'sin 2t': (t) => sin(2 * t) })) {
    const truth = steps(-2, 2, 4000).map((t) => ({ x: t, y: f(t) }));
    const { pathData } = outline(curve(graph(y), { range: [-2, 2] }), 0.8, { tolerance: 1e-4 });
    expect(worst(pointsOf(pathData, 10).flat(), (point) => away(point, truth) - 0.8)).toBeLessThan(1e-4);
  }
});

test.each([
  ['rational', { x: `100+${CIRCLE.x}`, y: CIRCLE.y }],
  ['trigonometric', { x: '100+cos t', y: 'sin t' }],
])('every tool takes a %s circle', (_, formulas) => {
  const circle = curve(formulas);
  const radius = ({ x, y }) => hypot(x - 100, y);
  const tolerance = 1e-4;
  const offBy = ({ pathData }, error) => worst(pointsOf(pathData).flat(), error);
  expect(offBy(offset(circle, -0.5, { tolerance }), (p) => radius(p) - 0.5)).toBeLessThan(tolerance);
  const between = bisector(circle, { x: 104, y: 0 }, { tolerance });
  expect(offBy(between, (p) => radius(p) - 1 - hypot(p.x - 104, p.y))).toBeLessThan(2 * tolerance);
  for (const of of ['fill', 'curves']) {
    const { lower, upper } = distance(circle, { x: 103, y: 4 }, { of, tolerance: 1e-7 });
    expect(lower <= 4 && 4 <= upper && upper - lower <= 1e-7).toBe(true);
  }
  const { points } = intersect(circle, 'M 100.6 -2 V 2');
  expect(points.map(({ y }) => abs(y))).toEqual([expect.closeTo(0.8, 9), expect.closeTo(0.8, 9)]);
  const { width, midPath } = sleve(circle, { width: 0.01 });
  expect(offBy(midPath, (p) => radius(p) - 1)).toBeLessThan(width);
  const tree = stripTree(circle, { width: 1e-3 });
  const { atLeast, atMost } = tree.length();
  expect(atLeast <= 2 * PI && 2 * PI <= atMost && atMost - atLeast < 0.02).toBe(true);
  expect([100.9, 101.1].map((x) => tree.side({ x, y: 0.1 }))).toEqual(['inside', 'outside']);
});

test('a stretch that rounding hides is refused where the gap would show', () => {
  expect(() => plotCurve({ x: 'atan(1000 t)', y: '(1 - cos t)/t^2' }, { range: [-3, 3] })).toThrow(/rounding hides/);
});
