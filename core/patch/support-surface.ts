// SUPPORT for surfaces (Peters, section 5.2): a low, smooth spline whose lower slefe is above a bilinear barrier.
import { type Form, LinearProgram, valueOf, weightedSum } from '../channel/linear-program.js';
import { slefeTable } from '../enclose/slefe-table.js';
import { EquidistError } from '../errors.js';
import { type Grid, checkGrid, tabulate, transpose } from '../numeric/space.js';
import { checkOptions, finiteNumber, wholeNumber } from '../options.js';
import { CuttingPlanes } from './cuts.js';
import { tensorValue } from './patch.js';
import { type SplineBasis, blend, splineBasis } from './spline.js';
import { isAbove } from './support-check.js';
import { type Pieces, checkPieces, tensorBound } from './tensor-slefe.js';

export interface SupportOptions {
  /** 2 to 5 each way; 3 by default. Derivatives below this order are continuous. */
  degree?: number;
  /** By default one for each cell of the barrier, up to 8 each way. */
  pieces?: Pieces;
}

export interface SupportSurface {
  /** patches[a][b] is the grid of Bernstein coefficients of the height on piece a along s and piece b along t. */
  patches: number[][][][];
  /** The volume between surface and barrier, over the unit square. */
  meanGap: number;
}

const MAX_BARRIER_POINTS = 129;
/** Each way. The solver is dense, and its time grows with about the sixth power of this. */
const MAX_SUPPORT_PIECES = 12;
const DEFAULT_PIECES = 8;
/** More make the slefe narrower, and each round slower. */
const LEAST_SLEFE_PIECES = 16;
/** Rounds end once the slefe dips less than this share of the barrier's range. The surface is then raised by the dip. */
const SETTLED = 4e-3;
const MAX_ROUNDS = 25;
/** A constraint met by this share of the range is dropped. Less keeps programs small, but takes more rounds. */
const SLACK = 0.02;
/** Hollows in the control net, against 1 for height. With no cost the surface would ripple round each peak. */
const RIPPLING = 0.15;
/** Room above the barrier, as shares of its range and of its greatest height, for the final check to see. */
const [MARGIN, FAR_MARGIN] = [1e-5, 1e-12];

const mean = (values: readonly number[]): number => values.reduce((sum, value) => sum + value) / values.length;

function heightAt(barrier: Grid<number>, s: number, t: number): number {
  const [u, v] = [s * (barrier.length - 1), t * (barrier[0].length - 1)];
  const [i, j] = [Math.min(Math.floor(u), barrier.length - 2), Math.min(Math.floor(v), barrier[0].length - 2)];
  const [near, far] = [barrier[i], barrier[i + 1]].map((row) => row[j] + (v - j) * (row[j + 1] - row[j]));
  return near + (u - i) * (far - near);
}

/** The lower slefe at breakpoint j as weights on the coefficients, for second differences with the signs of these. */
function lowerWeights(c: readonly number[], pieces: number, j: number): number[] {
  const degree = c.length - 1;
  const { lower, upper } = slefeTable(degree, pieces);
  const weights = [1 - j / pieces, ...tabulate(degree - 1, () => 0), j / pieces];
  for (let nu = 1; nu < degree; nu++) {
    const factor = (c[nu - 1] - 2 * c[nu] + c[nu + 1] > 0 ? lower : upper)[nu - 1][j];
    [1, -2, 1].forEach((sign, k) => (weights[nu - 1 + k] += sign * factor));
  }
  return weights;
}

function addRippling(program: LinearProgram, line: readonly Form[], sites: readonly number[], cost: number): void {
  for (let k = 1; k + 1 < line.length; k++) {
    const share = (sites[k] - sites[k - 1]) / (sites[k + 1] - sites[k - 1]);
    const hollow = weightedSum([...line.slice(k - 1, k + 2), program.variable(cost)], [1 - share, -1, share, -1]);
    program.atMost(hollow, 0);
  }
}

