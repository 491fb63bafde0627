// Joins the links of a contour into two matched polylines (Peters, section 4.1).
//
// A beam crosses each joint, and two beams bound a convex cell. Cells all run the same way round, so the winding
// number of a ribbon is the number of cells over a point, and overlaps never cancel.
import { type Point, norm } from '../../numeric/plane.js';
import type { Link } from './links.js';

/** The cosine of the sharpest turn that is mitred, a little over 120°. Beyond it two ribbons overlap. */
const SHARPEST = -0.51;

export interface Beam {
  readonly right: Point;
  readonly left: Point;
  /** The mid-path's vertex. */
  readonly middle: Point;
}

/** A link's part of a ribbon. If it is joined to the next cell, its last beam is that cell's first. */
export interface Cell {
  readonly first: Beam;
  readonly last: Beam;
}

export interface Margin {
  /** Room round the curve, for rounding. */
  readonly pad: number;
  /** Vertices are multiples of 1 / scale. */
  readonly scale: number;
}

const place = ({ start, direction: u }: Link, along: number, across: number): Point => ({
  x: start.x + along * u.x - across * u.y,
  y: start.y + along * u.y + across * u.x,
});

/** How far a point is in a direction from an origin. */
const ahead = (p: Point, origin: Point, u: Point): number => (p.x - origin.x) * u.x + (p.y - origin.y) * u.y;
const leftOf = ({ x, y }: Point): Point => ({ x: -y, y: x });

/** The corners of the part of a link's rectangle that lies ahead of a point (sign 1) or behind it (sign −1). */
function overhang(link: Link, origin: Point, heading: Point, sign: number): Point[] {
  const corners = [0, 1, 2, 3].map((k) => place(link, link.along[k === 1 || k === 2 ? 1 : 0], link.across[k >> 1]));
  const part: Point[] = [];
  corners.forEach((p, k) => {
    const q = corners[(k + 1) % 4];
    const [a, b] = [sign * ahead(p, origin, heading), sign * ahead(q, origin, heading)];
    if (a > 0) part.push(p);
    if (a > 0 !== b > 0) part.push({ x: p.x + (a / (a - b)) * (q.x - p.x), y: p.y + (a / (a - b)) * (q.y - p.y) });
  });
  return part;
}

function isConvex({ first, last }: Cell): boolean {
  const corners = [first.right, last.right, last.left, first.left];
  return corners.every((p, k) => {
    const [q, r] = [corners[(k + 1) % 4], corners[(k + 2) % 4]];
    return (q.x - p.x) * (r.y - q.y) - (q.y - p.y) * (r.x - q.x) > 0;
  });
}

/** Joint i is at the start of link i. Its heading is the mean direction there, or null where a ribbon ends. */
type Headings = (Point | null)[];

/** Widens each link's range to hold what its neighbours have on its side of their beams. Notes links too short to. */
function sharedRanges(links: readonly Link[], headings: Headings, cramped: Set<number>): number[][] {
  const ranges = links.map(({ across }) => [...across]);
  links.forEach((link, i) => {
    const next = (i + 1) % links.length;
    const ends = [
      { origin: link.start, heading: headings[i], neighbour: links[(i || links.length) - 1], sign: 1 },
      { origin: links[next].start, heading: headings[next], neighbour: links[next], sign: -1 },
    ];
    ends.forEach(({ origin, heading, neighbour, sign }, end) => {
      if (!heading) return;
      const far = ends[1 - end];
      const farEnd = far.heading ? far.origin : place(link, link.along[1 - end], 0);
      for (const point of overhang(neighbour, origin, heading, sign)) {
        const across = ahead(point, link.start, leftOf(link.direction));
        ranges[i] = [Math.min(ranges[i][0], across), Math.max(ranges[i][1], across)];
        if (sign * ahead(point, farEnd, far.heading ?? link.direction) > 0) cramped.add(i);
      }
    });
  });
  return ranges;
}

