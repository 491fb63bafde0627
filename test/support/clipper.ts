// References for miter and bevel joins and for caps, on polygons, by Clipper2.
import { createRequire } from 'node:module';
import { polygon } from './paths.js';

const clipper = await createRequire(import.meta.url)('clipper2-wasm')();
/** Clipper2 works on integers. This leaves its rounding far below any tolerance in the tests. */
const SCALE = 1e6;

type Polygon = number[][];

function toPaths(polygons: Polygon[]) {
  const paths = new clipper.Paths64();
  for (const points of polygons)
    paths.push_back(clipper.MakePath64(points.flat().map((value) => BigInt(Math.round(value * SCALE)))));
  return paths;
}

function toPathData(paths: any): string {
  const list = (vector: any) => Array.from({ length: vector.size() }, (_, i) => vector.get(i));
  return list(paths)
    .map((path) => polygon(list(path).map(({ x, y }) => [Number(x) / SCALE, Number(y) / SCALE])))
    .join(' ');
}

/** Clipper2's own offset, with no limit on miters: over a limit it squares them off, where SVG bevels. */
export function inflate(
  points: Polygon,
  distance: number,
  join: 'Miter' | 'Round',
  end: 'Polygon' | 'Butt' | 'Square',
) {
  const [joinType, endType] = [clipper.JoinType[join], clipper.EndType[end]];
  return toPathData(clipper.InflatePaths64(toPaths([points]), distance * SCALE, joinType, endType, 1e4, SCALE / 1e3));
}

interface Style {
  join: 'miter' | 'bevel';
  miterLimit: number;
  cap?: 'butt' | 'square';
}

/** The definition: each side swept along its normal, and a polygon at each corner and end. All turn the same way. */
function strokePieces(points: Polygon, closed: boolean, r: number, { join, miterLimit, cap }: Style): Polygon[] {
  const step = ([x, y]: number[], [dx, dy]: number[], ahead: number, left: number) => [
    x + ahead * dx - left * dy,
    y + ahead * dy + left * dx,
  ];
  const sides = (closed ? points : points.slice(0, -1)).map((a, i) => {
    const b = points[(i + 1) % points.length];
    return { a, b, along: b.map((value, k) => (value - a[k]) / Math.hypot(b[0] - a[0], b[1] - a[1])) };
  });
  return sides.flatMap(({ a, b, along }, i) => {
    const [first, last] = [0, sides.length - 1].map((end) => !closed && i === end);
    const [back, on] = [first, last].map((end) => (end && cap === 'square' ? r : 0));
    const sweep = [step(a, along, -back, -r), step(b, along, on, -r), step(b, along, on, r), step(a, along, -back, r)];
    if (last) return [sweep];
    const next = sides[(i + 1) % sides.length].along;
    const turn = Math.atan2(along[0] * next[1] - along[1] * next[0], along[0] * next[0] + along[1] * next[1]);
    const outside = turn > 0 ? -r : r;
    const mitered = join === 'miter' && miterLimit * Math.cos(turn / 2) >= 1;
    const tip = mitered ? [step(b, along, r * Math.abs(Math.tan(turn / 2)), outside)] : [];
    const corner = [b, step(b, along, 0, outside), ...tip, step(b, next, 0, outside)];
    return [sweep, turn > 0 ? corner : corner.reverse()];
  });
}

export function referenceOutline(points: Polygon, closed: boolean, distance: number, style: Style): string {
  return toPathData(
    clipper.UnionSelf64(toPaths(strokePieces(points, closed, distance, style)), clipper.FillRule.NonZero),
  );
}

/** For a polygon that does not cross itself. */
export function referenceOffset(points: Polygon, distance: number, style: Style): string {
  const band = toPaths(strokePieces(points, true, Math.abs(distance), style));
  const { NonZero } = clipper.FillRule;
  const fill = clipper.UnionSelf64(toPaths([points]), NonZero);
  return toPathData(clipper[distance > 0 ? 'Union64' : 'Difference64'](fill, band, NonZero));
}
