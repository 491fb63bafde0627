import { expect, test } from '@jest/globals';
import { readPath } from '../../core/curve/read-path.js';
import { frame, rectangle } from '../../playground/figma/index.js';
import { layerRequests } from '../../ui/scene/layer-requests.js';
import { ask, snapshots, start } from './plugin.js';

const FORK = 'M 0 0 L 10 10 M 20 0 C 20 5 15 10 10 10 M 10 10 L 10 30 M 40 40 L 40 40 M 50 0 L 60 0 L 60 9 Z';
const recipe = { tool: 'any', settings: {}, bases: {} };

test('a network shares vertices, keeps dots, lies in place, updates and notices hand edits', async () => {
  const host = start([frame({ x: 70, rotation: 30 }, [rectangle({ name: 'S', width: 40, height: 30 })])]);
  const layers = await snapshots(host, 'S');
  const { id } = layers[0];
  const requests = (strokeWeight) => {
    const layer = {
      name: 'R',
      sourceIds: [id],
      anchorId: id,
      placement: 'above',
      paint: 'fill',
      network: true,
      strokeWeight,
    };
    const item = { role: 'result', form: 'line', pathData: FORK, nodes: 0, tolerance: 1e-3, layer };
    return layerRequests([item], { layers, origin: { x: 0, y: 0 } });
  };
  const check = (strokeWeight) => {
    const node = host.node('R');
    expect([node.strokeWeight, node.strokeCap, node.strokeJoin, node.fills]).toEqual([
      strokeWeight,
      'ROUND',
      'ROUND',
      [],
    ]);
    const { vertices, segments } = node.vectorNetwork;
    expect([vertices.length, segments.length]).toEqual([9, 7]);
    const [[a, c, e], [b, d, f]] = node.absoluteTransform;
    for (const { points } of readPath(FORK).contours.flatMap((contour) => contour.segments)) {
      const gaps = vertices.map(({ x, y }) => Math.hypot(a * x + c * y + e - points[0], b * x + d * y + f - points[1]));
      expect(Math.min(...gaps)).toBeLessThan(0.006);
    }
  };
  await ask(host, { type: 'apply', requestId: 1, layers: requests(3), recipe });
  check(3);
  const update = { type: 'update', requestId: 2, ids: [host.node('R').id], layers: requests(5), recipe };
  await ask(host, update);
  check(5);
  const network = host.node('R').vectorNetwork;
  await host.node('R').setVectorNetworkAsync({ ...network, segments: network.segments.slice(1) });
  await ask(host, update);
  expect(host.messages.findLast(({ type }) => type === 'failed').message).toMatch(/by hand/);
});
