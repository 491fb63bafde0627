// The projective plane of parameters as triangles that share vertices, each with its own net.
import type { Vector } from '../numeric/space.js';
import { eachIndex, emptyNet, MAGNITUDE, mix, multinomial, offsetOf, splitNet, substitute, turnNet, W } from './net.js';
import type { Net } from './net.js';

export interface Face {
  readonly vertices: Vector;
  readonly net: Net;
  /** The corners in the face's chart, and the chart's map to (s·w, t·w, w). */
  readonly corners: readonly [Vector, Vector, Vector];
  readonly chart: (point: Vector) => Vector;
  readonly depth: number;
  /** Whether the face has passed the test of the current stage. */
  passed: boolean;
}

export interface Domain {
  faces: Face[];
  vertexCount: number;
  /** For each edge on a seam, the base point that it came from. */
  readonly seams: Map<number, number>;
}

/** A net of higher degree hugs its patch more closely: fewer triangles, at more work for each. */
const LEAST_DEGREE = 4;
/** Above any count of vertices. */
const KEY_BASE = 2 ** 24;

export function edgeKey(a: number, b: number): number {
  return a < b ? a * KEY_BASE + b : b * KEY_BASE + a;
}

/** The same face with the given corner first. */
export function turnFace(face: Face, corner: number): Face {
  if (corner === 0) return face;
  const turn = <T>(list: readonly T[]): [T, T, T] => [list[corner], list[(corner + 1) % 3], list[(corner + 2) % 3]];
  return { ...face, net: turnNet(face.net, corner), vertices: turn(face.vertices), corners: turn(face.corners) };
}

/** Puts a vertex on the edge opposite corner 0, and makes it corner 0 of both parts. */
export function splitFace(domain: Domain, face: Face, t: number, vertex: number): [Face, Face] {
  const { vertices: v, corners: c, chart } = face;
  const seam = domain.seams.get(edgeKey(v[1], v[2]));
  if (seam !== undefined) domain.seams.set(edgeKey(v[1], vertex), seam).set(edgeKey(vertex, v[2]), seam);
  const [first, second] = splitNet(face.net, t);
  const middle = mix(c[1], c[2], t);
  const depth = face.depth + 1;
  return [
    { vertices: [vertex, v[0], v[1]], corners: [middle, c[0], c[1]], net: first, chart, depth, passed: false },
    { vertices: [vertex, v[2], v[0]], corners: [middle, c[2], c[0]], net: second, chart, depth, passed: false },
  ];
}

/** Adds a vertex a share t from a to b, in the faces on both sides. */
export function splitEdge(domain: Domain, a: number, b: number, t: number): number {
  const vertex = domain.vertexCount++;
  domain.faces = domain.faces.flatMap((face) => {
    if (!face.vertices.includes(a) || !face.vertices.includes(b)) return [face];
    const opposite = face.vertices.findIndex((other) => other !== a && other !== b);
    const turned = turnFace(face, opposite);
    return splitFace(domain, turned, turned.vertices[1] === a ? t : 1 - t, vertex);
  });
  return vertex;
}

/** Coefficients [i][j] of sⁱtʲ for X, Y, Z and W. */
export type Polynomials = readonly (readonly (readonly number[])[])[];

export function totalDegree(polynomials: Polynomials): number {
  return Math.max(0, ...polynomials.flatMap((p) => p.flatMap((row, i) => row.map((c, j) => (c === 0 ? 0 : i + j)))));
}

/** Powers of two for s and t that even out the terms, so that the part in the box is not squeezed into a chart's rim. */
function parameterUnits({ degree, values }: Net): number[] {
  const terms: number[][] = [];
  eachIndex(degree, (j, k, at) => {
    const size = values[at + MAGNITUDE] * multinomial(degree, j, k);
    if (size > 0) terms.push([j, k, Math.log2(size)]);
  });
  const mean = (of: (term: number[]) => number): number =>
    terms.reduce((sum, term) => sum + of(term), 0) / terms.length;
  const moment = (a: number, b: number): number => mean((v) => v[a] * v[b]) - mean((v) => v[a]) * mean((v) => v[b]);
  const determinant = moment(0, 0) * moment(1, 1) - moment(0, 1) ** 2;
  return [0, 1].map((n) => {
    const slope = (moment(n, 2) * moment(1 - n, 1 - n) - moment(1 - n, 2) * moment(0, 1)) / determinant;
    return Number.isFinite(slope) ? 2 ** -Math.trunc(slope) : 1;
  });
}

/** One quadrant, with corners at the origin and at infinity in s and t, of the surface (P − centre) / scale. */
function quadrantNet(polynomials: Polynomials, centre: Vector, scale: number, unitS: number, unitT: number): Net {
  const net = emptyNet(totalDegree(polynomials));
  const largest = Math.max(...polynomials[W].flat().map(Math.abs));
  for (let j = 0; j <= net.degree; j++)
    for (let k = 0; j + k <= net.degree; k++) {
      const factor = (unitS ** j * unitT ** k) / multinomial(net.degree, j, k);
      const point = polynomials.map((p) => (factor * (p[j]?.[k] ?? 0)) / largest);
      const at = offsetOf(j, k);
      net.values[at + W] = point[W];
      net.values[at + MAGNITUDE] = Math.abs(point[W]);
      centre.forEach((shift, axis) => {
        net.values[at + axis] = (point[axis] - shift * point[W]) / scale;
        net.values[at + MAGNITUDE] += (Math.abs(point[axis]) + Math.abs(shift * point[W])) / scale;
      });
    }
  return net;
}

/** The four charts, each cut in four so that two vertices name one edge. Opposite points at infinity are one vertex. */
export function projectiveDomain(polynomials: Polynomials, centre: Vector, scale: number): Domain {
  const [o, s, t]: Vector[] = [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ];
  const [os, st, ot] = [mix(o, s, 0.5), mix(s, t, 0.5), mix(o, t, 0.5)];
  const quarters: Face['corners'][] = [
    [o, os, ot],
    [os, s, st],
    [ot, st, t],
    [st, ot, os],
  ];
  const names = new Map<string, number>();
  const vertexAt = (point: Vector): number => {
    const sign = Math.sign(point[2] || point[0] || point[1]);
    const name = point.map((value) => sign * value).join();
    if (!names.has(name)) names.set(name, names.size);
    return names.get(name)!;
  };
  const units = parameterUnits(quadrantNet(polynomials, centre, scale, 1, 1));
  const faces = [0, 1, 2, 3].flatMap((quadrant) => {
    const [unitS, unitT] = units.map((size, n) => ((quadrant >> n) & 1 ? -size : size));
    const whole = quadrantNet(polynomials, centre, scale, unitS, unitT);
    const degree = Math.max(LEAST_DEGREE, whole.degree);
    const chart = (point: Vector): Vector => [unitS * point[1], unitT * point[2], point[0]];
    return quarters.map((corners): Face => {
      const [a, b, c] = corners;
      const net = substitute(whole, degree, (...powers) => [
        ...powers.map((power, n) => [[a[n], b[n], c[n]], power] as const),
        [[1, 1, 1], degree - whole.degree],
      ]);
      const vertices: Vector = [vertexAt(chart(a)), vertexAt(chart(b)), vertexAt(chart(c))];
      return { vertices, corners, net, chart, depth: 0, passed: false };
    });
  });
  return { faces, vertexCount: names.size, seams: new Map() };
}
