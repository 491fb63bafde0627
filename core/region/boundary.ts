// The true boundary of a union of fills: only the spans with fill on exactly one side.
import { type Bezier, endOf, polynomial, startOf } from '../curve/bezier.js';
import { type Contour, type Fill, type FillRule, type Shape, includeSegments } from '../curve/shape.js';
import { polygonLength } from '../curve/simple-pieces.js';
import { EquidistError } from '../errors.js';
import { append, mapped } from '../numeric/lists.js';
import { type Point, emptyBounds, extent } from '../numeric/plane.js';
import { BoxTree } from '../spatial/box-tree.js';
import { groupContours } from '../spatial/groups.js';
import { castRay } from '../spatial/winding.js';
import { MAX_DRIFT, arrange } from './arrangement.js';
import { beside, borderOf, longest } from './border.js';
import type { NumberedContour } from './edge.js';
import { bendsOf, rejoin, traceLoops } from './loops.js';
import { LEAST_STACK, isStack, roughArea } from './stacks.js';
import { Windings } from './windings.js';

/** Welding may move the boundary by this share of the tolerance. */
export const WELD_SHARE = 0.06;
/** Just above the six digits that Figma gives, so that abutting shapes close up and small art keeps its detail. */
const WELD_OF_SIZE = 1e-5;
/** A gap very near the weld distance can be closed at one place and open at the next. Another distance avoids it. */
const WELD_RETRIES = [1, 0.37, 0.061, 0.0043, 0.00017];

/** As shares of the size: a probe's distance from its curve, and a gap that is only rounding. */
const PROBE_OF_LENGTH = 1e-8;
const ROUNDING = 1e-13;
/** A part of a curve that is left out and is shorter than this many tolerances makes no corner. */
const UNSEEN = 2;

/** Closed contours that do not cross, with the fill on their left: clockwise on a screen, holes the other way. */
export interface Boundary extends Shape {
  /** The furthest that welding moved anything. */
  readonly drift: number;
  /** Where welding may have closed a sliver of fill or a crack. */
  readonly seams: readonly Bezier[];
  /** Nodes that lie within one smooth curve of the source, and so are no corners. */
  readonly bends: readonly Point[];
}

/** The contours of one fill that lie in a group. A contour's `shape` is the number of its fill. */
type Layer = readonly NumberedContour[];
/** Whether a point is kept, from the numbers of the fills that it lies in. */
export type Keeps = (fills: readonly number[]) => boolean;
type United = { contours: Contour[]; drift: number };
type Progress = ((done: number) => void) | undefined;

const within = (onProgress: Progress, from: number, share: number): Progress =>
  onProgress && ((done) => onProgress(from + share * done));

class Uniter {
  readonly seams: Bezier[] = [];
  readonly bends: Point[] = [];

  constructor(
    private readonly rules: FillRule[],
    private readonly tolerance: number,
    private readonly rounding: number,
    private readonly keeps?: Keeps,
  ) {}

  unite(group: readonly NumberedContour[], weld: number, onProgress: Progress): United {
    if (this.keeps || group.length < LEAST_STACK || !isStack(group, weld))
      return this.uniteAtOnce(group, weld, onProgress);
    const byFill = new Map<number, NumberedContour[]>();
    for (const contour of group) if (!byFill.get(contour.shape)?.push(contour)) byFill.set(contour.shape, [contour]);
    const layers = [...byFill.values()].flatMap((layer) => this.takeApart(layer, weld));
    if (layers.length < LEAST_STACK) return this.uniteAtOnce(group, weld, onProgress);
    return this.uniteByHalves(layers, { last: weld, earlier: weld / Math.log2(2 + layers.length) }, onProgress);
  }

  /** The last union welds at the full distance. The earlier ones share that distance, as their drifts add up. */
  private uniteByHalves(
    layers: readonly Layer[],
    { last, earlier }: { last: number; earlier: number },
    onProgress: Progress,
  ): United {
    const middle = layers.length >> 1;
    const halves = [layers.slice(0, middle), layers.slice(middle)].map((half, i) => {
      const report = within(onProgress, 0.4 * i, 0.4);
      return half.length <= 2 || (half.length >= LEAST_STACK && !isStack(half.flat(), earlier))
        ? this.uniteAtOnce(half.flat(), earlier, report)
        : this.uniteByHalves(half, { last: earlier, earlier }, report);
    });
    onProgress?.(0.8);
    const both = halves.flatMap(({ contours }) => this.newLayer(contours));
    const { contours, drift } = this.uniteAtOnce(both, last, within(onProgress, 0.8, 0.2));
    return { contours, drift: drift + Math.max(halves[0].drift, halves[1].drift) };
  }

  private newLayer(contours: readonly Contour[]): Layer {
    const shape = this.rules.push('nonzero') - 1;
    return contours.map(({ segments }) => ({ segments, closed: true, shape }));
  }

