import { EquidistError } from '../errors.js';
import { parseFormula } from '../formula/formula.js';
import { rationalForm } from '../formula/rational.js';
import { cross, length, minus } from '../numeric/space.js';
import type { Vector } from '../numeric/space.js';
import { checkOptions, finiteNumber, invalidOption, positiveNumber } from '../options.js';
import { assemble } from './assemble.js';
import { resolveBasePoints } from './blow-up.js';
import { projectiveDomain, totalDegree } from './chart.js';
import type { Polynomials } from './chart.js';
import type { Box3, Mesh, SurfaceFormulas } from './mesh.js';
import { mix, times, W } from './net.js';
import { refine } from './refine.js';
import { closeSeams } from './seam.js';

export interface MeshOptions {
  readonly box: Box3;
  /** The greatest distance between mesh and surface. By default a thousandth of the box's longest side. */
  readonly tolerance?: number;
  /** Called now and then with an estimate from 0 to 1. Throw from it to cancel. */
  readonly onProgress?: (done: number) => void;
}

/** Tolerances as shares of the box's longest side. Triangles grow in number as the tolerance shrinks. */
const PREVIEW = 1 / 200;
const DEFAULT = 1 / 1000;
const FINEST = 1e-6;
/** Total degree over the common denominator. Work for each triangle grows with its cube. */
const MAX_SURFACE_DEGREE = 24;
/** Vertices times relative tolerance for a typical surface. It only paces the progress. */
const TYPICAL_WORK = 10;

function checkBox(box: unknown): { low: Vector; high: Vector; side: number } {
  if (!Array.isArray(box) || box.length !== 6) throw invalidOption('box', '[x0, y0, z0, x1, y1, z1]', box);
  const [x0, y0, z0, x1, y1, z1] = Array.from(box, (edge) => finiteNumber('edge of the box', edge));
  if (x0 < x1 && y0 < y1 && z0 < z1)
    return { low: [x0, y0, z0], high: [x1, y1, z1], side: Math.max(x1 - x0, y1 - y0, z1 - z0) };
  throw new EquidistError(
    'invalid-option',
    `The box [${box.join(', ')}] has no volume: x0, y0 and z0 must be below x1, y1 and z1.`,
  );
}

/** A tolerance coarse enough to mesh while the user waits. */
export function previewTolerance(box: Box3): number {
  return PREVIEW * checkBox(box).side;
}

/** Whether the two partial derivatives are independent at some of a few unremarkable parameters. */
function spansArea(polynomials: Polynomials): boolean {
  return [0.0137, 0.6180339, -1.3247179, 2.6854521, -47.113].some((s) => {
    const t = 0.7548776 * s + 0.0291;
    const sum = (term: (i: number, j: number) => number): number[] =>
      polynomials.map((p) => p.reduce((all, row, i) => row.reduce((part, c, j) => part + c * term(i, j), all), 0));
    const value = sum((i, j) => s ** i * t ** j);
    const slopes = [sum((i, j) => i * s ** (i - 1) * t ** j), sum((i, j) => j * s ** i * t ** (j - 1))];
    const [a, b] = slopes.map((d) =>
      minus(times([d[0], d[1], d[2]], value[W]), times([value[0], value[1], value[2]], d[W])),
    );
    return length(cross(a, b)) > 1e-11 * length(a) * length(b);
  });
}

function readSurface(formulas: SurfaceFormulas): Polynomials {
  if (typeof formulas !== 'object' || formulas === null) throw invalidOption('surface', '{ x, y, z }', formulas);
  const form = rationalForm((['x', 'y', 'z'] as const).map((name) => parseFormula(formulas[name], ['s', 't'], name)));
  if (!form)
    throw new EquidistError(
      'invalid-shape',
      'A surface needs rational formulas: only +, −, ×, ÷ and whole powers of s and t. For a cosine and sine, write (1 − t²)/(1 + t²) and 2t/(1 + t²).',
    );
  const polynomials = [...form.numerators, form.denominator];
  const degree = totalDegree(polynomials);
  if (degree > MAX_SURFACE_DEGREE)
    throw new EquidistError(
      'too-large',
      `The surface has degree ${degree}, beyond the limit of ${MAX_SURFACE_DEGREE}.`,
    );
  if (spansArea(polynomials)) return polynomials;
  throw new EquidistError(
    'invalid-shape',
    'These formulas trace only a curve or a point. For a surface, s and t must move it in different directions.',
  );
}

/**
 * The part of a rational surface that lies in the box, over all real s and t and their limits.
 *
 * @example
 * const { positions } = meshSurface({ x: 's', y: 't', z: 's t' }, { box: [-1, -1, -1, 1, 1, 1] });
 * positions.every((value) => Math.abs(value) <= 1);
 * // → true
 * @throws An `EquidistError` with the code `invalid-formula`, `invalid-shape`, `invalid-option`, `too-large` or
 * `unresolved`.
 */
export function meshSurface(formulas: SurfaceFormulas, options: MeshOptions): Mesh {
  checkOptions(options);
  const { low, high, side } = checkBox(options?.box);
  const tolerance = options.tolerance === undefined ? DEFAULT * side : positiveNumber('tolerance', options.tolerance);
  if (tolerance < FINEST * side)
    throw new EquidistError('too-large', `A tolerance of ${tolerance} is too fine for a box this large.`);
  const { onProgress } = options;
  const [centre, scale] = [mix(low, high, 0.5), side / 2];
  const half = times(minus(high, low), 1 / side);
  const onStep = (count: number): void => onProgress?.(count / (count + (TYPICAL_WORK * side) / tolerance));
  const goal = { half, tolerance: tolerance / scale, onStep };

  const domain = projectiveDomain(readSurface(formulas), centre, scale);
  resolveBasePoints(domain, half, () => onStep(0));
  refine(domain, goal);
  const { vertices, triangles, seams } = assemble(domain, closeSeams(domain, goal), half);

  const points = vertices.map(({ point }) =>
    point.map((value, axis) => Math.min(high[axis], Math.max(low[axis], centre[axis] + scale * value))),
  );
  onProgress?.(1);
  return {
    positions: points.flat(),
    triangles: triangles.flat(),
    seams: seams.map((run) => run.flatMap((index) => points[index])),
    normals: vertices.flatMap(({ normal }) => normal),
    parameters: vertices.flatMap(({ parameter }) => times(parameter, parameter[2] < 0 ? -1 : 1)),
    tolerance,
  };
}
