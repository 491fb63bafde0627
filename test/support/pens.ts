// Brute force for pens that vary or are not round: the union of closely sampled discs, and a stretch undone.
import { EdgeSet, edgesOf } from './edge-set.js';
import { type Source, flatten } from './flatten.js';

/** Straight between stops, and the wider side of a step. */
function widthAt(profile: number[][], along: number) {
  const next = profile.findIndex(([place]) => place >= along);
  if (next <= 0) return profile.at(next)[1];
  const [[from, first], [to, last]] = [profile[next - 1], profile[next]];
  return first + ((last - first) * (along - from)) / (to - from);
}

/** Discs x, y, r along each contour, one at each stop and the others `step` apart. */
function discsAlong(source: Source, distance: number, profile: number[][], step: number, widthOf = widthAt) {
  return flatten(source, 1e-4).flatMap((line) => {
    const lengths = [0];
    for (let i = 2; i < line.length; i += 2)
      lengths.push(lengths.at(-1) + Math.hypot(line[i] - line[i - 2], line[i + 1] - line[i - 1]));
    const total = lengths.at(-1) || 1;
    const count = Math.ceil(total / step);
    const places = [
      ...Array.from({ length: count + 1 }, (_, i) => i / count),
      ...lengths.map((length) => length / total),
    ];
    const stops = [...profile, ...places.map((along) => [along, widthOf(profile, along)])].sort((a, b) => a[0] - b[0]);
    let i = 0;
    return stops.map(([along, width]) => {
      while (i < lengths.length - 2 && lengths[i + 1] < along * total) i++;
      const share = Math.min(1, (along * total - lengths[i]) / (lengths[i + 1] - lengths[i])) || 0;
      const [x, y] = [0, 1].map((k) => line[2 * i + k] + share * (line[2 * i + 2 + k] - line[2 * i + k]));
      return [x, y, distance * width];
    });
  });
}

/** What is wrong with a result as the union of the discs along `source`, and with `isFilled` of its fill too. */
export function variedFaults(
  source: Source,
  distance: number,
  profile: number[][],
  { pathData, tolerance },
  { isFilled = false, widthOf = widthAt } = {},
) {
  const step = 4 * tolerance;
  const discs = discsAlong(source, distance, profile, step, widthOf);
  const fill = new EdgeSet(edgesOf(isFilled ? flatten(source, tolerance / 50) : [], true));
  const lines = flatten(pathData, tolerance / 50);
  const result = new EdgeSet(edgesOf(lines, true));
  const allowed = 1.05 * tolerance;
  const faults: string[] = [];
  const outside = (x: number, y: number) => {
    let least = Infinity;
    for (const [cx, cy, r] of discs) least = Math.min(least, Math.sqrt((x - cx) ** 2 + (y - cy) ** 2) - r);
    return least;
  };
  /** The same, with the discs between the samples. */
  const finelyOutside = (x: number, y: number) => {
    let least = Infinity;
    discs.forEach((a, i) => {
      const b = discs[i + 1] ?? a;
      if (Math.hypot(x - a[0], y - a[1]) - a[2] > 4 * step || Math.hypot(a[0] - b[0], a[1] - b[1]) > 1.01 * step)
        return;
      for (let u = 0; u <= 1; u += 1 / 32)
        least = Math.min(
          least,
          Math.hypot(x - a[0] - u * (b[0] - a[0]), y - a[1] - u * (b[1] - a[1])) - a[2] - u * (b[2] - a[2]),
        );
    });
    return least;
  };
  const { edges } = result;
  for (let i = 0; i < edges.length; i += 4 * Math.ceil(edges.length / 1600)) {
    const [x, y] = [(edges[i] + edges[i + 2]) / 2, (edges[i + 1] + edges[i + 3]) / 2];
    const gap = outside(x, y);
    if (gap < -allowed || (gap > allowed && finelyOutside(x, y) > allowed))
      faults.push(`The outline at ${x}, ${y} is off by ${gap}.`);
    if (isFilled && fill.winding(x, y) !== 0 && fill.distance(x, y) > allowed)
      faults.push(`The outline at ${x}, ${y} is in the fill.`);
  }
  for (let i = 0; i < discs.length; i += Math.ceil(discs.length / 150))
    for (let k = 0; k < 8; k++)
      for (const beyond of [-allowed, 3 * allowed]) {
        const [cx, cy, r] = discs[i];
        if (r + beyond < 0) continue;
        const [x, y] = [cx + (r + beyond) * Math.cos(i + 0.8 * k), cy + (r + beyond) * Math.sin(i + 0.8 * k)];
        const winding = Math.abs(result.winding(x, y));
        const isIn = beyond < 0 || (isFilled && fill.winding(x, y) !== 0 && fill.distance(x, y) > allowed);
        const isOut =
          !isIn &&
          winding > 0 &&
          !(isFilled && fill.winding(x, y)) &&
          Math.min(outside(x, y), finelyOutside(x, y)) > allowed;
        if (winding > 1 || (isIn && winding === 0) || isOut) faults.push(`${x}, ${y} has winding ${winding}.`);
      }
  return faults;
}

