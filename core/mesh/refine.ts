// Newest-vertex bisection, until each face is proven flat and free of poles, or proven outside the box.
import { EquidistError } from '../errors.js';
import type { Vector } from '../numeric/space.js';
import { tangledBasePoint } from './blow-up.js';
import { edgeKey, splitFace } from './chart.js';
import type { Domain, Face } from './chart.js';
import { W } from './net.js';
import { isFlat, isOutside, signOf } from './pole.js';

const MAX_TRIANGLES = 400_000;
/** Numbers in all nets, 480 MB of them. At high degrees this limit comes first. */
const MOST_NUMBERS = 60_000_000;
/** Two cuts halve a face, so this is near the spacing of doubles. */
const DEEPEST = 90;
const FACES_A_REPORT = 2048;

export interface Goal {
  readonly half: Vector;
  readonly tolerance: number;
  /** Told the number of faces made so far. */
  readonly onStep: (faces: number) => void;
}

export function refine(domain: Domain, { half, tolerance, onStep }: Goal): void {
  const middles = new Map<number, number>();
  const hangs = ({ vertices: [a, b, c] }: Face): boolean =>
    middles.has(edgeKey(a, b)) || middles.has(edgeKey(b, c)) || middles.has(edgeKey(c, a));
  for (let cuts = 0, before = -1; cuts > before;) {
    before = cuts;
    const stack = domain.faces;
    domain.faces = [];
    let numbers = 0;
    for (let face; (face = stack.pop());) {
      const { net, vertices } = face;
      if (!face.passed && isOutside(net, half)) continue;
      if (!hangs(face) && (face.passed ||= signOf(net, W) !== 0 && isFlat(net, tolerance))) {
        numbers += net.values.length;
        if (domain.faces.push(face) > MAX_TRIANGLES || numbers > MOST_NUMBERS) throw tooManyTriangles();
        continue;
      }
      if (face.depth >= DEEPEST) throw tangledBasePoint();
      if (++cuts > 4 * MAX_TRIANGLES) throw tooManyTriangles();
      if (cuts % FACES_A_REPORT === 0) onStep(domain.vertexCount);
      const key = edgeKey(vertices[1], vertices[2]);
      if (!middles.has(key)) middles.set(key, domain.vertexCount++);
      stack.push(...splitFace(domain, face, 0.5, middles.get(key)!));
    }
  }
}

function tooManyTriangles(): EquidistError {
  return new EquidistError(
    'too-large',
    'The surface needs too many triangles at this tolerance. Use a larger tolerance or a smaller box.',
  );
}
