import type { MainModule, Paths64 } from 'clipper2-wasm/dist/clipper2z.js';
import { createRequire } from 'node:module';
import { type Engine, TOLERANCE } from '../job.js';

/** Clipper2 works on integers: this many to a pixel. */
const SCALE = 1000;
/** The errors of flattening and of round joins add up, so each gets half of the tolerance. */
const FLATNESS = (SCALE * TOLERANCE) / 2;

/** Contours as x, y, z triples. Curves take equal steps, counted by Wang's formula: far quicker than subdivision. */
function flattenForClipper(pathData: string): number[][] {
  const words = pathData.split(' ');
  const lines: number[][] = [];
  let line: number[] = [];
  let [at, x, y] = [0, 0, 0];
  const next = (): number => Math.round(Number(words[at++]) * SCALE);
  while (at < words.length) {
    const letter = words[at++];
    if (letter === 'M') lines.push((line = []));
    if (letter === 'Z') line.push(line[0], line[1], 0);
    else if (letter === 'M' || letter === 'L') line.push((x = next()), (y = next()), 0);
    else {
      // The curve is p + t (a + t (b + t c)).
      const cubic = letter === 'C';
      const degree = cubic ? 3 : 2;
      const x1 = next();
      const y1 = next();
      const x2 = next();
      const y2 = next();
      const endX = cubic ? next() : x2;
      const endY = cubic ? next() : y2;
      const ax = degree * (x1 - x);
      const ay = degree * (y1 - y);
      const bx = (cubic ? 3 : 1) * (x - 2 * x1 + x2);
      const by = (cubic ? 3 : 1) * (y - 2 * y1 + y2);
      const cx = endX - x - ax - bx;
      const cy = endY - y - ay - by;
      const bend = 2 * Math.sqrt(Math.max(bx * bx + by * by, (bx + 3 * cx) ** 2 + (by + 3 * cy) ** 2));
      const steps = Math.ceil(Math.sqrt(bend / (8 * FLATNESS)));
      for (let i = 1; i < steps; i++) {
        const t = i / steps;
        line.push(Math.round(x + t * (ax + t * (bx + t * cx))), Math.round(y + t * (ay + t * (by + t * cy))), 0);
      }
      line.push((x = endX), (y = endY), 0);
    }
  }
  return lines;
}

export async function loadClipper(): Promise<Engine> {
  const clipper: MainModule = await createRequire(import.meta.url)('clipper2-wasm')();
  const { FillRule, JoinType, EndType } = clipper;

  // Points cross into and out of WebAssembly a contour at a time, as doubles: no call and no BigInt for each point.
  function read(pathData: string): Paths64 {
    const [paths, path] = [new clipper.PathsD(), new clipper.PathD()];
    for (const line of flattenForClipper(pathData)) {
      path.assign(new Float64Array(line));
      paths.push_back(path);
    }
    const integers = clipper.PathsDToPaths64(paths);
    path.delete();
    paths.delete();
    return integers;
  }

  function write(integers: Paths64): string {
    const paths = clipper.Paths64ToPathsD(integers);
    let data = '';
    for (let index = 0, size = paths.size(); index < size; index++) {
      const path = paths.get(index);
      const values = path.view();
      for (let at = 0; at < values.length; at += 3)
        data += `${at === 0 ? 'M' : 'L'}${values[at] / SCALE} ${values[at + 1] / SCALE}`;
      data += 'Z';
      path.delete();
    }
    paths.delete();
    return data;
  }

  return {
    name: 'Clipper2',
    run({ operation, pathData, distance }) {
      const source = read(pathData);
      // Its offset asks for polygons that do not overlap.
      const united = operation === 'offset' ? clipper.UnionSelf64(source, FillRule.NonZero) : undefined;
      const end = united ? EndType.Polygon : EndType.Round;
      const result = clipper.InflatePaths64(united ?? source, distance * SCALE, JoinType.Round, end, 2, FLATNESS);
      const data = write(result);
      for (const paths of [source, united, result]) paths?.delete();
      return data;
    },
  };
}
