import { describe, expect, test } from '@jest/globals';
import { meshSurface, previewTolerance } from '../../../core/mesh/mesh-surface.js';
import { cross, dot, length, minus } from '../../../core/numeric/space.js';
import { SURFACE_PRESETS } from '../../../tools/plot/surface-presets.js';
import {
  areaOf,
  cracksOf,
  distanceToZeros,
  implicitThrough,
  inBox,
  samplesOf,
  surfaceOf,
  triples,
  uncovered,
  vertexOf,
} from './measures.js';
import { methodTwo } from './method-two.js';

const CUBE = [-2, -2, -2, 2, 2, 2];
const preset = (id) => SURFACE_PRESETS.find((entry) => entry.id === id);
const preview = (surface, box = surface.box) => meshSurface(surface, { box, tolerance: previewTolerance(box) });
const graph = (z) => ({ x: 's', y: 't', z });
const farthest = (mesh, f) => samplesOf(mesh).reduce((most, p) => Math.max(most, distanceToZeros(f, p)), 0);
const spread = (count, at) =>
  Array.from({ length: count }, (_, i) => at((i + 0.5) / count, (i * 0.6180339887 + 0.1) % 1));
const wholePlane = (surface, count) => {
  const at = surfaceOf(surface);
  return spread(count, (a, b) => at(Math.tan(Math.PI * (a - 0.5)), Math.tan(Math.PI * (b - 0.5))));
};

const IMPLICIT = {
  hyperboloid: (x, y, z) => x * x + y * y - z * z - 1,
  steiner: (x, y, z) => (x * y) ** 2 + (y * z) ** 2 + (z * x) ** 2 - 2 * x * y * z,
  sphere: (x, y, z) => Math.hypot(x, y, z) - 1,
  torus: (x, y, z) => Math.hypot(Math.hypot(x, y) - 2, z) - 1,
};
const SEAMS = { hyperboloid: 2, elbow: 2, torus: 2 };

describe.each(SURFACE_PRESETS)('$name', (surface) => {
  const mesh = preview(surface);
  const points = wholePlane(surface, 400).filter((p) => inBox(p, surface.box, mesh.tolerance));
  const f = IMPLICIT[surface.id] ?? implicitThrough(points, surface.id === 'two-sheets' ? 2 : 3);

  test('mesh and surface are within the tolerance of each other', () => {
    expect(farthest(mesh, f)).toBeLessThanOrEqual(mesh.tolerance);
    expect(points.length).toBeGreaterThan(100);
    expect(uncovered(mesh, points)).toEqual([]);
  });

  test('it is in the box, with its seams and no cracks', () => {
    expect(triples(mesh.positions).every((p) => inBox(p, surface.box))).toBe(true);
    expect(mesh.seams).toHaveLength(SEAMS[surface.id] ?? 0);
    expect(cracksOf(mesh, surface.box)).toEqual([]);
  });

  test('normals and parameters are unit vectors, with w ≥ 0', () => {
    expect([mesh.normals.length, mesh.parameters.length]).toEqual([mesh.positions.length, mesh.positions.length]);
    expect(triples([...mesh.normals, ...mesh.parameters]).every((v) => Math.abs(length(v) - 1) < 1e-9)).toBe(true);
    expect(triples(mesh.parameters).every(([, , w]) => w >= 0)).toBe(true);
  });
});

describe('the hyperboloid', () => {
  const surface = preset('hyperboloid');
  const mesh = preview(surface);

  test('has the area of the closed form', () => {
    const exact = 2 * Math.PI * (2 * 3 + Math.asinh(2 * Math.SQRT2) / Math.SQRT2);
    expect(Math.abs(areaOf(mesh) / exact - 1)).toBeLessThan(0.01);
  });

  test('has the seams (−1, u, ±u), from wall to wall', () => {
    const slopes = mesh.seams.map(triples).map((seam) => {
      const slope = Math.sign(seam[0][1] * seam[0][2]);
      for (const [x, y, z] of seam) expect(Math.hypot(x + 1, z - slope * y)).toBeLessThan(1e-9);
      expect(Math.abs(seam[0][2] - seam.at(-1)[2])).toBeCloseTo(4, 9);
      return slope;
    });
    expect(slopes.sort()).toEqual([-1, 1]);
  });

  test('is covered on and beside its seams', () => {
    const beside = [0, 1e-3, -0.02, 0.05].flatMap((turn) =>
      spread(40, (a, b) => {
        const z = 3.8 * (a - 0.5);
        const angle = Math.atan2(b < 0.5 ? z : -z, -1) + turn;
        return [Math.hypot(1, z) * Math.cos(angle), Math.hypot(1, z) * Math.sin(angle), z];
      }),
    );
    expect(uncovered(mesh, beside)).toEqual([]);
  });

  test('carries the parameters and normals of its vertices', () => {
    const at = surfaceOf(surface);
    triples(mesh.positions).forEach((p, i) => {
      if (Math.abs(p[2]) > 2 - 1e-9 || Math.abs(p[0] + 1) < 1e-6) return;
      const [s, t, w] = vertexOf(mesh.parameters, i);
      expect(length(minus(at(s / (w || 1e-12), t / (w || 1e-12)), p))).toBeLessThan(1e-7);
      expect(length(cross(vertexOf(mesh.normals, i), [p[0], p[1], -p[2]]))).toBeLessThan(1e-7);
    });
  });

  test('keeps a tolerance that Method II misses with more triangles', () => {
    const peer = methodTwo(surface.box, 24);
    const [ours, theirs] = [mesh, peer].map((each) => farthest(each, IMPLICIT.hyperboloid));
    expect(peer.triangles.length).toBeGreaterThan(mesh.triangles.length);
    expect(ours).toBeLessThanOrEqual(mesh.tolerance);
    expect(theirs).toBeGreaterThan(mesh.tolerance);
  });
});

