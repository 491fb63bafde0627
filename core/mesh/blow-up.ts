// Opens each base point into a ring of edges, one point for each direction of approach. The ring maps to the seam.
import { EquidistError } from '../errors.js';
import type { Vector } from '../numeric/space.js';
import { findBasePoint } from './base-point.js';
import { edgeKey, splitEdge, turnFace } from './chart.js';
import type { Domain, Face } from './chart.js';
import { MAGNITUDE, mix, offsetOf, STRIDE, substitute } from './net.js';
import type { Net } from './net.js';

/** Control points this small beside their terms are the base point's zeros, blurred by rounding. */
const NEGLIGIBLE = 1e-9;
/** A blow-up nearly doubles the degree of the faces round it, and work grows with its cube. */
const MOST_DEGREE = 64;
const MOST_BLOW_UPS = 200;

export function tangledBasePoint(): EquidistError {
  return new EquidistError(
    'unresolved',
    'The formulas come too close to 0/0 somewhere for the surface to be drawn within the tolerance. Try simpler formulas, or a box nearer the size of the surface.',
  );
}

/** How many rows vanish at corner 0. */
function multiplicity({ degree, values }: Net): number {
  for (let row = 0; row < degree; row++)
    for (let at = offsetOf(row, 0); at < offsetOf(row + 1, 0); at += STRIDE)
      for (let c = 0; c < MAGNITUDE; c++)
        if (Math.abs(values[at + c]) > NEGLIGIBLE * values[at + MAGNITUDE]) return row;
  return degree;
}

function insertVertex(domain: Domain, { vertices }: Face, shares: Vector): number {
  const [first, ...others] = [0, 1, 2].filter((corner) => shares[corner] > 0);
  let [vertex, sum] = [vertices[first], shares[first]];
  for (const corner of others) {
    sum += shares[corner];
    vertex = splitEdge(domain, vertex, vertices[corner], shares[corner] / sum);
  }
  return vertex;
}

/** Half of the square of (r, u): r runs out from corner 0, u from corner 1 to corner 2. The net is divided by rᵐ. */
function halfSquare(face: Face, order: number, vertices: Vector, r: Vector, u: Vector): Face {
  const rest = (form: Vector): Vector => [1 - form[0], 1 - form[1], 1 - form[2]];
  const degree = 2 * face.net.degree - order;
  if (order === 0 || degree > MOST_DEGREE) throw tangledBasePoint();
  const net = substitute(face.net, degree, (i, j, k) =>
    j + k < order
      ? null
      : [
          [rest(r), i],
          [r, j + k - order],
          [rest(u), j],
          [u, k],
          [[1, 1, 1], i],
        ],
  );
  const [centre, a, b] = face.corners;
  const chart = (point: Vector): Vector => face.chart(mix(centre, mix(a, b, point[1]), point[0]));
  const corner = (n: number): Vector => [r[n], u[n], 0];
  return { vertices, net, chart, corners: [corner(0), corner(1), corner(2)], depth: 0, passed: false };
}

function blowUp(domain: Domain, centre: number): void {
  const around = new Set(domain.faces.flatMap(({ vertices }) => (vertices.includes(centre) ? vertices : [])));
  around.delete(centre);
  const ends = new Map([...around].map((vertex) => [vertex, domain.vertexCount++]));
  let seam = centre;
  for (const [vertex, end] of ends) {
    const earlier = domain.seams.get(edgeKey(centre, vertex));
    if (earlier !== undefined) domain.seams.set(edgeKey(end, vertex), (seam = earlier));
  }
  domain.faces = domain.faces.flatMap((unturned) => {
    if (!unturned.vertices.includes(centre)) return [unturned];
    const face = turnFace(unturned, unturned.vertices.indexOf(centre));
    const [, a, b] = face.vertices;
    const [endA, endB] = [ends.get(a)!, ends.get(b)!];
    const order = multiplicity(face.net);
    domain.seams.set(edgeKey(endA, endB), seam);
    return [
      halfSquare(face, order, [a, b, endA], [1, 1, 0], [0, 1, 0]),
      halfSquare(face, order, [endB, endA, b], [0, 0, 1], [1, 0, 1]),
    ];
  });
}

/** A base point that lies on the ring of another is blown up in its turn. */
export function resolveBasePoints(domain: Domain, half: Vector, onStep: () => void): void {
  let count = 0;
  for (let face; (face = domain.faces.find(({ passed }) => !passed));) {
    onStep();
    const found = findBasePoint(face.net, half);
    if (!found) face.passed = true;
    else if (++count > MOST_BLOW_UPS) throw tangledBasePoint();
    else blowUp(domain, insertVertex(domain, face, found));
  }
  for (const face of domain.faces) face.passed = false;
}