/** What is wrong with a result as the region within an ellipse's reach of `source`. */
export function ellipseFaults(source: Source, { x: a, y: b, angle = 0 }, { pathData, tolerance }, isFilled: boolean) {
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const toUnit = (x: number, y: number) => [(x * cos + y * sin) / Math.abs(a), (y * cos - x * sin) / Math.abs(b)];
  const lines = flatten(source, tolerance / 100);
  const unit = new EdgeSet(
    edgesOf(
      lines.map((line) => line.flatMap((x, i) => (i % 2 ? [] : toUnit(x, line[i + 1])))),
      isFilled,
    ),
  );
  /** Whether the ellipse about a point meets the source, or for a shrinking pen lies in its fill. */
  const isIn = (x: number, y: number) => {
    const [u, v] = toUnit(x, y);
    const [inFill, isNear] = [isFilled && unit.winding(u, v) !== 0, unit.distance(u, v) <= 1];
    return a > 0 ? inFill || isNear : inFill && !isNear;
  };
  const result = new EdgeSet(edgesOf(flatten(pathData, tolerance / 100), true));
  const allowed = 1.05 * tolerance;
  const near = (x: number, y: number, state: boolean) =>
    [1, 0.5, 0.2].some((share) =>
      Array.from({ length: 90 }).some(
        (_, k) => isIn(x + share * allowed * Math.cos(k), y + share * allowed * Math.sin(k)) === state,
      ),
    );
  const faults: string[] = [];
  const check = (x: number, y: number) => {
    const winding = Math.abs(result.winding(x, y));
    if (winding > 1 || (isIn(x, y) !== winding > 0 && result.distance(x, y) > allowed && !near(x, y, winding > 0)))
      faults.push(`${x}, ${y} has winding ${winding}.`);
  };
  const { edges } = result;
  for (let i = 0; i < edges.length; i += 4 * Math.ceil(edges.length / 1600)) {
    const [dx, dy] = [edges[i + 2] - edges[i], edges[i + 3] - edges[i + 1]];
    const reach = (1.01 * allowed) / Math.hypot(dx, dy);
    for (const side of [reach, -reach]) {
      const [x, y] = [edges[i] + dx / 2 - side * dy, edges[i + 1] + dy / 2 + side * dx];
      if (result.distance(x, y) > allowed && isIn(x, y) !== (result.winding(x, y) !== 0))
        faults.push(`The outline by ${x}, ${y} is off.`);
    }
  }
  for (const line of lines)
    for (let i = 0; i < line.length; i += 2 * Math.ceil(line.length / 100))
      for (let k = 0; k < 12; k++) {
        const [u, v] = [a * Math.cos(i + k) * (k % 2 ? 0.9 : 1.1), b * Math.sin(i + k) * (k % 2 ? 0.9 : 1.1)];
        check(line[i] + u * cos - v * sin, line[i + 1] + u * sin + v * cos);
      }
  return faults;
}
