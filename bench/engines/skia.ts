import type { CanvasKit, Path } from 'canvaskit-wasm';
import { createRequire } from 'node:module';
import { EdgeSet, edgesOf } from '../../test/support/edge-set.js';
import { type PlainShape, flatten } from '../../test/support/flatten.js';
import { type Engine, TOLERANCE } from '../job.js';

/** Skia's stroker aims for a quarter of a unit, divided by this. */
const PRECISION = 0.25 / TOLERANCE;
const CONIC = 3;
/** By Skia's verb number. A conic has a weight after its points. */
const VERBS = [
  { letter: 'M', size: 2 },
  { letter: 'L', size: 2 },
  { letter: 'Q', size: 4 },
  { letter: 'C', size: 5 },
  { letter: 'C', size: 6 },
  { letter: 'Z', size: 0 },
];

/** Skia's own writer turns a conic into many quadratics. Here it becomes one cubic, and so counts as one segment. */
export function writePath(commands: Float32Array): string {
  let [data, x, y] = ['', 0, 0];
  for (let at = 0; at < commands.length;) {
    const verb = commands[at++];
    let values: Float32Array | number[] = commands.subarray(at, (at += VERBS[verb].size));
    if (verb === CONIC) {
      const [cx, cy, ex, ey, weight]: Float32Array | number[] = values;
      const k = (4 * weight) / (3 * (1 + weight));
      values = [x + k * (cx - x), y + k * (cy - y), ex + k * (cx - ex), ey + k * (cy - ey), ex, ey];
    }
    data += VERBS[verb].letter;
    for (const value of values) data += ` ${Math.round(value * 1e3) / 1e3}`;
    [x, y] = [values[values.length - 2], values[values.length - 1]];
  }
  return data;
}

/** Skia's results are meant for the even-odd rule and the oracle asks for both, so holes are turned by nesting. */
function orientByNesting(pathData: string): PlainShape {
  const lines = flatten(pathData, TOLERANCE / 100);
  const rings = lines.map((line) => new EdgeSet(edgesOf([line], true)));
  const contours = lines.map((line, index) => {
    const points = Array.from({ length: line.length / 2 }, (_, i) => line.slice(2 * i, 2 * i + 2));
    const [x, y] = [0, 1].map((k) => (points[0][k] + points[1][k]) / 2);
    const depth = rings.filter((ring, other) => other !== index && ring.winding(x, y) % 2 !== 0).length;
    const area = points.reduce((total, p, i) => total + points.at(i - 1)![0] * p[1] - points.at(i - 1)![1] * p[0], 0);
    if (area > 0 !== (depth % 2 === 0)) points.reverse();
    return { segments: points.slice(1).map((point, i) => ({ points: [...points[i], ...point] })), closed: true };
  });
  return { contours };
}

export const loadKit = (): Promise<CanvasKit> => createRequire(import.meta.url)('canvaskit-wasm')();

export async function loadSkia(): Promise<Engine> {
  const kit = await loadKit();
  return {
    name: 'Skia',
    forOracle: orientByNesting,
    run({ operation, pathData, distance }) {
      const owned: Path[] = [];
      const own = (path: Path | null): Path => {
        if (!path) throw new Error('Skia gave up.');
        owned.push(path);
        return path;
      };
      const style = { join: kit.StrokeJoin.Round, cap: kit.StrokeCap.Round, precision: PRECISION };
      const stroke = (path: Path): Path => own(path.makeStroked({ ...style, width: 2 * Math.abs(distance) }));
      // The typings list makeSimplified, which the package lacks. A union with nothing does the same.
      const simplify = (path: Path): Path => own(kit.Path.MakeFromOp(path, own(new kit.Path()), kit.PathOp.Union));
      try {
        const source = own(kit.Path.MakeFromSVGString(pathData));
        if (operation === 'outline') return writePath(simplify(stroke(source)).toCmds());
        if (distance > 0) return writePath(own(kit.Path.MakeFromOp(source, stroke(source), kit.PathOp.Union)).toCmds());
        // Edges buried where contours overlap must not eat into the fill.
        const united = simplify(source);
        return writePath(own(kit.Path.MakeFromOp(united, stroke(united), kit.PathOp.Difference)).toCmds());
      } finally {
        for (const path of owned) path.delete();
      }
    },
  };
}
