// Checks on a medial axis by brute force. It shares no code with core/.
import { distanceTo, probes, samplesOf, worstOver } from './equidistance.js';
import type { Source } from './flatten.js';
import { type Rule, SignedDistance } from './signed-distance.js';

// Globals are slow to reach inside jest.
const { abs, max, min, sqrt } = Math;

const length = (x: number, y: number) => sqrt(x * x + y * y);

/** The distance to a fill's boundary, and where it stops growing along a normal. */
class Depth {
  readonly fill: SignedDistance;
  private readonly slack: number;

  constructor(shape: Source, tolerance: number, fillRule?: Rule) {
    this.fill = new SignedDistance({ fills: [{ shape, fillRule }] }, tolerance / 200, tolerance / 100);
    this.slack = tolerance / 100;
  }

  at = (x: number, y: number) => this.fill.boundary.distance(x, y);
  signed = (x: number, y: number) => (this.fill.contains(x, y) ? 1 : -1) * this.at(x, y);

  normal(atX: number, atY: number) {
    // A step aside, since there is none exactly on the axis.
    const [x, y] = [atX + 1.3e-5, atY + 0.7e-5];
    const here = this.at(x, y);
    const [dx, dy] = [this.at(x + 1e-7, y) - here, this.at(x, y + 1e-7) - here];
    return [dx / length(dx, dy), dy / length(dx, dy)];
  }

  /** Grows the disc at a point until it touches twice. `sine` is that of half the angle between the contacts. */
  grow(x: number, y: number) {
    const [depth, [nx, ny]] = [this.at(x, y), this.normal(x, y)];
    const fits = (step: number) => this.at(x + step * nx, y + step * ny) > depth + step - this.slack;
    let [low, high] = [0, 50 * this.slack];
    while (high < 1e6 && fits(high)) [low, high] = [high, 4 * high];
    while (high - low > this.slack) {
      const middle = (low + high) / 2;
      if (fits(middle)) low = middle;
      else high = middle;
    }
    const [mx, my] = this.normal(x + high * nx, y + high * ny);
    const sine = length(mx - nx, my - ny) / 2;
    const step = max(0, high - this.slack / (2 * sine * sine));
    return { x: x + step * nx, y: y + step * ny, radius: depth + step, step, sine };
  }

  /** How far a point is from the axis, across it. 0 if the nearest boundary changes sides within `reach`. */
  offAxis(x: number, y: number, reach: number) {
    const { step, sine } = this.grow(x, y);
    if (step * sine <= reach) return step * sine;
    const [nx, ny] = this.normal(x, y);
    const ring = [0, 1, 2, 3, 4, 5].map((angle) =>
      this.normal(x + reach * Math.cos(angle), y + reach * Math.sin(angle)),
    );
    return ring.some(([mx, my]) => mx * nx + my * ny < 0.9) ? 0 : step * sine;
  }
}

