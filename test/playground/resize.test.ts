import { expect, test } from '@jest/globals';
import { boolean, component, frame, group, Host, instance, rectangle, vector } from '../../playground/figma/index.js';

const box = ({ x, y, width, height }: any) => [x, y, width, height].map((value) => +value.toFixed(3));
const bar = (name: string, constraint = 'MIN', props = {}) => {
  const constraints = { horizontal: constraint, vertical: constraint };
  return rectangle({ name, x: 10, y: 20, width: 30, height: 40, constraints, ...props });
};

test.each([
  ['MIN', [10, 20, 30, 40]],
  ['CENTER', [60, 120, 30, 40]],
  ['MAX', [110, 220, 30, 40]],
  ['STRETCH', [10, 20, 130, 240]],
  ['SCALE', [20, 60, 60, 120]],
])('%s holds in a frame, also through a group and a boolean', (constraint, expected) => {
  const nested = group({ name: 'g' }, [boolean('UNION', { name: 'u' }, [bar('b', constraint)])]);
  const host = new Host({ layers: [frame({ name: 'f' }, [bar('a', constraint), nested])] });
  host.node('f').resize(200, 300);
  for (const name of ['a', 'b', 'u', 'g']) expect(box(host.node(name))).toEqual(expected);
  host.node('f').resizeWithoutConstraints(50, 50);
  expect(box(host.node('a'))).toEqual(expected);
});

test('resizing a group scales its contents, but not their strokes', () => {
  const host = new Host({ layers: [group({ name: 'g' }, [bar('a'), vector('M 40 20 L 60 60', { name: 'v' })])] });
  host.node('g').resize(100, 20);
  expect(['g', 'a', 'v'].map((name) => box(host.node(name)))).toEqual([
    [10, 20, 100, 20],
    [10, 20, 60, 20],
    [70, 20, 40, 20],
  ]);
  expect(host.node('v').strokeWeight).toBe(1);
});

test('rescaling ignores constraints, and scales strokes and radii', () => {
  const main = component({ name: 'c', x: 5 }, [group({}, [bar('a', 'MAX', { cornerRadius: 3 })])]);
  const host = new Host({ layers: [main, instance({ name: 'i', main: 'c' })] });
  host.node('i').rescale(3);
  expect(box(host.node('i').children[0].children[0])).toEqual([30, 60, 90, 120]);
  host.node('c').rescale(2);
  const a = host.node('a');
  expect([box(host.node('c')), box(a), a.strokeWeight, a.cornerRadius]).toEqual([
    [5, 0, 200, 200],
    [20, 40, 60, 80],
    2,
    6,
  ]);
});

test('a hidden operand does not count', () => {
  const host = new Host({ layers: [boolean('SUBTRACT', { name: 's' }, [bar('a'), bar('b', 'MIN', { x: 20 })])] });
  expect(host.node('s').width).toBe(10);
  host.node('b').visible = false;
  expect(host.node('s').width).toBe(30);
});