/** For a barrier with heights from 0 to 1. */
function solveSupport(barrier: Grid<number>, [across, down]: SplineBasis[]): number[][][][] {
  const counts = [across.weights.length, down.weights.length];
  // The barrier's creases fall on the slefe's, so that comparing them at its breakpoints compares them everywhere.
  const fine = [barrier.length - 1, barrier[0].length - 1].map((cells, way) => {
    const step = tabulate(cells, (k) => k + 1).find((pieces) => (pieces * counts[way]) % cells === 0)!;
    return step * Math.ceil(LEAST_SLEFE_PIECES / step);
  });
  const [widths, depths] = [across, down].map(({ weights }) =>
    transpose(weights.flat()).map((w) => mean(w) * weights.length),
  );
  const setUp = (program: LinearProgram): Form[] => {
    // Control values start a whole range below the barrier, and rise at the cost of the volume that they add.
    const controls = widths.map((width) =>
      depths.map((depth) => weightedSum([program.variable(width * depth)], [1], -1)),
    );
    for (const row of controls) addRippling(program, row, down.sites, RIPPLING);
    for (const column of transpose(controls)) addRippling(program, column, across.sites, RIPPLING);
    return controls.flat();
  };
  const flat = setUp(new LinearProgram());
  const program = new CuttingPlanes(setUp, SLACK);
  const forms = across.weights.map((rows) =>
    down.weights.map((columns) =>
      rows.flatMap((row) =>
        columns.map((column) =>
          weightedSum(
            flat,
            row.flatMap((a) => column.map((b) => a * b)),
          ),
        ),
      ),
    ),
  );
  const side = across.weights[0].length;

  let best = { patches: [] as number[][][][], dip: Infinity };
  for (let round = 0; round < MAX_ROUNDS && best.dip > SETTLED; round++) {
    const solution = program.solve();
    if (!solution) break;
    const patches = forms.map((row) =>
      row.map((patch) => tabulate(side, (i) => tabulate(side, (j) => valueOf(patch[i * side + j], solution)))),
    );
    let dip = -Infinity;
    patches.forEach((row, a) =>
      row.forEach((patch, b) => {
        const worst: { i: number; j: number; height: number; lack: number }[] = [];
        tensorBound(patch, fine, 'lower').forEach((values, i) =>
          values.forEach((value, j) => {
            const height = heightAt(barrier, (a + i / fine[0]) / counts[0], (b + j / fine[1]) / counts[1]);
            const [lack, quarter] = [height - value, +(2 * i > fine[0]) + 2 * +(2 * j > fine[1])];
            dip = Math.max(dip, lack);
            if (lack > (worst[quarter]?.lack ?? SETTLED / 2)) worst[quarter] = { i, j, height, lack };
          }),
        );
        worst.forEach(({ i, j, height }) => {
          const inner = patch.map((values) => lowerWeights(values, fine[1], j));
          const outer = lowerWeights(
            inner.map((weights, k) => blend(weights, patch[k])),
            fine[0],
            i,
          );
          const weights = inner.flatMap((values, k) => values.map((weight) => -weight * outer[k]));
          program.add(weightedSum(forms[a][b], weights, height));
        });
      }),
    );
    if (dip < best.dip) best = { patches, dip };
  }
  if (best.dip > 10 * SETTLED)
    throw new EquidistError(
      'unresolved',
      'No close surface was found above this barrier. Try fewer pieces or a lower degree.',
    );
  return mapHeights(best.patches, (height) => height + best.dip + MARGIN);
}

function mapHeights(patches: number[][][][], map: (height: number) => number): number[][][][] {
  return patches.map((row) => row.map((patch) => patch.map((values) => values.map(map))));
}

/** The height of a support surface at a point of the unit square. */
export function supportHeight({ patches }: SupportSurface, s: number, t: number): number {
  const [u, v] = [s * patches.length, t * patches[0].length];
  const [a, b] = [Math.min(Math.floor(u), patches.length - 1), Math.min(Math.floor(v), patches[0].length - 1)];
  return tensorValue(patches[a][b], u - a, v - b);
}

/**
 * A spline on the unit square that is nowhere below the barrier, whose heights[i][j] stand on an even grid.
 *
 * @example
 * fitSupportSurface([[0, 0, 0], [0, 1, 0], [0, 0, 0]]).meanGap > 0;
 * // → true
 * @throws An `EquidistError` with the code `invalid-option`, `too-large` or `unresolved`.
 */
export function fitSupportSurface(heights: Grid<number>, options?: SupportOptions): SupportSurface {
  checkOptions(options);
  const barrier = checkGrid('barrier', heights, [2, MAX_BARRIER_POINTS], (value) => finiteNumber('height', value));
  const degree = wholeNumber('degree', options?.degree ?? 3, 2, 5);
  const usual = [barrier.length, barrier[0].length].map((points) => Math.min(DEFAULT_PIECES, points - 1));
  const counts = checkPieces(options?.pieces ?? usual, MAX_SUPPORT_PIECES);
  const [low, high] = [Math.min(...barrier.flat()), Math.max(...barrier.flat())];
  const level = barrier.map((row) => row.map((height) => (height - low) / (high - low || 1)));
  const solved = solveSupport(
    level,
    counts.map((pieces) => splineBasis(degree, pieces, degree - 1)),
  );
  const margin = FAR_MARGIN * Math.max(-low, high);
  const patches = mapHeights(solved, (height) => low + height * (high - low) + margin);
  if (!isAbove(patches, barrier))
    throw new EquidistError(
      'unresolved',
      'The surface found could not be shown to clear the barrier. Try other pieces.',
    );
  const between = (values: readonly number[]): number =>
    mean(values.slice(1).map((value, k) => (value + values[k]) / 2));
  return { patches, meanGap: mean(patches.flat(3)) - between(barrier.map(between)) };
}
