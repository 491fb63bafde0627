// Path data and Bézier segments as polylines, for the oracle. It shares no code with core/.

export interface PlainSegment {
  readonly points: readonly number[];
  readonly weights?: readonly number[] | null;
}
export interface PlainShape {
  readonly contours: readonly { readonly segments: readonly PlainSegment[]; readonly closed: boolean }[];
}
export type Source = string | PlainShape;
/** x₀, y₀, x₁, y₁, … A closed one repeats its first point. */
export type Polyline = number[];

export function squaredDistanceToEdge(x: number, y: number, ax: number, ay: number, bx: number, by: number) {
  const ex = bx - ax;
  const ey = by - ay;
  const dot = (x - ax) * ex + (y - ay) * ey;
  const share = dot <= 0 ? 0 : Math.min(1, dot / (ex * ex + ey * ey));
  const dx = x - ax - share * ex;
  const dy = y - ay - share * ey;
  return dx * dx + dy * dy;
}

/** Halves the segment until each piece's control points are within `flatness` of its chord. */
function addBezier(line: Polyline, { points, weights }: PlainSegment, flatness: number) {
  const [ox, oy] = points;
  const visit = (net: number[][]) => {
    const [a, b] = [net[0], net[net.length - 1]];
    const [ax, ay, bx, by] = [a[0] / a[2], a[1] / a[2], b[0] / b[2], b[1] / b[2]];
    if (net.every((p) => !(squaredDistanceToEdge(p[0] / p[2], p[1] / p[2], ax, ay, bx, by) > flatness ** 2))) {
      line.push(ox + bx, oy + by);
      return;
    }
    const [left, right] = [[a], [b]];
    for (let row = net; row.length > 1;) {
      const above = row;
      row = above.slice(1).map((p, i) => p.map((value, k) => (value + above[i][k]) / 2));
      left.push(row[0]);
      right.unshift(row[row.length - 1]);
    }
    visit(left);
    visit(right);
  };
  const net: number[][] = [];
  for (let i = 0; i < points.length; i += 2) {
    const w = weights?.[i / 2] ?? 1;
    net.push([w * (points[i] - ox), w * (points[i + 1] - oy), w]);
  }
  visit(net);
  line.splice(-2, 2, ...points.slice(-2));
}

/** An arc by the centre parameterisation in the SVG specification. */
function addArc(line: Polyline, [radiusX, radiusY, degrees, large, sweep, x, y]: number[], flatness: number) {
  const [x0, y0] = line.slice(-2);
  if (x0 === x && y0 === y) return;
  if (radiusX !== 0 && radiusY !== 0) {
    const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
    const [px, py] = [(cos * (x0 - x) + sin * (y0 - y)) / 2, (cos * (y0 - y) - sin * (x0 - x)) / 2];
    const excess = Math.hypot(px / radiusX, py / radiusY);
    const [rx, ry] = [radiusX, radiusY].map((radius) => Math.abs(radius) * Math.max(1, excess));
    const factor = (large === sweep ? -1 : 1) * Math.sqrt(Math.max(0, 1 / excess ** 2 - 1));
    const [cx, cy] = [(factor * rx * py) / ry, (-factor * ry * px) / rx];
    const start = Math.atan2((py - cy) / ry, (px - cx) / rx);
    let turn = Math.atan2((-py - cy) / ry, (-px - cx) / rx) - start;
    if (sweep ? turn < 0 : turn > 0) turn += sweep ? 2 * Math.PI : -2 * Math.PI;
    const steps = Math.ceil(Math.abs(turn) / Math.sqrt((8 * flatness) / Math.max(rx, ry)));
    for (let i = 1; i < steps; i++) {
      const angle = start + (turn * i) / steps;
      const [u, v] = [cx + rx * Math.cos(angle), cy + ry * Math.sin(angle)];
      line.push((x0 + x) / 2 + cos * u - sin * v, (y0 + y) / 2 + sin * u + cos * v);
    }
  }
  line.push(x, y);
}

/** The arguments of each command: x and y coordinates, plain numbers and flags. */
const ARGUMENTS: Record<string, string> = {
  ...{ M: 'xy', L: 'xy', H: 'x', V: 'y', Z: '' },
  ...{ C: 'xyxyxy', S: 'xyxy', Q: 'xyxy', T: 'xy', A: 'nnnffxy' },
};

function flattenPath(data: string, flatness: number): Polyline[] {
  let at = 0;
  const take = (pattern: RegExp) => {
    pattern.lastIndex = at;
    const match = pattern.exec(data);
    if (match) at = pattern.lastIndex;
    return match?.[1];
  };
  const lines: Polyline[] = [];
  let line: Polyline = [0, 0];
  let [command, handleKind, handle] = ['', '', [0, 0]];
  while (take(/[\s,]*($)/y) === undefined) {
    const letter = take(/[\s,]*([a-z])/iy);
    if (!letter && /^z?$/i.test(command)) throw new Error(`The oracle expected a command at ${at}.`);
    command = letter ?? { M: 'L', m: 'l' }[command] ?? command;
    const kind = command.toUpperCase();
    const [x, y] = line.slice(-2);
    const values = [...ARGUMENTS[kind]].map((type) => {
      const text = take(type === 'f' ? /[\s,]*([01])/y : /[\s,]*([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)/iy);
      if (text === undefined) throw new Error(`The oracle expected a number at ${at}.`);
      return Number(text) + (kind === command ? 0 : type === 'x' ? x : type === 'y' ? y : 0);
    });
    const family = 'CS'.includes(kind) ? 'cubic' : 'QT'.includes(kind) ? 'quadratic' : '';
    if ('ST'.includes(kind))
      values.unshift(...(family === handleKind ? [2 * x - handle[0], 2 * y - handle[1]] : [x, y]));
    [handleKind, handle] = [family, values.slice(-4)];
    if (family) addBezier(line, { points: [x, y, ...values] }, flatness);
    else if (kind === 'A') addArc(line, values, flatness);
    else if (kind === 'M') lines.push((line = values));
    else if (kind === 'Z') {
      line.push(line[0], line[1]);
      lines.push((line = line.slice(0, 2)));
    } else line.push(...(kind === 'H' ? [values[0], y] : kind === 'V' ? [x, values[0]] : values));
  }
  return lines.filter((points) => points.length > 2);
}

/** One polyline a contour, within `flatness` of it. */
export function flatten(source: Source, flatness: number): Polyline[] {
  if (typeof source === 'string') return flattenPath(source, flatness);
  return source.contours
    .filter(({ segments }) => segments.length > 0)
    .map(({ segments }) => {
      const line = segments[0].points.slice(0, 2);
      for (const segment of segments) addBezier(line, segment, flatness);
      return line;
    });
}

/** The area of a result, whose holes run against its outer contours. */
export function areaOf(source: Source, flatness = 1e-4): number {
  let sum = 0;
  for (const p of flatten(source, flatness))
    for (let i = 2; i + 2 < p.length; i += 2)
      sum += (p[i] - p[0]) * (p[i + 3] - p[1]) - (p[i + 2] - p[0]) * (p[i + 1] - p[1]);
  return Math.abs(sum) / 2;
}