/** Rows of x, y, radius along each branch's fitted curve, with the radius read from its discs. */
export function discRows({ branches, vertices }, tolerance: number, step = 20 * tolerance): number[][][] {
  const radiusAt = (discs, x: number, y: number) => {
    let [nearest, radius] = [Infinity, discs[0].radius];
    for (let i = 1; i < discs.length; i++) {
      const [a, b] = [discs[i - 1], discs[i]];
      const [dx, dy] = [b.x - a.x, b.y - a.y];
      const share = min(1, max(0, ((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy) || 0));
      const off = length(a.x + share * dx - x, a.y + share * dy - y);
      if (off < nearest) [nearest, radius] = [off, a.radius + share * (b.radius - a.radius)];
    }
    return radius;
  };
  const rowOf = ({ pathData, discs }) =>
    samplesOf(pathData, step, tolerance / 20).map(([x, y]) => [x, y, radiusAt(discs, x, y)]);
  return [...branches.map(rowOf), ...vertices.map(({ x, y, radius }) => [0, 1].map(() => [x, y, radius]))];
}

/** How far a point lies outside the discs that sweep along some rows. */
function outsideOf(rows: number[][][], x: number, y: number) {
  let least = 1e300;
  for (const row of rows)
    for (let i = 1; i < row.length; i++) {
      const a = row[i - 1];
      const dx = row[i][0] - a[0];
      const dy = row[i][1] - a[1];
      const span = length(dx, dy) || 1e-300;
      if (length(x - a[0], y - a[1]) - span - max(a[2], row[i][2]) > least) continue;
      const slope = (row[i][2] - a[2]) / span;
      const ahead = ((x - a[0]) * dx + (y - a[1]) * dy) / span;
      const aside = abs((x - a[0]) * dy - (y - a[1]) * dx) / span;
      const share = min(1, max(0, (ahead + (aside * slope) / sqrt(max(1e-12, 1 - slope * slope))) / span));
      least = min(least, length(x - a[0] - share * dx, y - a[1] - share * dy) - a[2] - share * slope * span);
    }
  return least;
}

const atMost = <T>(count: number, items: T[]) => items.filter((_, i) => i % Math.ceil(items.length / count) === 0);

/** What is wrong with an unpruned axis: nothing, for a right one. */
export function axisFaults(shape: Source, axis, fillRule?: Rule): string[] {
  const { tolerance, vertices } = axis;
  const depth = new Depth(shape, tolerance, fillRule);
  const { edges, bounds } = depth.fill.boundary;
  const rows = discRows(axis, tolerance);
  const onAxis = atMost(400, rows.flat());
  const outline: number[][] = [];
  for (let i = 0; i < edges.length; i += 4) {
    const [x, y, dx, dy] = [edges[i], edges[i + 1], edges[i + 2] - edges[i], edges[i + 3] - edges[i + 1]];
    const steps = Math.ceil(length(dx, dy));
    for (let k = 0; k < steps; k++) outline.push([x + (dx * k) / steps, y + (dy * k) / steps]);
  }
  const inside = edges.length > 0 ? probes(bounds, 30).filter(([x, y]) => depth.signed(x, y) > tolerance) : [];
  const isTwig = (disc) =>
    vertices.some((v) => length(v.x - disc.x, v.y - disc.y) + disc.radius - v.radius < tolerance);
  // Where the contacts are under 35° apart, an error in the outline moves the axis by over three times as much.
  const ridge = inside
    .map(([x, y]) => depth.grow(x, y))
    .filter((disc) => disc.sine >= Math.sin((17.5 * Math.PI) / 180) && !isTwig(disc));
  // Near a tip the radius changes too fast for the coarse rows, so what they leave uncovered gets a closer look.
  let fine: number[][][] | undefined;
  const uncovered = (x: number, y: number) => {
    const gap = outsideOf(rows, x, y);
    return gap <= tolerance ? gap : outsideOf((fine ??= discRows(axis, tolerance, 2 * tolerance)), x, y);
  };
  const deep = onAxis.filter(([x, y]) => depth.signed(x, y) > tolerance);
  return [
    ...worstOver('has a wrong radius', onAxis, (x, y, radius) => abs(depth.signed(x, y) - radius), tolerance),
    ...worstOver('is off the axis', deep, (x, y) => depth.offAxis(x, y, tolerance), tolerance),
    ...worstOver(
      'misses',
      ridge.map(({ x, y }) => [x, y]),
      distanceTo(axis.pathData, tolerance / 100),
      tolerance,
    ),
    ...worstOver('leaves uncovered', [...atMost(400, outline), ...atMost(100, inside)], uncovered, tolerance),
    ...worstOver('exceeds the largest', inside, (x, y) => depth.at(x, y) - (axis.largest?.radius ?? 0), tolerance),
  ];
}

/** The connected parts and independent cycles of the graph. */
export function topologyOf({ vertices, branches }) {
  let labels = vertices.map((_, i) => i);
  for (const { from, to } of branches) labels = labels.map((label, _, old) => (label === old[from] ? old[to] : label));
  const parts = new Set(labels).size;
  return { parts, holes: branches.length - vertices.length + parts };
}
