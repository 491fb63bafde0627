// Path data as Figma takes it and gives it back.
import { apply, boxAround, float32, minus, plus, same, type Box, type Matrix, type Point } from './matrix.js';

/** Two points for a line, four for a cubic. */
export type Curve = Point[];

export interface Contour {
  curves: Curve[];
  closed: boolean;
}

export interface PathEntry {
  windingRule: 'NONZERO' | 'EVENODD' | 'NONE';
  data: string;
}

const ARGUMENT_COUNTS = new Map(Object.entries({ M: 2, L: 2, Q: 4, C: 6, Z: 0 }));

/** What a plugin may write: absolute M, L, Q, C and Z, each one written out, between single spaces. */
export function readWrittenPath(data: string): Contour[] {
  return readTokens(data === '' ? [] : data.split(' '));
}

/** What Figma returns, which has fewer spaces. */
export function readPath(data: string): Contour[] {
  return readTokens(data.match(/[a-df-z]|[-+]?[\d.]+(e[-+]?\d+)?/gi) ?? []);
}

function readTokens(tokens: string[]): Contour[] {
  const refuse = (reason: string): never => {
    throw new Error(`Failed to convert path. ${reason}`);
  };
  const readNumber = (token = ''): number =>
    /^-?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/.test(token) && Number.isFinite(float32(Number(token)))
      ? Number(token)
      : refuse(`Invalid number "${token}"`);
  const contours: Contour[] = [];
  let start: Point | undefined;
  let pen: Point = { x: 0, y: 0 };
  for (let i = 0; i < tokens.length;) {
    const command = tokens[i++];
    const count = ARGUMENT_COUNTS.get(command) ?? refuse(`Invalid command "${command}"`);
    const points: Point[] = [];
    while (points.length < count / 2) points.push({ x: readNumber(tokens[i++]), y: readNumber(tokens[i++]) });
    if (command === 'M') start = pen = points[0];
    if (!start) return refuse('A path starts with M');
    if (command === 'M' || contours.at(-1)!.closed) contours.push({ curves: [], closed: false });
    const contour = contours.at(-1)!;
    if (command === 'Z') {
      if (!same(pen, start)) contour.curves.push([pen, start]);
      contour.closed = true;
      pen = start;
    } else if (command !== 'M') {
      const end = points.at(-1)!;
      const raised = (from: Point): Point => plus(from, minus(points[0], from), 2 / 3);
      contour.curves.push(command === 'Q' ? [pen, raised(pen), raised(end), end] : [pen, ...points]);
      pen = end;
    }
  }
  return contours.filter((contour) => contour.curves.length > 0);
}

function words(contours: Contour[], digits: (value: number) => number): [string, number[]][] {
  const numbers = (points: Point[]): number[] => points.flatMap(({ x, y }) => [digits(x), digits(y)]);
  return contours.flatMap(({ curves, closed }): [string, number[]][] => [
    ['M', numbers([curves[0][0]])],
    ...curves.map((curve): [string, number[]] => [curve.length === 2 ? 'L' : 'C', numbers(curve.slice(1))]),
    ...(closed ? [['Z', []] as [string, number[]]] : []),
  ]);
}

/** The form of `vectorPaths`: float32, spaced. */
export const writePath = (contours: Contour[]): string => words(contours, float32).flat(2).join(' ');

/** The form of `fillGeometry` and `strokeGeometry`: six significant digits, no space beside a command. */
export function writeGeometry(contours: Contour[]): string {
  const text = (value: number): string =>
    value !== 0 && Math.abs(value) < 1e-4 ? value.toExponential().replace(/e-(\d)$/, 'e-0$1') : String(value);
  return words(contours, (value) => (Math.abs(value) < 1e-12 ? 0 : Number(float32(value).toPrecision(6))))
    .map(([command, numbers]) => command + numbers.map(text).join(' '))
    .join('');
}

export function transformContours(contours: Contour[], matrix: Matrix): Contour[] {
  return contours.map(({ curves, closed }) => ({
    curves: curves.map((curve) => curve.map((point) => apply(matrix, point))),
    closed,
  }));
}

export function split(curve: Curve, t: number): [Curve, Curve] {
  const [before, after]: Curve[] = [[], []];
  for (let row = curve; row.length > 0; row = row.slice(1).map((p, i) => plus(row[i], minus(p, row[i]), t))) {
    before.push(row[0]);
    after.unshift(row.at(-1)!);
  }
  return [before, after];
}

export const pointAt = (curve: Curve, t: number): Point => split(curve, t)[1][0];

function extremes(curve: Curve): Point[] {
  if (curve.length === 2) return curve;
  const turns = (['x', 'y'] as const).flatMap((axis) => {
    const [p, q, r] = [0, 1, 2].map((i) => curve[i + 1][axis] - curve[i][axis]);
    const [a, b] = [p - 2 * q + r, 2 * (q - p)];
    const half = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * p)) / 2;
    return [half / a, p / half];
  });
  return [curve[0], curve[3], ...turns.filter((t) => t > 0 && t < 1).map((t) => pointAt(curve, t))];
}

export const tightBounds = (contours: Contour[]): Box =>
  boxAround(contours.flatMap(({ curves }) => curves.flatMap(extremes)));
