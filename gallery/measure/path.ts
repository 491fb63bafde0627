// Path data as Bézier segments and polylines. Like all of measure/, it shares no code with core/.
import svgpath from 'svgpath';
import type { Box, Mark, Point } from './marks.js';

/** Two control points or four. */
export type Segment = Point[];
export interface Subpath {
  segments: Segment[];
  closed: boolean;
}
/** A closed one repeats its first point. */
export type Polyline = Point[];

/** Chords for each cubic: trades time against error, which is 0.04% of a quarter circle's radius. */
const CHORDS = 28;
const DECIMALS = 4;

export const apart = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
export const mix = (a: Point, b: Point, t: number): Point => [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])];

export function subpathsOf(data: string): Subpath[] {
  const subpaths: Subpath[] = [];
  svgpath(data)
    .abs()
    .unarc()
    .unshort()
    .iterate(([command, ...rest], _, x, y) => {
      const [v, from]: [number[], Point] = [rest, [x, y]];
      if (command === 'M') return void subpaths.push({ segments: [], closed: false });
      if (command !== 'Z' && subpaths.at(-1)!.closed) subpaths.push({ segments: [], closed: false });
      const last = subpaths.at(-1)!;
      const point = (i: number): Point => [v[2 * i], v[2 * i + 1]];
      if (command === 'Z') {
        const start = last.segments[0]?.[0] ?? from;
        if (apart(from, start) > 0) last.segments.push([from, start]);
        last.closed = true;
      } else if (command === 'C') last.segments.push([from, point(0), point(1), point(2)]);
      else if (command === 'Q')
        last.segments.push([from, mix(from, point(0), 2 / 3), mix(point(1), point(0), 2 / 3), point(1)]);
      else last.segments.push([from, command === 'H' ? [v[0], y] : command === 'V' ? [x, v[0]] : point(0)]);
    });
  return subpaths.filter(({ segments }) => segments.length > 0);
}

const write = (points: readonly Point[]): string =>
  points.flatMap((point) => point.map((value) => value.toFixed(DECIMALS))).join(' ');

export const pathOf = (subpaths: readonly Subpath[]): string =>
  subpaths
    .flatMap(({ segments, closed }) => [
      `M ${write([segments[0][0]])}`,
      ...segments.map((segment) => `${segment.length === 2 ? 'L' : 'C'} ${write(segment.slice(1))}`),
      ...(closed ? ['Z'] : []),
    ])
    .join(' ');

export const polygon = (points: readonly Point[]): string => `M ${points.map((p) => write([p])).join(' L ')} Z`;

export const rectangle = ([x0, y0, x1, y1]: Box): string => pathOf(subpathsOf(`M${x0} ${y0}H${x1}V${y1}H${x0}Z`));

export const circle = ([x, y]: Point, r: number): string =>
  pathOf(subpathsOf(`M${x - r} ${y}A${r} ${r} 0 0 1 ${x + r} ${y}A${r} ${r} 0 0 1 ${x - r} ${y}Z`));

export const moved = (data: string, x: number, y: number, scale = 1): string =>
  pathOf(subpathsOf(svgpath(data).scale(scale).translate(x, y).toString()));

/** The part of a segment from its start to t, by de Casteljau's construction. */
export function headOf(segment: Segment, t: number): Segment {
  const head = [segment[0]];
  for (let row = segment; row.length > 1; head.push(row[0])) row = row.slice(1).map((p, i) => mix(row[i], p, t));
  return head;
}

export const flatten = ({ segments }: Subpath): Polyline => [
  segments[0][0],
  ...segments.flatMap((segment) =>
    segment.length === 2
      ? [segment[1]]
      : Array.from({ length: CHORDS }, (_, i) => (i + 1 < CHORDS ? headOf(segment, (i + 1) / CHORDS)[3] : segment[3])),
  ),
];

export const linesOf = (marks: readonly Mark[]): Polyline[] =>
  marks.flatMap(({ path }) => subpathsOf(path).map(flatten));

/** With room for strokes. */
export function boundsOf(marks: readonly Mark[]): Box {
  let [x0, y0, x1, y1] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const mark of marks) {
    const r = (mark.stroke?.width ?? 0) / 2;
    for (const [x, y] of linesOf([mark]).flat())
      [x0, y0, x1, y1] = [Math.min(x0, x - r), Math.min(y0, y - r), Math.max(x1, x + r), Math.max(y1, y + r)];
  }
  return [x0, y0, x1, y1];
}
