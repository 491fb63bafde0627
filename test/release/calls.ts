// One call of each function of the library, for pinning the fields of its result.
const SQUARE = 'M 0 0 H 40 V 40 H 0 Z';
const BONE = 'M 0 0 H 20 V 8 H 40 V 0 H 60 V 20 H 40 V 12 H 20 V 20 H 0 Z';
const ARCH = 'M 0 0 C 10 30 30 30 40 0';
const BOUNDS = [-20, -20, 120, 60];
const net = (entry) => [0, 1, 2, 3].map((i) => [0, 1, 2, 3].map((j) => entry(i, j)));
const hill = (i, j) => (i % 3) * (j % 3);
const PATCH = net((i, j) => [i, j, hill(i, j)]);

export const CALLS = {
  bezier: [
    [
      [0, 0],
      [1, 1],
      [2, 0],
    ],
    [1, 2, 1],
  ],
  bisector: [SQUARE, { x: 80, y: 20 }, { bounds: BOUNDS }],
  bisectorBoxes: [SQUARE, { x: 80, y: 20 }, { bounds: BOUNDS, size: 8 }],
  combine: ['subtract', [SQUARE, BONE]],
  curve: [{ x: 't', y: 't^2' }, { range: [0, 1] }],
  distance: [SQUARE, { x: 50, y: 10 }],
  embolden: [SQUARE, 4],
  fillet: [SQUARE, 4],
  fitBarrier: [SQUARE, { side: 'outside' }],
  fitChannel: ['M 0 0 L 50 10 L 100 0', 'M 0 20 L 50 30 L 100 20'],
  fitSpaceChannel: [
    [
      [0, 0, 0],
      [9, 0, 0],
      [9, 9, 3],
    ],
    { radius: 2 },
  ],
  fitSupportSurface: [net(hill)],
  intersect: ['M 0 0 H 40 V 40 M 20 20.1 H 30', 'M 10 0 H 20 V 20 H 50', { gap: 1 }],
  medialAxis: [BONE],
  meshSurface: [
    { x: 's', y: 't', z: 's*t' },
    { box: [-1, -1, -1, 1, 1, 1], tolerance: 0.2 },
  ],
  midPatch: [PATCH, 2],
  offset: [SQUARE, 4],
  offsetBoxes: [SQUARE, 4, { size: 8 }],
  outline: [ARCH, 4],
  parallel: [ARCH, 4],
  patchSheets: [PATCH, 2],
  plotCurve: [{ x: 't', y: 't^2' }, { range: [0, 1] }],
  polygon: [ARCH, { width: 1 }],
  roundCorners: [SQUARE, 4],
  selfIntersections: ['M 0 0 L 10 10 L 10 0 L 0 10'],
  shape: [SQUARE],
  simplify: [SQUARE, 1],
  slefe: [[0, 2, -1, 1], 3],
  sleve: [ARCH, { width: 1 }],
  smoothWithin: [SQUARE, 4],
  stripTree: [ARCH],
  tensorSlefe: [net(hill), 2],
  traceImage: [{ width: 8, height: 4, data: new Uint8Array(128).fill(255) }],
  territories: [[SQUARE, { x: 80, y: 20 }], { bounds: BOUNDS }],
};

/** Each path into a value with the type at its end, such as "points[].x: number". */
export function fieldsOf(value, path = '', depth = 0): string[] {
  if (typeof value !== 'object' || value === null) return [`${path}: ${value === null ? 'null' : typeof value}`];
  if (depth > 5) return [];
  if (Array.isArray(value) || ArrayBuffer.isView(value))
    return [...new Set(Array.from(value as any).flatMap((item) => fieldsOf(item, `${path}[]`, depth + 1)))];
  return Object.keys(value).flatMap((key) => fieldsOf(value[key], path ? `${path}.${key}` : key, depth + 1));
}
