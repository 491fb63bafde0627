// Cuts arcs to a rectangle, and closes regions along its edge.
import { Arc } from '../fit/arc.js';
import type { Bounds, Point } from '../numeric/plane.js';
import { type Quadratic, through, wherePositive } from '../numeric/quadratic.js';
import type { Chain } from '../spatial/stitch.js';

/** The parts of an arc inside the bounds. */
export function clipArc(arc: Arc, [x0, y0, x1, y1]: Readonly<Bounds>): Arc[] {
  const along = (height: (u: number) => number): Quadratic => {
    const [start, middle, end] = [0, arc.span / 2, arc.span].map((u) => height(u) * (1 + (arc.k * u) ** 2 / 4));
    return through(start, middle, end);
  };
  const sides = [
    (u: number) => arc.xAt(u) - x0,
    (u: number) => arc.yAt(u) - y0,
    (u: number) => x1 - arc.xAt(u),
    (u: number) => y1 - arc.yAt(u),
  ];
  const shares = sides.reduce<readonly number[]>((inside, height) => wherePositive(inside, along(height)), [0, 1]);
  const parts: Arc[] = [];
  for (let i = 0; i < shares.length; i += 2) parts.push(arc.part(shares[i] * arc.span, shares[i + 1] * arc.span));
  return parts;
}

function cornersOf([x0, y0, x1, y1]: Readonly<Bounds>): Point[] {
  return [
    { x: x0, y: y0 },
    { x: x1, y: y0 },
    { x: x1, y: y1 },
    { x: x0, y: y1 },
  ];
}

/** The nearest place on the edge, from 0 to 4 with the inside on the left, and how far off it is. */
export function onEdge(x: number, y: number, [x0, y0, x1, y1]: Readonly<Bounds>): { place: number; off: number } {
  const offs = [y - y0, x1 - x, y1 - y, x - x0].map(Math.abs);
  const side = offs.indexOf(Math.min(...offs));
  const [across, down] = [(x - x0) / (x1 - x0), (y - y0) / (y1 - y0)];
  return { place: side + [across, down, 1 - across, 1 - down][side], off: offs[side] };
}

export function edgeLoop(bounds: Readonly<Bounds>): Arc[] {
  return cornersOf(bounds).map(({ x, y }, i, all) => Arc.line(x, y, all[(i + 1) % 4].x, all[(i + 1) % 4].y));
}

/** Loops from chains that run from edge to edge with a region on their left. */
export function closeAlongEdge(chains: readonly Chain<{ arc: Arc }>[], bounds: Readonly<Bounds>): Arc[][] {
  const corners = cornersOf(bounds);
  const rows = chains.map(({ pieces }) => pieces.map(({ arc }) => arc));
  const entries = rows.map(([{ x0, y0 }]) => onEdge(x0, y0, bounds).place);
  const unused = new Set(rows.keys());
  const loops: Arc[][] = [];
  for (const first of unused) {
    const loop: Arc[] = [];
    for (let row = first; loop.length === 0 || row !== first;) {
      unused.delete(row);
      for (const arc of rows[row]) loop.push(arc);
      let { x1: x, y1: y } = loop[loop.length - 1];
      const exit = onEdge(x, y, bounds).place;
      const ahead = (i: number): number => (entries[i] - exit + 4) % 4;
      row = [...unused].reduce((best, i) => (ahead(i) < ahead(best) ? i : best), first);
      const stops: Point[] = [];
      for (let corner = Math.floor(exit) + 1; corner < exit + ahead(row); corner++) stops.push(corners[corner % 4]);
      for (const stop of [...stops, { x: rows[row][0].x0, y: rows[row][0].y0 }]) {
        if (stop.x !== x || stop.y !== y) loop.push(Arc.line(x, y, stop.x, stop.y));
        ({ x, y } = stop);
      }
    }
    loops.push(loop);
  }
  return loops;
}
