// One scene for each kind of surface enclosure, for the panel's preview.
import { valueAt } from '../../core/numeric/bernstein.js';
import {
  type Grid,
  type TriangleMesh,
  type Vector,
  along,
  cross,
  frameAlong,
  gridMesh,
} from '../../core/numeric/space.js';
import { minus, tabulate, transpose, unit } from '../../core/numeric/space.js';
import { type Patch, midPatch, patchPoint } from '../../core/patch/patch.js';
import { patchSheets } from '../../core/patch/sheets.js';
import { fitSpaceChannel } from '../../core/patch/space-channel.js';
import { fitSupportSurface, supportHeight } from '../../core/patch/support-surface.js';

interface EnclosureScene {
  meshes: { name: string; mesh: TriangleMesh; color: string; opacity?: number }[];
  /** Each is one polyline, as x, y, z, x, y, z … */
  lines: { name: string; points: number[]; color: string }[];
}

interface EnclosureExample {
  id: string;
  name: string;
  /** [x0, y0, z0, x1, y1, z1], with z up. */
  box: [number, number, number, number, number, number];
  /** `pieces` is from 1 to 16. An example that needs another number says in its summary what it used. */
  build(pieces: number): { scene: EnclosureScene; summary: string };
}

const [BLUE, ORANGE, GREEN, GREY, INK] = ['#4c8dff', '#ff9f43', '#35b779', '#9aa3b2', '#1f2937'];
/** Samples each way of a smooth surface, and along a piece of a curve: smooth to the eye, and quick to orbit. */
const SAMPLES = 24;
/** More would keep the preview waiting for seconds. */
const QUICK_SUPPORT_PIECES = 8;
const TUBE_SIDES = 12;
const TUBE_RADIUS = 0.2;

/** Heights, spread evenly over [−1, 1]². */
const overSquare = (heights: Grid<number>): Vector[][] =>
  heights.map((row, i) => row.map((z, j) => [(2 * i) / (heights.length - 1) - 1, (2 * j) / (row.length - 1) - 1, z]));

const WAVE: Patch = overSquare([
  [-0.3, 0.2, 0.2, -0.3],
  [0.1, 1.1, 0.7, 0.3],
  [-0.1, 0.2, -0.6, -0.4],
  [-0.4, 0, -0.1, 0.2],
]);

const BARRIER = [
  [0, 0, 0.1, 0, 0, 0, 0],
  [0, 0.2, 0.7, 0.2, 0, 0.1, 0],
  [0, 0.1, 0.3, 0.1, 0, 0.4, 0.1],
  [0, 0, 0, 0, 0, 0.4, 0.1],
  [0.1, 0.3, 0.1, 0, 0, 0.1, 0],
  [0.1, 0.5, 0.2, 0, 0.2, 0, 0],
  [0, 0.1, 0, 0, 0, 0, 0],
];

/** Ten edges that climb round one and a half turns. */
const COIL = tabulate(11, (k) => [
  0.85 * Math.cos(0.3 * Math.PI * k),
  0.85 * Math.sin(0.3 * Math.PI * k),
  0.16 * k - 0.8,
]);

const figure = (value: number): string => value.toPrecision(2);

function sampled<T>(at: (s: number, t: number) => T): T[][] {
  return tabulate(SAMPLES + 1, (i) => tabulate(SAMPLES + 1, (j) => at(i / SAMPLES, j / SAMPLES)));
}

function gridLines(name: string, points: Grid<Vector>, color: string): EnclosureScene['lines'] {
  return [...points, ...transpose(points)].map((line) => ({ name, points: line.flat(), color }));
}

function meshLines(name: string, { positions }: TriangleMesh, pieces: number, color: string): EnclosureScene['lines'] {
  const vertex = (k: number): Vector => positions.slice(3 * k, 3 * k + 3);
  const points = tabulate(pieces + 1, (i) => tabulate(pieces + 1, (j) => vertex(i * (pieces + 1) + j)));
  return gridLines(name, points, color);
}

/** A ring round each vertex, each turned as little as possible from the last. */
function tubeMesh(path: readonly Vector[], radius: number): TriangleMesh {
  let normal: Vector = frameAlong(minus(path[1], path[0]))[1];
  return gridMesh(
    path.map((point, k) => {
      const tangent = unit(minus(path[k + 1] ?? point, path[k - 1] ?? point));
      const binormal = unit(cross(tangent, normal));
      normal = cross(binormal, tangent);
      const angles = tabulate(TUBE_SIDES + 1, (side) => (2 * Math.PI * side) / TUBE_SIDES);
      return angles.map((a) => along(along(point, radius * Math.cos(a), normal), radius * Math.sin(a), binormal));
    }),
  );
}

