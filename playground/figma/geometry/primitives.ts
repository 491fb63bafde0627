// Arcs, polygons and corner radii.
import { cross, dot, length, minus, plus, unit, type Point } from './matrix.js';
import type { Vertex } from './network.js';
import type { Contour, Curve } from './path.js';

/** Cubics of at most a quarter turn, from `from` round `centre`. */
export function arc(centre: Point, from: Point, sweep: number): Curve[] {
  const count = Math.max(1, Math.ceil(Math.abs(sweep) / (Math.PI / 2) - 1e-9));
  const handle = (4 / 3) * Math.tan(sweep / count / 4);
  const { x, y } = minus(from, centre);
  const tidy = (value: number): number => (Math.abs(value) < 1e-12 ? 0 : value);
  const spoke = (i: number, extra = 0): Point => {
    const angle = (sweep * i) / count + extra;
    const [cos, sin] = [tidy(Math.cos(angle)), tidy(Math.sin(angle))];
    return { x: x * cos - y * sin, y: x * sin + y * cos };
  };
  return Array.from({ length: count }, (_, i) => {
    const [a, b] = [plus(centre, spoke(i)), plus(centre, spoke(i + 1))];
    return [a, plus(a, spoke(i, Math.PI / 2), handle), plus(b, spoke(i + 1, Math.PI / 2), -handle), b];
  });
}

export const polygonContour = (points: Point[]): Contour => ({
  curves: points.map((point, i) => [point, points[(i + 1) % points.length]]),
  closed: true,
});

/** Rounds the corners between two lines. A vertex's own radius overrides the layer's. */
export function roundCorners({ curves, closed }: Contour, layerRadius: number): Contour {
  const fillets = curves.map((after, i): Curve[] | undefined => {
    const before = curves.at(i - 1)!;
    const corner: Vertex = after[0];
    const radius = corner.cornerRadius ?? layerRadius;
    if (!radius || (i === 0 && !closed) || before.length > 2 || after.length > 2) return undefined;
    const [back, ahead] = [minus(corner, before[0]), minus(after[1], corner)];
    const turn = Math.atan2(cross(back, ahead), dot(back, ahead));
    const slope = Math.tan(Math.abs(turn) / 2);
    if (slope < 1e-6 || slope > 1e6) return undefined;
    // Two corners share a side, but a side that ends an open path belongs to one.
    const share = (isEnd: boolean): number => (isEnd && !closed ? 1 : 0.5);
    const cut = Math.min(radius * slope, length(back) * share(i === 1), length(ahead) * share(i === curves.length - 1));
    const along = unit(back);
    const from = plus(corner, along, -cut);
    return arc(plus(from, { x: -along.y, y: along.x }, (Math.sign(turn) * cut) / slope), from, turn);
  });
  const rounded = curves.flatMap((curve, i) => {
    if (curve.length > 2) return [curve];
    const next = fillets[(i + 1) % curves.length];
    const line = [fillets[i]?.at(-1)![3] ?? curve[0], next?.[0][0] ?? curve[1]];
    return [...(next && length(minus(line[0], line[1])) < 1e-9 ? [] : [line]), ...(next ?? [])];
  });
  return { curves: rounded, closed };
}