test.each([
  ['sphere', 4 * Math.PI, (p) => p],
  ['torus', 8 * Math.PI ** 2, ([x, y, z]) => [x - (2 * x) / Math.hypot(x, y), y - (2 * y) / Math.hypot(x, y), z]],
])('the %s has its area, and normals all to one side', (id, area, outward) => {
  const mesh = meshSurface(preset(id), { box: preset(id).box });
  expect(Math.abs(areaOf(mesh) / area - 1)).toBeLessThan(0.01);
  const sides = triples(mesh.positions).map((p, i) => Math.round(dot(outward(p), vertexOf(mesh.normals, i))));
  expect([...new Set(sides)].map(Math.abs)).toEqual([1]);
});

test.each([
  ['1/(s*t)', 0],
  ['1/(s - t)^2', 0],
  ['1/(s^2 + t^2)', 0],
  ['(s + t)^5', 0],
  ['s*t/(s^2 + t^2)', 1],
  ['s^2*t/(s^4 + t^2)', 1],
  ['s^3/t', 1],
  ['(s^2 - 2)/(t - 0.3)', 2],
  ['(s - 0.37)^2/(t - 0.21)', 1],
  ['(s^3 - s)/(t^3 - t)', 9],
])('z = %s is whole, with %i seams', (z, seams) => {
  const mesh = preview(graph(z), CUBE);
  const at = surfaceOf(graph(z));
  const points = spread(150, (a, b) => at(4 * a - 2, 4 * b - 2)).filter((p) => inBox(p, CUBE, mesh.tolerance));
  expect(mesh.seams).toHaveLength(seams);
  expect(cracksOf(mesh, CUBE)).toEqual([]);
  expect(uncovered(mesh, points)).toEqual([]);
});

test('no triangle joins the branches of z = 1/s', () => {
  const mesh = preview(graph('1/s'), CUBE);
  expect(farthest(mesh, (x, _, z) => x * z - 1)).toBeLessThanOrEqual(mesh.tolerance);
});

test('a narrow spike is found', () => {
  const mesh = preview(graph('1/(1 + 1000000*((s - 0.3)^2 + (t - 0.7)^2))'), CUBE);
  expect(uncovered(mesh, [[0.3, 0.7, 1]])).toEqual([]);
});

test('the unit of the parameters hardly matters', () => {
  const scaled = preview({ x: 's/1000', y: 't/1000', z: 's*t/1000000' }, CUBE);
  expect(scaled.triangles.length).toBeLessThan(2 * preview(graph('s*t'), CUBE).triangles.length);
});

test('a plane on a wall is kept, and a surface that misses the box is empty', () => {
  expect(areaOf(preview(graph('2'), CUBE))).toBeCloseTo(16, 9);
  expect(preview(graph('3'), CUBE)).toMatchObject({ positions: [], triangles: [], seams: [] });
});

test('progress rises to 1, and throwing cancels', () => {
  const seen = [];
  meshSurface(preset('sphere'), { box: CUBE, onProgress: (done) => seen.push(done) });
  expect(seen).toEqual([...seen].sort((a, b) => a - b));
  expect(seen.some((done) => done > 0 && done < 1) && seen.at(-1)).toBe(1);
  const onProgress = () => {
    throw new Error('cancelled');
  };
  expect(() => meshSurface(preset('sphere'), { box: CUBE, onProgress })).toThrow('cancelled');
});

test.each([
  [graph('sin(s)'), { box: CUBE }, /rational formulas/],
  [{ x: 's + t', y: '(s + t)^2', z: '1' }, { box: CUBE }, /only a curve/],
  [{ x: '1', y: '2', z: '3' }, { box: CUBE }, /only a curve/],
  [graph('s^13*t^12'), { box: CUBE }, /degree/],
  [graph('s +'), { box: CUBE }, /\bz\b/],
  [{ x: 's', y: 't' }, { box: CUBE }, /\bz\b/],
  [null, { box: CUBE }, /surface must be/],
  [graph('s'), undefined, /box must be/],
  [graph('s'), { box: [0, 0, 0, 1, 1, NaN] }, /finite/],
  [graph('s'), { box: [0, 0, 0, 1, 1, 0] }, /no volume/],
  [graph('s'), { box: CUBE, tolerance: 0 }, /greater than 0/],
  [graph('s'), { box: CUBE, tolerance: 1e-12 }, /too fine/],
])('bad input %j, %j is named', (surface, options, message) => {
  expect(() => meshSurface(surface, options)).toThrow(
    expect.objectContaining({ name: 'EquidistError', message: expect.stringMatching(message) }),
  );
});