const waveMesh = (): TriangleMesh => gridMesh(sampled((s, t) => patchPoint(WAVE, s, t)));

export const ENCLOSURE_EXAMPLES: readonly EnclosureExample[] = [
  {
    id: 'sheets',
    name: 'Patch between its sheets',
    box: [-1.2, -1.2, -1, 1.2, 1.2, 1],
    build(asked) {
      const pieces = Math.max(2, asked);
      const { upper, lower, width } = patchSheets(WAVE, pieces);
      const meshes = [
        { name: 'Lower sheet', mesh: lower, color: GREEN, opacity: 0.45 },
        { name: 'Patch', mesh: waveMesh(), color: ORANGE },
        { name: 'Upper sheet', mesh: upper, color: BLUE, opacity: 0.35 },
      ];
      const lines = [
        ...meshLines('Upper edges', upper, pieces, INK),
        ...meshLines('Lower edges', lower, pieces, GREEN),
      ];
      const summary = `Sheets of ${pieces} × ${pieces} pieces, at most ${figure(width)} apart, round a patch 2 across.`;
      return { scene: { meshes, lines }, summary };
    },
  },
  {
    id: 'mid-patch',
    name: 'Mid-patch',
    box: [-1.2, -1.2, -1, 1.2, 1.2, 1],
    build(pieces) {
      const { mesh, error } = midPatch(WAVE, pieces);
      const points = sampled((s, t) => patchPoint(WAVE, s, t));
      const edges = [points, transpose(points)].flatMap((rows) => [rows[0], rows[SAMPLES]]);
      const lines = [
        ...meshLines('Mid-patch edges', mesh, pieces, INK),
        ...edges.map((edge) => ({ name: 'Patch edges', points: edge.flat(), color: ORANGE })),
      ];
      const summary = `${2 * pieces * pieces} triangles within ${figure(error)} of a patch 2 across.`;
      return { scene: { meshes: [{ name: 'Mid-patch', mesh, color: BLUE }], lines }, summary };
    },
  },
  {
    id: 'support',
    name: 'Surface over a barrier',
    box: [-1.1, -1.1, -0.3, 1.1, 1.1, 1],
    build(asked) {
      const pieces = Math.min(QUICK_SUPPORT_PIECES, asked);
      const surface = fitSupportSurface(BARRIER, { pieces });
      const barrier = overSquare(BARRIER);
      // Bilinear cells are curved, and two triangles each could show through the surface.
      const cells = barrier.length - 1;
      const smooth = sampled((s, t) => {
        const [i, j] = [s, t].map((u) => Math.min(cells - 1, Math.floor(u * cells)));
        const cell = barrier.slice(i, i + 2).map((row) => row.slice(j, j + 2));
        return patchPoint(cell, s * cells - i, t * cells - j);
      });
      const top = gridMesh(overSquare(sampled((s, t) => supportHeight(surface, s, t))));
      const meshes = [
        { name: 'Barrier', mesh: gridMesh(smooth), color: ORANGE },
        { name: 'Support', mesh: top, color: BLUE, opacity: 0.4 },
      ];
      const summary = `${pieces} × ${pieces} bicubic pieces, on average ${figure(surface.meanGap)} above the barrier.`;
      return { scene: { meshes, lines: gridLines('Barrier edges', barrier, INK) }, summary };
    },
  },
  {
    id: 'space-channel',
    name: 'Curve in a tube',
    box: [-1.1, -1.1, -1.1, 1.1, 1.1, 1.1],
    build(asked) {
      const { pieces } = fitSpaceChannel(COIL, { radius: TUBE_RADIUS, degree: 4, pieces: Math.max(4, asked) });
      const points = pieces.flatMap((piece, k) =>
        tabulate(SAMPLES + 1, (j) => transpose(piece).map((c) => valueAt(c, j / SAMPLES))).slice(k ? 1 : 0),
      );
      const meshes = [{ name: 'Tube', mesh: tubeMesh(COIL, TUBE_RADIUS), color: BLUE, opacity: 0.25 }];
      const lines = [
        { name: 'Polyline', points: COIL.flat(), color: GREY },
        { name: 'Curve', points: points.flat(), color: INK },
      ];
      return {
        scene: { meshes, lines },
        summary: `${pieces.length} pieces of degree 4, within ${TUBE_RADIUS} of the polyline.`,
      };
    },
  },
];
