import { expect, test } from '@jest/globals';
import { layerRequests } from '../../../ui/scene/layer-requests.js';
import { layer } from '../../tools/layers.js';

function write(pathData, destination, origin = { x: 0, y: 0 }) {
  const item = { pathData, tolerance: 0.05, layer: { anchorId: 'id of A' } } as any;
  return layerRequests([item, { ...item, layer: undefined }], { layers: [layer('A', '', { destination })], origin });
}

test('lines stay lines, curves stay curves, and round numbers stay round far from the origin', () => {
  const data = 'M 0 0 L 10 0 C 10 5.5 5.5 10 0 10 Z M 1 1 L 1 2 L 2 1 C 2 0.5 1.5 0.5 1 1 Z M 3 3 L 4 4';
  const requests = write(
    data,
    [
      [1, 0, 100],
      [0, 1, 0],
    ],
    { x: 100_000, y: 200 },
  );
  expect(requests).toEqual([{ anchorId: 'id of A', pathData: data, origin: { x: 99_900, y: 200 } }]);
});

test('undoes a quarter turn of the destination', () => {
  // The destination's (x, y) is the page's (50 − y, 20 + x).
  const [request] = write('M 0 0 L 10 0 L 10 4 Z', [
    [0, -1, 50],
    [1, 0, 20],
  ]);
  expect(request).toMatchObject({ origin: { x: -20, y: 40 }, pathData: 'M 0 10 L 0 0 L 4 0 Z' });
});

test('spends more decimals where the destination is magnified', () => {
  const [request] = write('M 0 0 L 1.25 0 L 0 1 Z', [
    [10_000, 0, 0],
    [0, 10_000, 0],
  ]);
  expect(request.pathData).toBe('M 0 0 L 0.000125 0 L 0 0.0001 Z');
});

test('refuses a flat destination by name', () => {
  expect(() =>
    write('M 0 0 L 1 0 L 0 1 Z', [
      [1, 0, 0],
      [0, 0, 0],
    ]),
  ).toThrow('“A” is in a frame that is squashed flat.');
});