  /** A nonzero fill is the union of its contours' fills, if all their winding numbers have one sign. */
  private takeApart(layer: Layer, weld: number): Layer[] {
    const fillRule = this.rules[layer[0].shape];
    const sign = Math.sign(roughArea(layer[0]));
    const isOpposite = (windings: Windings): boolean => windings.shapes.some((shape) => windings.of(shape) * sign < 0);
    const keepsSign = (contour: NumberedContour): boolean => {
      const arrangement = arrange([contour], weld);
      return arrangement !== null && borderOf(arrangement, isOpposite, { weld, mayCarry: true }).chains.length === 0;
    };
    const mayPart = layer.length >= LEAST_STACK && fillRule === 'nonzero';
    return mayPart && layer.every((contour) => roughArea(contour) * sign > 0) && layer.every(keepsSign)
      ? layer.map((contour) => this.newLayer([contour]))
      : [layer];
  }

  private readonly isFilled = (windings: Windings): boolean => {
    const { rules, keeps } = this;
    if (keeps) return keeps(windings.shapes.filter((shape) => isInside(windings, shape, rules[shape])));
    const { shapes } = windings;
    for (let i = 0; i < shapes.length; i++) if (isInside(windings, shapes[i], rules[shapes[i]])) return true;
    return false;
  };

  private uniteAtOnce(group: Layer, weld: number, onProgress: Progress): United {
    for (const share of WELD_RETRIES) {
      const arrangement = arrange(group, share * weld, share === 1 ? onProgress : within(onProgress, 1, 0));
      const border = arrangement && borderOf(arrangement, this.isFilled, { weld: share * weld, mayCarry: share === 1 });
      const loops = border && traceLoops(border.chains);
      if (!loops) continue;
      for (const edge of border.seams) if (edge.drift > this.rounding) this.seams.push(edge.curve);
      for (const curve of arrangement.collapsed) if (polygonLength(curve) > this.rounding) this.seams.push(curve);
      for (const loop of loops) append(this.bends, bendsOf(loop, UNSEEN * this.tolerance));
      return {
        contours: mapped(loops, (loop) => ({ segments: rejoin(loop), closed: true })),
        drift: arrangement.drift,
      };
    }
    throw new EquidistError(
      'unresolved',
      'Some paths of this shape run too close together to tell what is filled. Try another tolerance.',
    );
  }
}

function isInside(windings: Windings, shape: number, rule: FillRule): boolean {
  const winding = windings.of(shape);
  return (rule === 'evenodd' ? winding % 2 : winding) !== 0;
}

/** A contour's segments that have a length, with a line to close it if need be. */
function closedLoop({ segments }: Contour): Bezier[] {
  const loop = segments.filter((segment) => polygonLength(segment) > 0);
  if (loop.length === 0) return loop;
  const head = startOf(loop[0]);
  const tail = endOf(loop[loop.length - 1]);
  if (tail.x !== head.x || tail.y !== head.y) loop.push(polynomial([tail.x, tail.y, head.x, head.y]));
  return loop;
}

/** Of the union of the fills, or of what `keeps` makes of them. */
export function trueBoundary(
  fills: readonly Fill[],
  tolerance: number,
  onProgress?: Progress,
  keeps?: Keeps,
): Boundary {
  const all: NumberedContour[] = [];
  const rules: FillRule[] = [];
  const bounds = emptyBounds();
  let noise = 0;
  for (const fill of fills) {
    const shape = rules.push(fill.fillRule) - 1;
    noise = Math.max(noise, fill.noise ?? 0);
    for (const contour of fill.shape.contours) {
      includeSegments(bounds, contour.segments);
      const segments = closedLoop(contour);
      if (segments.length > 0) all.push({ segments, closed: true, shape });
    }
  }
  const size = extent(bounds);
  const weld = Math.max(noise, Math.min((WELD_SHARE * tolerance) / MAX_DRIFT, WELD_OF_SIZE * size));
  const uniter = new Uniter(rules, tolerance, ROUNDING * size, keeps);
  const groups = groupContours(all, weld);
  const contours: Contour[] = [];
  let drift = 0;
  for (let i = 0; i < groups.length; i++) {
    const group = groups.length > 1 ? mapped(groups[i], (each) => all[each]) : all;
    const united = uniter.unite(group, weld, within(onProgress, i / groups.length, 1 / groups.length));
    append(contours, united.contours);
    drift = Math.max(drift, united.drift);
  }
  return { contours, drift, seams: uniter.seams, bends: uniter.bends };
}

/** A true boundary without its holes, and without the islands in them. */
export function withoutHoles({ contours }: Shape): Shape {
  const curves = contours.flatMap(({ segments }) => segments);
  const owners = contours.flatMap(({ segments }, owner) => segments.map(() => owner));
  const tree = BoxTree.around(curves);
  return {
    contours: contours.filter(({ segments }) => {
      const curve = longest(segments);
      const probe = beside(curve, -PROBE_OF_LENGTH * polygonLength(curve));
      const windings = new Windings();
      castRay(tree, curves, probe.x, probe.y, (item, crossings) => windings.add(owners[item], crossings));
      return windings.shapes.length === 0;
    }),
  };
}
