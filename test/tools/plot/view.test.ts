import { expect, test } from '@jest/globals';
import { lineLayers, renderPicture, shadedLayers } from '../../../tools/plot/view/index.js';
import { sphere, torus, wall } from './view-meshes.js';

const view = { yaw: 0, pitch: 0, centre: [0, 0, 0], scale: 100 };
const sceneOf = (meshes, lines = []) => ({
  meshes: meshes.map((mesh, i) => ({ mesh, color: i ? '#0000ff' : '#ff0000' })),
  lines,
});
const nodesOf = ({ pathData }) =>
  [...pathData.matchAll(/(\S+) (\S+)(?= [MLCZ]|$)/g)].map(([, x, y]) => [+x, +y]).filter(([x, y]) => !isNaN(x + y));

test('a sphere has a round silhouette, which its lowest band fills', () => {
  const scene = sceneOf([sphere(60)]);
  const bands = shadedLayers(scene, view);
  expect(bands).toHaveLength(8);
  for (const layer of [bands[0], lineLayers(scene, view, { lines: 0 }).silhouette]) {
    expect(layer.nodes).toBe(4);
    for (const [x, y] of nodesOf(layer)) expect(Math.abs(Math.hypot(x, y) - 100)).toBeLessThan(0.25);
  }
  for (const [x, y] of bands.flatMap(nodesOf)) expect(Math.hypot(x, y)).toBeLessThan(100.25);
});

test('a line behind a sphere shows only beside it', () => {
  const { others } = lineLayers(sceneOf([sphere(60)], [{ points: [-2, 2, 0, 2, 2, 0], color: '#000000' }]), view, {
    lines: 0,
  });
  expect(nodesOf(others[0]).map(([x]) => Math.round(x))).toEqual([-200, -100, 100, 200]);
});

test('a torus from above is two circles', () => {
  const { silhouette } = lineLayers(sceneOf([torus(60)]), { ...view, pitch: 90 });
  expect(new Set(nodesOf(silhouette).map(([x, y]) => Math.round(Math.hypot(x, y))))).toEqual(new Set([40, 100]));
});

test('the nearer of two crossing planes wins on each side', () => {
  const scene = sceneOf([wall(1), wall(-1)]);
  const [, blue] = shadedLayers(scene, view, { shades: 1 });
  expect(new Set(nodesOf(blue).map(([x]) => Math.abs(Math.round(x))))).toEqual(new Set([0, 100]));
  expect(Math.min(...nodesOf(blue).map(([x]) => x))).toBeGreaterThan(-0.25);
  const { pixels, width } = renderPicture(scene, view, 100);
  const redness = (column) => pixels[4 * (50 * width + column)] - pixels[4 * (50 * width + column) + 2];
  expect([redness(45), redness(55)].map(Math.sign)).toEqual([1, -1]);
});

test('lines from formulas stop at the silhouette, without their far sides', () => {
  const formulas = { x: '2*s/(s^2+t^2+1)', y: '2*t/(s^2+t^2+1)', z: '(s^2+t^2-1)/(s^2+t^2+1)' };
  const meshes = [{ mesh: sphere(60), color: '#ff0000', source: { formulas, box: [-2, -2, -2, 2, 2, 2] } }];
  // From below, s = 0 and t = 0 are two diameters. Their far sides would double them.
  const { parameterLines } = lineLayers({ meshes, lines: [] }, { ...view, pitch: -90 }, { lines: 1 });
  expect(nodesOf(parameterLines).map(([x, y]) => Math.round(Math.hypot(x, y)))).toEqual([100, 100, 100, 100]);
});
