// Each check passes a right result that is written out here, and names the fault in a wrong one.
import { describe, expect, test } from '@jest/globals';
import { blobFaults, stickerFaults } from '../../gallery/checks/border.js';
import { centrelineFaults } from '../../gallery/checks/centreline.js';
import { cleanUpFaults } from '../../gallery/checks/clean-up.js';
import { cornerFaults } from '../../gallery/checks/corners.js';
import { gapFaults } from '../../gallery/checks/gaps.js';
import { inlineFaults } from '../../gallery/checks/inline.js';
import { kerfFaults } from '../../gallery/checks/kerf.js';
import { growthCheck, oneAreaFaults, sameAreaFaults } from '../../gallery/checks/offset.js';
import { outlineFaults } from '../../gallery/checks/outline.js';
import { ringFaults } from '../../gallery/checks/rings.js';
import { taperFaults } from '../../gallery/checks/taper.js';
import { weightFaults } from '../../gallery/checks/weight.js';
import type { Fault, Made } from '../../gallery/job.js';
import { type Box, type Point, roundPen } from '../../gallery/measure/marks.js';
import { circle, polygon, rectangle } from '../../gallery/measure/path.js';

const [BLACK, WHITE, RED, BLUE] = ['#000000', '#ffffff', '#d92d20', '#0000ff'];

const area = (path: string, fill = BLACK, behind = true): Made => ({ path, fill, behind, nodes: 4 });
const line = (path: string, color = BLACK, width = 1): Made => ({
  path,
  stroke: roundPen(color, width),
  behind: false,
  nodes: 2,
});
const disc = (radius: number, fill = BLACK) => area(circle([0, 0], radius), fill);
const boxes = (...all: Box[]) => [area(all.map(rectangle).join(' '))];
const reasons = (faults: Fault[]) => faults.map(({ reason }) => reason).join('; ');

describe('borders', () => {
  const art = [disc(40, RED)];
  const sticker = (path: string) => reasons(stickerFaults(art, [area(path, WHITE)], 10));
  const withPointAt = (x: number) => `M 49.8 4.4 A 50 50 0 1 1 49.8 -4.4 L ${x} 0 Z`;

  test('a sticker', () => {
    expect(sticker(circle([0, 0], 50))).toBe('');
    expect(sticker(circle([0, 0], 46))).toMatch('too narrow');
    expect(sticker(withPointAt(58))).toMatch('spike');
    expect(sticker(withPointAt(45))).toMatch('nick');
    expect(sticker(`${circle([0, 0], 50)} ${circle([0, 0], 5)}`)).toMatch('holes');
  });

  test('a blob', () => {
    const blob = (radius: number, fill: string) => reasons(blobFaults(art, [disc(radius, fill)], 12, WHITE));
    expect(blob(52, '#ffc9c0')).toBe('');
    expect(blob(48, '#ffc9c0')).toMatch('px clear');
    expect(blob(52, '#0d99ff')).toMatch(/too near.*no tint/);
    expect(blob(52, '#fffafa')).toMatch('does not show');
    expect(reasons(blobFaults([disc(40)], [disc(52, '#333333')], 12, WHITE))).toMatch('hard to read');
  });

  test('rings', () => {
    const colours = ['#555555', '#777777', '#999999', '#bbbbbb', '#dddddd'];
    const rings = colours.map((fill, i) => disc(90 - 10 * i, fill));
    const judge = (made: Made[]) => reasons(ringFaults([disc(40)], made, 50, WHITE));
    expect(judge(rings)).toBe('');
    expect(judge([...rings].reverse())).toMatch('distance');
    expect(judge(rings.map((ring) => ({ ...ring, fill: '#999999' })))).toMatch('alike');
    expect(judge(rings.map((ring) => ({ ...ring, opacity: 0.5 })))).toMatch('opaque');
  });

  test('an offset', () => {
    const check = growthCheck(art, 10);
    expect([50, 48, 52].map((radius) => reasons(check([disc(radius)], 10)))).toEqual([
      '',
      'falls short of its distance',
      'goes beyond its distance',
    ]);
  });
});

describe('weights', () => {
  const bars = (by: number) => boxes([-by, -by, 10 + by, 40 + by], [14 - by, -by, 24 + by, 40 + by]);
  const dumbbell = (by: number) =>
    boxes(
      [by, by, 20 - by, 20 - by],
      [30 + by, by, 50 - by, 20 - by],
      ...(by < 2 ? [[10, 8 + by, 40, 12 - by] as const] : []),
    );

  test('bolder', () => {
    expect(reasons(weightFaults(bars(0), bars(1), 1, 'bolder'))).toBe('');
    expect(reasons(weightFaults(bars(0), bars(2.5), 2.5, 'bolder'))).toBe('parts fuse');
    expect(reasons(weightFaults(bars(0), bars(0), 1, 'bolder'))).toMatch('no bolder');
    expect(reasons(weightFaults([line(circle([0, 0], 6), BLACK, 10)], [disc(13)], 2, 'bolder'))).toBe('a hole closes');
  });

  test('lighter', () => {
    expect(reasons(weightFaults(dumbbell(0), dumbbell(1), 1, 'lighter'))).toBe('');
    expect(reasons(weightFaults(dumbbell(0), dumbbell(2), 2, 'lighter'))).toBe('a part breaks');
    expect(reasons(weightFaults([disc(40, RED), disc(2)], [disc(38, RED)], 2, 'lighter'))).toBe('a detail is lost');
  });
});

