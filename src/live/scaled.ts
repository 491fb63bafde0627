// Tells a result that was scaled with its sources, as by resizing their frame, from one that was changed by hand.
import { STILL } from '../../protocol/fingerprint.js';
import { compose } from '../../protocol/transform.js';
import { read } from '../memo.js';
import { carry } from './across.js';
import { type LiveRecord, type ResultNode, type Size, piecesOf, readPiece } from './record.js';
import { leadOf, poseIn } from './stamp.js';

/** As a share of a length: a few float32 steps. */
const NOISE = 1e-6;
/** Its multiples never repeat, so no two points weigh the same and no edit cancels another. */
const GOLDEN = 0.618034;

export const sizeOf = (node: SceneNode): Size => [read(node, 'width'), read(node, 'height')];

/** Weighted sums of the x and the y of a vector's points, and their number. Unlike a hash, the sums scale with it. */
export function sumsOf(vector: VectorNode): [x: number, y: number, count: number] {
  const sums = [0, 0];
  let count = 0;
  for (const { data } of read(vector, 'vectorPaths'))
    for (const word of data.split(' ')) {
      const value = parseFloat(word);
      if (!Number.isNaN(value)) sums[count % 2] += value * (1 + ((count++ * GOLDEN) % 1));
    }
  return [sums[0], sums[1], count / 2];
}

const corners = ([[a, c, e], [b, d, f]]: Transform, [width, height]: Size): Size[] => [
  [e, f],
  [e + a * width, f + b * width],
  [e + c * height, f + d * height],
];

/** Whether the result and all its sources are as they were written, but for one scale across and one down. */
export function isScaledTogether(node: ResultNode, record: LiveRecord, sources: readonly SceneNode[]): boolean {
  const vectors = piecesOf(node);
  const pieces = vectors.map(readPiece);
  const layers = [...vectors, ...sources.map(leadOf)];
  const written = [...pieces, ...record.sources];
  if (sources.length === 0 || vectors.length !== record.count || !written.every((each) => each?.size)) return false;
  const then = ([] as Size[]).concat(...written.map((each) => corners(each!.pose, each!.size!)));
  const spaceOf = (layer: SceneNode, i: number): Transform =>
    compose(carry(node, layer, record.sources[i - vectors.length]?.across), read(layer, 'absoluteTransform'));
  const now = ([] as Size[]).concat(
    ...layers.map((layer, i) => corners(poseIn(node, spaceOf(layer, i)), sizeOf(layer))),
  );
  const [[, , x], [, , y]] = read(node, 'absoluteTransform');
  return [0, 1].every((axis) => {
    const far = then.reduce((best, point, i) => (Math.abs(point[axis]) > Math.abs(then[best][axis]) ? i : best), 0);
    const reach = Math.abs(now[far][axis]);
    const scale = then[far][axis] === 0 ? 1 : now[far][axis] / then[far][axis];
    const slack = STILL + NOISE * (reach + Math.abs(x) + Math.abs(y));
    const isScaledCopy = (vector: VectorNode, i: number): boolean => {
      const [{ sums: before, size }, after] = [pieces[i]!, sumsOf(vector)];
      const own = sizeOf(vector)[axis] / (size![axis] || 1);
      const isPlain = read(vector, 'fills') !== figma.mixed && read(vector, 'cornerRadius') !== figma.mixed;
      const off = before ? Math.abs(after[axis] - own * before[axis]) : Infinity;
      return isPlain && after[2] === before?.[2] && off <= STILL + NOISE * reach * after[2];
    };
    return (
      now.every((point, i) => Math.abs(point[axis] - scale * then[i][axis]) <= slack) && vectors.every(isScaledCopy)
    );
  });
}