function cellsBetween(links: readonly Link[], headings: Headings, ranges: number[][], { pad, scale }: Margin): Cell[] {
  const snap = ({ x, y }: Point): Point => ({ x: Math.round(x * scale) / scale, y: Math.round(y * scale) / scale });
  const cap = (i: number, end: 0 | 1): Beam => {
    const [link, [low, high]] = [links[i], ranges[i]];
    const along = link.along[end] + (end ? pad : -pad);
    return {
      right: snap(place(link, along, low - pad)),
      left: snap(place(link, along, high + pad)),
      middle: snap(place(link, end * link.length, (low + high) / 2)),
    };
  };
  const beams = headings.map((heading, i): Beam | null => {
    if (!heading) return null;
    const [{ start, direction }, before] = [links[i], ranges[(i || links.length) - 1]];
    const stretch = 1 / (heading.x * direction.x + heading.y * direction.y);
    const at = (across: number): Point =>
      snap({ x: start.x - stretch * across * heading.y, y: start.y + stretch * across * heading.x });
    const [low, high] = [Math.min(before[0], ranges[i][0]), Math.max(before[1], ranges[i][1])];
    return { right: at(low - pad), left: at(high + pad), middle: at((low + high) / 2) };
  });
  return links.map((_, i) => ({ first: beams[i] ?? cap(i, 0), last: beams[(i + 1) % links.length] ?? cap(i, 1) }));
}

/** One cell for each link. Together they hold every link's rectangle. */
export function cellsOf(links: readonly Link[], closed: boolean, margin: Margin): Cell[] {
  const headings: Headings = links.map(({ direction: v }, i) => {
    const u = links[(i || links.length) - 1].direction;
    if ((i === 0 && (!closed || links.length === 1)) || u.x * v.x + u.y * v.y < SHARPEST) return null;
    const length = norm(u.x + v.x, u.y + v.y);
    return { x: (u.x + v.x) / length, y: (u.y + v.y) / length };
  });
  for (;;) {
    const cramped = new Set<number>();
    const cells = cellsBetween(links, headings, sharedRanges(links, headings, cramped), margin);
    cells.forEach((cell, i) => isConvex(cell) || cramped.add(i));
    // A cramped link stands alone as its own rectangle, which always works.
    const joints = [...cramped].flatMap((i) => [i, (i + 1) % links.length]).filter((i) => headings[i]);
    if (joints.length === 0) return cells;
    for (const i of joints) headings[i] = null;
  }
}

/** The outlines of the ribbons, as closed polygons. A ring gives two. */
export function outlinesOf(cells: readonly Cell[]): Point[][] {
  const begins = (i: number): boolean => cells[i].first !== cells[(i || cells.length) - 1].last;
  const offset = cells.findIndex((_, i) => begins(i));
  if (offset < 0) return [cells.map(({ first }) => first.right), cells.map(({ first }) => first.left).reverse()];
  const ribbons: Beam[][] = [];
  cells.forEach((_, k) => {
    const i = (offset + k) % cells.length;
    if (begins(i)) ribbons.push([cells[i].first]);
    ribbons[ribbons.length - 1].push(cells[i].last);
  });
  return ribbons.map((beams) => [...beams.map(({ right }) => right), ...beams.map(({ left }) => left).reverse()]);
}

/** The mid-path's vertices, without a repeat of the first if it is closed. */
export function middlesOf(cells: readonly Cell[], closed: boolean): Point[] {
  const all = cells.flatMap(({ first, last }) => [first.middle, last.middle]);
  const same = (p: Point, q: Point): boolean => p.x === q.x && p.y === q.y;
  const distinct = all.filter((point, i) => i === 0 || !same(point, all[i - 1]));
  if (closed && distinct.length > 1 && same(distinct[0], distinct[distinct.length - 1])) distinct.pop();
  return distinct;
}
