// Finds a point of a patch where X, Y, Z and W all vanish.
import { differenceNet, MAGNITUDE, mix, netAt, splitNet, STRIDE, W } from './mesh-net.js';
import type { Net, Triple } from './mesh-net.js';
import { isOutside, signOf } from './pole.js';

type Place = readonly [b: number, c: number];

/** Values this small beside their terms count as zero. Larger would take near misses for base points. */
const VANISHING = 1e-12;
/** Newton's method is tried at every so many cuts: sooner wastes tries, later wastes cells. */
const CUTS_A_TRY = 12;
/** The search gives up here. Refinement then reports what is left. */
const DEEPEST = 60;
const MOST_CELLS = 4000;
/** Enough for the slow approach to a multiple root. */
const NEWTON_STEPS = 80;
/** A multiple root is found only roughly, so simple fractions this close to it are tried first. */
const SNAP = 1e-3;
const LARGEST_DENOMINATOR = 64;
/** A point this close to an edge lies on it. */
const ON_EDGE = 1e-9;

function vanishes(nets: readonly Net[], [b, c]: Place): boolean {
  return nets.every((net) => {
    const value = netAt(net, b, c);
    return value.subarray(0, MAGNITUDE).every((part) => Math.abs(part) <= VANISHING * Math.abs(value[MAGNITUDE]));
  });
}

/** Gauss–Newton towards a common root of all channels of the nets. */
function descend(nets: readonly Net[], [b, c]: Place): Place {
  const system = nets.map((net) => [net, differenceNet(net, 1), differenceNet(net, 2)]);
  for (let step = 0; step < NEWTON_STEPS; step++) {
    let [bb, bc, cc, fb, fc] = [0, 0, 0, 0, 0];
    for (const parts of system) {
      const [f, db, dc] = parts.map((net) => netAt(net, b, c));
      for (let i = 0; i <= W; i++) {
        const [p, q] = [parts[0].degree * db[i], parts[0].degree * dc[i]];
        [bb, bc, cc, fb, fc] = [bb + p * p, bc + p * q, cc + q * q, fb + f[i] * p, fc + f[i] * q];
      }
    }
    const damping = 1e-15 * (bb + cc);
    const determinant = (bb + damping) * (cc + damping) - bc * bc;
    const moveB = (fb * (cc + damping) - fc * bc) / determinant;
    const moveC = (fc * (bb + damping) - fb * bc) / determinant;
    if (!(Math.abs(moveB) + Math.abs(moveC) < 1)) break;
    [b, c] = [b - moveB, c - moveC];
    if (Math.abs(moveB) + Math.abs(moveC) < 1e-15) break;
  }
  return [b, c];
}

function simpleFractions([b, c]: Place): Place[] {
  const places: Place[] = [];
  for (let q = 1; q <= LARGEST_DENOMINATOR; q++) {
    const place: Place = [Math.round(b * q) / q, Math.round(c * q) / q];
    if (Math.abs(place[0] - b) + Math.abs(place[1] - c) < SNAP) places.push(place);
  }
  return places;
}

/** Adds derivatives for as long as they vanish too, which makes a multiple root simple. */
function polish(net: Net, start: Place): Triple | undefined {
  let found: Place | undefined;
  const nets: Net[] = [];
  for (let order = [net]; order[0].degree > 0; ) {
    nets.push(...order);
    const rough = descend(nets, found ?? start);
    const onEdges: Place = [Math.abs(rough[0]) < ON_EDGE ? 0 : rough[0], Math.abs(rough[1]) < ON_EDGE ? 0 : rough[1]];
    const onThird: Place = [rough[0], Math.abs(1 - rough[0] - rough[1]) < ON_EDGE ? 1 - rough[0] : rough[1]];
    const better = [...simpleFractions(rough), onEdges, onThird].find((place) => vanishes(nets, place));
    if (!better) break;
    found = better;
    order = [differenceNet(order[0], 1), ...order.map((part) => differenceNet(part, 2))];
  }
  if (!found) return undefined;
  const [a, b, c] = [1 - found[0] - found[1], ...found].map((share) => (Math.abs(share) < ON_EDGE ? 0 : share));
  return Math.min(a, b, c) >= 0 ? [a, b, c] : undefined;
}

/** Barycentric coordinates of a base point. Those round which the surface is proven outside the box are passed over. */
export function findBasePoint(whole: Net, half: Triple): Triple | undefined {
  let cells = 0;
  const search = (net: Net, a: Triple, b: Triple, c: Triple, depth: number): Triple | undefined => {
    if (depth > DEEPEST || ++cells > MOST_CELLS || isOutside(net, half)) return undefined;
    for (let channel = 0; channel < STRIDE - 1; channel++) if (signOf(net, channel) !== 0) return undefined;
    const middle = mix(b, c, 0.5);
    if (depth > 0 && depth % CUTS_A_TRY === 0) {
      const start = mix(a, middle, 2 / 3);
      const found = polish(whole, [start[1], start[2]]);
      if (found) return found;
    }
    const [first, second] = splitNet(net, 0.5);
    return search(first, middle, a, b, depth + 1) ?? search(second, middle, c, a, depth + 1);
  };
  return search(whole, [1, 0, 0], [0, 1, 0], [0, 0, 1], 0);
}