test('an inline', () => {
  const judge = (box: Box, fill: string) =>
    reasons(inlineFaults(boxes([0, 0, 100, 20]), [area(rectangle(box), fill, false)], 7));
  expect(judge([7, 7, 93, 13], WHITE)).toBe('');
  expect(judge([7, 7, 93, 13], '#111111')).toMatch('too near');
  expect(judge([7, 7, 30, 13], WHITE)).toMatch('missing');
});

test('rounded corners', () => {
  const bar = boxes([0, 0, 20, 100]);
  const rounded = 'M4 0H16A4 4 0 0 1 20 4V96A4 4 0 0 1 16 100H4A4 4 0 0 1 0 96V4A4 4 0 0 1 4 0Z';
  expect(reasons(cornerFaults(bar, [area(rounded)], 140))).toBe('');
  expect(reasons(cornerFaults(bar, bar, 140))).toBe('a corner stays sharp');
  const vee = (crotch: number) => [area(`M0 0H15L${15 + crotch / 4} ${crotch}H${55 - crotch / 4}L55 0H70L45 100H25Z`)];
  expect(reasons(cornerFaults(vee(80), vee(76), 140))).not.toMatch(/crotch|blot/);
  expect(reasons(cornerFaults(vee(80), vee(40), 140))).toMatch(/crotch.*blot/);
});

test('a cleaned trace', () => {
  const points = Array.from({ length: 90 }, (_, i): Point => {
    const [radius, angle] = [40 + (i % 2 ? 1 : -1), (i * Math.PI) / 45];
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  });
  const trace = area(polygon(points));
  const judge = (made: Made) => reasons(cleanUpFaults([disc(40)], [trace], [made]));
  expect(judge(disc(40.1))).toBe('');
  expect(judge(disc(44))).toMatch(/trace's error.*off the drawing/);
  expect(judge(trace)).toMatch('nodes');
  expect(cleanUpFaults([disc(40)], [disc(40)], [disc(40)])).toEqual([]);
});

test('a centreline', () => {
  const judge = (path: string) => reasons(centrelineFaults(boxes([0, 0, 100, 20], [40, 0, 60, 100]), [line(path)]));
  expect(judge('M10 10H90M50 10V90')).toBe('');
  expect(judge('M10 10H35L50 17L65 10H90M50 17V90')).toBe('a dent or fork');
  expect(judge('M10 10H90M50 10V87L56 90')).toBe('a hook');
  expect(judge('M10 10H90')).toBe('a part is lost');
});

test('closed gaps', () => {
  const sketch = (left: number, right: number) => [line('M0 50H100'), line(`M20 0V${left}`), line(`M80 0V${right}`)];
  const gaps = [20, 80].map((x) => ({ at: [x, 46] as const, width: 4 }));
  const judge = (made: Made[], markers: Point[] = []) => reasons(gapFaults(sketch(46, 46), gaps, made, markers));
  expect(judge(sketch(50, 50))).toBe('');
  expect(judge(sketch(50, 46), [[80, 48]])).toBe('');
  expect(judge(sketch(50, 46))).toBe('1 left open and unmarked');
  expect(judge([])).toMatch('closes 0 of 2');
});

test('a taper', () => {
  const judge = (path: string) => reasons(taperFaults(line('M0 0H100'), [area(path)], 10));
  expect(judge('M0 0Q50 -10 100 0Q50 10 0 0Z')).toBe('');
  expect(judge('M0 0Q25 -5 50 -5H100V5H50Q25 5 0 0Z')).toBe('a blunt end');
  expect(judge('M0 0Q50 -4 100 0Q50 4 0 0Z')).toBe('thin in the middle');
});

test('outlined strokes', () => {
  const overlapping = boxes([0, 40, 100, 60], [40, 0, 60, 100]);
  const united = [area('M0 40H40V0H60V40H100V60H60V100H40V60H0Z')];
  expect(reasons([...oneAreaFaults(united), ...sameAreaFaults(overlapping, united)])).toBe('');
  expect(reasons(oneAreaFaults(overlapping))).toBe('overlaps itself');
  expect(reasons(sameAreaFaults(overlapping, boxes([0, 40, 100, 60])))).toBe('ink is lost');
});

test('outlined colours', () => {
  const [ground, bar] = [area(rectangle([0, 0, 100, 100]), RED), area(rectangle([0, 40, 100, 60]), BLUE)];
  const art = [ground, bar, area(rectangle([40, 20, 60, 80]), RED)];
  const cutBar = { ...boxes([0, 40, 40, 60], [60, 40, 100, 60])[0], fill: BLUE };
  expect(reasons(outlineFaults(art, [ground, cutBar]))).toBe('');
  expect(reasons(outlineFaults(art, [ground, bar]))).toBe('a colour changes');
  expect(reasons(outlineFaults(art, art))).toBe('a colour has several paths');
});

test('a kerf', () => {
  const ring = (radius: number) => line(circle([0, 0], radius));
  const score = line('M20 0H30', BLUE);
  const judge = (...made: Made[]) =>
    reasons(kerfFaults({ parts: [ring(50)], holes: [ring(10)], others: [score] }, made, 1));
  expect(judge(ring(50.5), ring(9.5), score)).toBe('');
  expect(judge(ring(50.5), ring(10.5), score)).toBe('a stray cut');
  expect(judge(ring(50.5), ring(9.5))).toMatch('lost');
  expect(judge(ring(50.5), ring(9.5), line(score.path))).toMatch('colour');
});
