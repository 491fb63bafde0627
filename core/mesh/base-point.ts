// Finds a point of a patch where X, Y, Z and W all vanish.
import type { Vector } from '../numeric/space.js';
import { differenceNet, MAGNITUDE, mix, netAt, splitNet, W } from './net.js';
import type { Net } from './net.js';
import { isOutside, signOf } from './pole.js';

type Place = readonly [b: number, c: number];

/** Values this small beside their terms count as zero. Larger would take near misses for base points. */
const VANISHING = 1e-12;
/** Newton's method is tried at every so many cuts: sooner wastes tries, later wastes cells. */
const CUTS_A_TRY = 12;
/** The search gives up here. Refinement then reports what is left. */
const DEEPEST = 60;
const MOST_CELLS = 4000;
const MOST_TRIES = 24;
/** Enough for the slow approach to a multiple root. */
const NEWTON_STEPS = 80;
/** A multiple root is found only roughly, so fractions p/q within this over q² of it are tried first. */
const SNAP = 0.02;
const LARGEST_DENOMINATOR = 2000;
/** A point this close to an edge lies on it. */
const ON_EDGE = 1e-9;

function vanishes(nets: readonly Net[], [b, c]: Place): boolean {
  return nets.every((net) => {
    const value = netAt(net, b, c);
    return value.slice(0, MAGNITUDE).every((part) => Math.abs(part) <= VANISHING * Math.abs(value[MAGNITUDE]));
  });
}

/** A value and its two derivatives. */
type Equation = readonly number[];

/** One equation for each channel of the net. */
function equationsOf(net: Net): (place: Place) => Equation[] {
  const parts = [net, differenceNet(net, 1), differenceNet(net, 2)];
  return ([b, c]) => {
    const [f, db, dc] = parts.map((part) => netAt(part, b, c));
    return [0, 1, 2, W].map((i) => [f[i], net.degree * db[i], net.degree * dc[i]]);
  };
}

/** That the gradients of all channels are parallel. Where their zero curves touch, this pins the point along them. */
function tangency(net: Net): (place: Place) => Equation[] {
  const slopes = [equationsOf(differenceNet(net, 1)), equationsOf(differenceNet(net, 2))];
  return (place) => {
    const [p, q] = slopes.map((slope) => slope(place));
    const minor = (i: number, j: number): Equation => [
      p[i][0] * q[j][0] - q[i][0] * p[j][0],
      ...[1, 2].map((d) => p[i][d] * q[j][0] + p[i][0] * q[j][d] - q[i][d] * p[j][0] - q[i][0] * p[j][d]),
    ];
    return [minor(0, 1), minor(0, 2), minor(1, 2), minor(0, W), minor(1, W), minor(2, W)];
  };
}

/** Gauss–Newton towards a common root. */
function descend(system: readonly ((place: Place) => Equation[])[], [b, c]: Place): Place {
  for (let step = 0; step < NEWTON_STEPS; step++) {
    let [bb, bc, cc, fb, fc] = [0, 0, 0, 0, 0];
    for (const equations of system)
      for (const [f, p, q] of equations([b, c])) {
        bb += p * p;
        bc += p * q;
        cc += q * q;
        fb += f * p;
        fc += f * q;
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
    const miss = Math.abs(Math.round(b * q) - b * q) + Math.abs(Math.round(c * q) - c * q);
    if (miss < SNAP / q) places.push([Math.round(b * q) / q, Math.round(c * q) / q]);
  }
  return places;
}

function ontoEdges(place: Place): Place {
  const [b, c] = place.map((share) => (Math.abs(share) < ON_EDGE ? 0 : share));
  return [b, Math.abs(1 - b - c) < ON_EDGE ? 1 - b : c];
}

/** Adds derivatives for as long as they vanish too, which makes a multiple root simple. */
function polish(net: Net, start: Place): Vector | undefined {
  let found: Place | undefined;
  const nets: Net[] = [];
  for (let order = [net]; order[0].degree > 0;) {
    nets.push(...order);
    const system = nets.map(equationsOf);
    const rough = descend(system, found ?? start);
    const guesses = vanishes(nets, rough) ? [descend([...system, tangency(net)], rough), rough] : [rough];
    const candidates = [...guesses.flatMap(simpleFractions), ...guesses.map(ontoEdges)];
    const better = candidates.find((place) => vanishes(nets, place));
    if (!better) break;
    found = better;
    order = [differenceNet(order[0], 1), ...order.map((part) => differenceNet(part, 2))];
  }
  if (!found) return undefined;
  const [a, b, c] = [1 - found[0] - found[1], ...found].map((share) => (Math.abs(share) < ON_EDGE ? 0 : share));
  return Math.min(a, b, c) >= 0 ? [a, b, c] : undefined;
}

/** Barycentric coordinates of a base point. Those round which the surface is proven outside the box are passed over. */
export function findBasePoint(whole: Net, half: Vector): Vector | undefined {
  let [cells, tries] = [0, 0];
  const search = (net: Net, a: Vector, b: Vector, c: Vector, depth: number): Vector | undefined => {
    if (depth > DEEPEST || ++cells > MOST_CELLS || isOutside(net, half)) return undefined;
    for (let channel = 0; channel <= W; channel++) if (signOf(net, channel) !== 0) return undefined;
    const middle = mix(b, c, 0.5);
    if (depth > 0 && depth % CUTS_A_TRY === 0 && ++tries <= MOST_TRIES) {
      const start = mix(a, middle, 2 / 3);
      const found = polish(whole, [start[1], start[2]]);
      if (found) return found;
    }
    const [first, second] = splitNet(net, 0.5);
    return search(first, middle, a, b, depth + 1) ?? search(second, middle, c, a, depth + 1);
  };
  return search(whole, [1, 0, 0], [0, 1, 0], [0, 0, 1], 0);
}
