// Turns within one curve that are too small to see: at a tiny handle, and at a cusp.
import { type Bezier, endDirection, jetAt, polynomial, portion, reverse } from '../curve/bezier.js';
import { nearCusps, polygonLength } from '../curve/simple-pieces.js';
import { norm } from '../numeric/plane.js';

/** Moving a handle moves a quadratic or a cubic by at most this share of the way. */
const HANDLE_PULL = 0.5;
/** A handle is only tiny beside a next leg that is this many times as long. */
const LONG_LEG = 8;
/** The share of a speck that is cut from a cusp's tip. */
const TIP = 0.1;
/** A curve turns back at a cusp if the cosine between its ways in and out is below this. */
const TURNS_BACK = -0.9;

export interface Straightened {
  readonly curve: Bezier;
  /** How far the curve has moved. */
  readonly moved: number;
}

/** A curve leaves its node along the handle h, and swings round to the next leg L within about 2·h²/L. */
function mayHook(p: readonly number[], node: number, step: number, speck: number): boolean {
  const handle = norm(p[node + step] - p[node], p[node + step + 1] - p[node + 1]);
  const leg = norm(p[node + 2 * step] - p[node], p[node + 2 * step + 1] - p[node + 1]);
  return handle > 0 && LONG_LEG * handle <= leg && 2 * handle * handle <= speck * leg;
}

/** Lays the first handle along the next leg, or cuts off the hook that it makes backwards. */
function straightenStart(curve: Bezier, speck: number): Straightened | null {
  const p = curve.points;
  if (!mayHook(p, 0, 2, speck)) return null;
  const [hx, hy, lx, ly] = [p[2] - p[0], p[3] - p[1], p[4] - p[0], p[5] - p[1]];
  const [handle, leg] = [norm(hx, hy), norm(lx, ly)];
  const [along, aside] = [(hx * lx + hy * ly) / leg, Math.abs(hx * ly - hy * lx) / leg];
  const withHandle = (share: number): Bezier =>
    polynomial([p[0], p[1], p[0] + share * lx, p[1] + share * ly, ...p.slice(4)]);
  if (handle <= speck) return { curve: withHandle(0), moved: HANDLE_PULL * handle };
  if (aside > speck) return null;
  if (along > 0) return { curve: withHandle(along / leg), moved: HANDLE_PULL * aside };
  // The curve is level with its node again at about this parameter.
  const t = ((p.length === 6 ? 2 : 1) * handle) / (leg + 2 * handle);
  const rest = portion(curve, t, 1).points;
  const moved = Math.max(norm(rest[0] - p[0], rest[1] - p[1]), polygonLength(portion(curve, 0, t)) / 4);
  return moved <= HANDLE_PULL * speck ? { curve: polynomial([p[0], p[1], ...rest.slice(2)]), moved } : null;
}

/** Null if neither end has a hook. */
export function withoutHooks(curve: Bezier, speck: number): Straightened | null {
  if (curve.weights || curve.points.length < 6 || curve.points.length > 8) return null;
  const p = curve.points;
  const n = p.length - 2;
  if (!mayHook(p, 0, 2, speck) && !mayHook(p, n, -2, speck)) return null;
  const start = straightenStart(curve, speck);
  const end = straightenStart(reverse(start?.curve ?? curve), speck);
  return end ? { curve: reverse(end.curve), moved: Math.max(end.moved, start?.moved ?? 0) } : start;
}

/** The curve, cut just before and after each place where it turns back within a speck. */
export function cutAtCusps(curve: Bezier, speck: number): Bezier[] {
  const cuts = [0];
  for (const t of nearCusps(curve)) {
    const tip = jetAt(curve, t);
    const leave = (limit: number): number => {
      let [near, far] = [t, limit];
      for (let step = 0; step < 30; step++) {
        const middle = (near + far) / 2;
        const { x, y } = jetAt(curve, middle);
        if (norm(x - tip.x, y - tip.y) > TIP * speck) far = middle;
        else near = middle;
      }
      return far;
    };
    const last = cuts[cuts.length - 1];
    const [from, to] = [leave(last), leave(1)];
    if (t <= last || from === last || to === 1) continue;
    const [a, b] = [endDirection(portion(curve, last, from), 1), endDirection(portion(curve, to, 1), 0)];
    if (a.x * b.x + a.y * b.y < TURNS_BACK) cuts.push(from, t, to);
  }
  return cuts.length === 1 ? [curve] : cuts.map((from, i) => portion(curve, from, cuts[i + 1] ?? 1));
}
