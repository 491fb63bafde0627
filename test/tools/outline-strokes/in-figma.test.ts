import { expect, test } from '@jest/globals';
import { component, vector } from '../../../playground/figma/index.js';
import { TOOLS } from '../../../tools/index.js';
import { wire } from '../../ui/live/wired.js';

test('woven strokes in a component become one filled path for each colour', async () => {
  const stroke = (path: string, color: string) => vector(path, { name: 'Line', stroke: color, strokeWeight: 2 });
  const lines = [
    stroke('M 4 8 L 20 8', '#ff0000'),
    stroke('M 12 4 L 12 20', '#0000ff'),
    stroke('M 4 16 L 20 16', '#ff0000'),
  ];
  const app = await wire([component({ name: 'weave', width: 24, height: 24 }, lines)], {}, TOOLS);
  await app.launch({ command: 'outline-strokes' });
  const result = await app.make('weave');
  expect(app.host.node('weave').children.filter(({ visible }) => visible)).toEqual([result]);
  expect(result.children.map(({ fills, strokes }) => [fills[0].color, strokes])).toEqual([
    [{ r: 1, g: 0, b: 0 }, []],
    [{ r: 0, g: 0, b: 1 }, []],
  ]);
  expect(app.session.state.editing.state).toBe('current');
});
