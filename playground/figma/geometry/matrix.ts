// The host shares no code with the product, so that a mistake cannot cancel out between the two.

export interface Point {
  x: number;
  y: number;
}

export interface Box extends Point {
  width: number;
  height: number;
}

/** Figma's layout: [[a, c, e], [b, d, f]]. */
export type Matrix = [[number, number, number], [number, number, number]];

export const translation = (x: number, y: number): Matrix => [
  [1, 0, x],
  [0, 1, y],
];

export const IDENTITY = translation(0, 0);

/** Figma's degrees turn anticlockwise on screen. */
export function placement(x: number, y: number, degrees: number): Matrix {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return [
    [cos, sin, x],
    [-sin, cos, y],
  ];
}

export function apply(m: Matrix, { x, y }: Point): Point {
  return { x: m[0][0] * x + m[0][1] * y + m[0][2], y: m[1][0] * x + m[1][1] * y + m[1][2] };
}

export function multiply(m: Matrix, n: Matrix): Matrix {
  const row = ([a, c, e]: Matrix[0]): Matrix[0] => [
    a * n[0][0] + c * n[1][0],
    a * n[0][1] + c * n[1][1],
    a * n[0][2] + c * n[1][2] + e,
  ];
  return [row(m[0]), row(m[1])];
}

export function invert([[a, c, e], [b, d, f]]: Matrix): Matrix {
  const det = a * d - b * c;
  return [
    [d / det, -c / det, (c * f - d * e) / det],
    [-b / det, a / det, (b * e - a * f) / det],
  ];
}

/** Adding zero turns −0 into 0. */
export const float32 = (value: number): number => Math.fround(value) + 0;

export const roundMatrix = (m: Matrix): Matrix => m.map((row) => row.map(float32)) as Matrix;

export function boxAround(points: Point[]): Box {
  if (points.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export function corners({ x = 0, y = 0, width, height }: Partial<Point> & { width: number; height: number }): Point[] {
  return [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ];
}

export const plus = (a: Point, b: Point, times = 1): Point => ({ x: a.x + b.x * times, y: a.y + b.y * times });
export const minus = (a: Point, b: Point): Point => plus(a, b, -1);
export const length = (a: Point): number => Math.hypot(a.x, a.y);
export const unit = (a: Point): Point => ({ x: a.x / length(a), y: a.y / length(a) });
export const same = (a: Point, b: Point): boolean => a.x === b.x && a.y === b.y;
export const cross = (a: Point, b: Point): number => a.x * b.y - a.y * b.x;
export const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y;
