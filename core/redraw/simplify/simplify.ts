// As few nodes as a width allows. Each contour is redrawn and checked, and where the check fails the width is narrowed.
import { frameAround } from '../../curve/frame.js';
import { type ShapeInput, toShape } from '../../curve/input.js';
import { lengthOf } from '../../curve/ruler.js';
import { type Contour, type Shape, controlBounds, nodeCount } from '../../curve/shape.js';
import { decimalsFor, writePath } from '../../curve/write-path.js';
import { type BentContour, toArcSpline } from '../../fit/arc-spline.js';
import { type Point, distanceBetween, extent } from '../../numeric/plane.js';
import { asCubics } from '../../offset/cleaned.js';
import { checkOptions, finiteNumber, invalidOption, positiveNumber } from '../../options.js';
import { translated } from '../../region/prepare.js';
import { asSeen } from '../../region/seen.js';
import { treeOfContours } from '../../spatial/groups.js';
import { pointsApart } from '../../spatial/stray.js';
import { toleranceFor } from '../../tolerance.js';
import { Topology } from '../topology.js';
import { redraw } from './redraw.js';
import { Survey } from './survey.js';

export interface SimplifyOptions {
  /** In degrees: a smaller turn is never a corner, and is made smooth. 30 by default. */
  cornerAngle?: number;
  /** Called now and then during long work with the share done, from 0 to 1. Throw from it to cancel. */
  onProgress?: (done: number) => void;
}

export interface SimplifyResult {
  /** Absolute M, L, C and Z, with a contour for each of the source's; '' for nothing. */
  pathData: string;
  nodes: number;
}

export const CORNER_ANGLE = 30;
/** Shares of the width: for the arcs that stand in for the source, for specks, for the check, and what is left. */
const [ARC_SHARE, SPECK_SHARE, CHECK_SHARE, DRAWING_SHARE] = [0.01, 0.03, 0.02, 0.94];
/** No contour is given more width than this share of its size, or it would lose its shape. */
const WIDTH_OF_SIZE = 1 / 10;
/** A contour that is longer than this many widths is left as it is: the width is too fine to save anything. */
const LONGEST = 200_000;
/** At a fault the width shrinks to this share, and grows back by this much for each px from there. */
const [NARROWING, WIDENING] = [0.55, 0.2];
/** A contour that still has a fault after so many rounds is left as it is. */
const ROUNDS = 9;
/** For so many rounds, paths that only touch are kept from crossing. A node on another path may be a crossing too. */
const STRICT_ROUNDS = 5;

/** One contour, with the places where its width has been narrowed. */
class Draft {
  result: Contour;
  private readonly necks: (Point & { width: number })[] = [];
  private rounds = 0;
  private readonly width: number;
  private readonly seen: BentContour;

  constructor(
    private readonly source: Contour,
    private readonly limit: number,
    private readonly angle: number,
  ) {
    this.width = DRAWING_SHARE * Math.min(limit, WIDTH_OF_SIZE * extent(controlBounds([{ contours: [source] }])));
    [this.seen] = asSeen([source], [], SPECK_SHARE * this.width, SPECK_SHARE * this.width).contours;
    const length = lengthOf(source.segments);
    if (!(length < LONGEST * this.width)) this.rounds = ROUNDS;
    this.result = this.draw();
  }

  get isAsDrawn(): boolean {
    return this.result === this.source;
  }

  narrowAt(faults: readonly Point[]): void {
    const necks = faults.map(({ x, y }) => ({ x, y, width: NARROWING * this.widthAt({ x, y }) }));
    this.necks.push(...necks);
    this.rounds++;
    this.result = this.draw();
  }

  private widthAt(point: Point): number {
    let { width } = this;
    for (const neck of this.necks)
      width = Math.min(width, neck.width + WIDENING * Math.max(0, distanceBetween(neck, point) - this.width));
    return width;
  }

  private draw(): Contour {
    const { source, limit } = this;
    if (this.rounds >= ROUNDS) return source;
    const spline = toArcSpline(this.seen, ARC_SHARE * this.width * NARROWING ** this.rounds);
    if (spline.closed !== source.closed) return source;
    const drawn = redraw(new Survey(spline, (point) => this.widthAt(point)), this.angle);
    if (drawn.segments.length === 0) return source;
    const faults = pointsApart(drawn, source, (1 - ARC_SHARE) * limit, CHECK_SHARE * this.width);
    if (faults.length === 0) return drawn.segments.length > source.segments.length && isPlain(source) ? source : drawn;
    this.narrowAt(faults);
    return this.result;
  }
}

const isPlain = ({ segments }: Contour): boolean =>
  segments.every(({ points, weights }) => !weights && points.length <= 8);

/** One contour by itself, with no heed to crossings. */
export function simplifyContour(contour: Contour, width: number): Contour {
  return new Draft(contour, width, (CORNER_ANGLE * Math.PI) / 180).result;
}

export function simplifyShape(shape: Shape, width: number, options: SimplifyOptions = {}): SimplifyResult {
  positiveNumber('width', width);
  const degrees = finiteNumber('corner angle', options.cornerAngle ?? CORNER_ANGLE);
  if (degrees < 0 || degrees > 180) throw invalidOption('corner angle', 'from 0 to 180 degrees', degrees);
  const frame = frameAround(controlBounds([shape]));
  const tolerance = toleranceFor(Math.min(ARC_SHARE * width, toleranceFor(undefined, frame)), frame);
  const sources = translated(shape, -frame.origin.x, -frame.origin.y).contours.filter(
    ({ segments }) => segments.length > 0,
  );
  const drafts = sources.map((source, i) => {
    options.onProgress?.(i / sources.length);
    return new Draft(source, width, (degrees * Math.PI) / 180);
  });
  const [topology, tree] = [new Topology(sources, tolerance / 100, 2 * width), treeOfContours(sources)];
  for (let round = 0; ; round++) {
    const faults = new Map<Draft, Point[]>();
    for (const point of topology.faultsOf(
      drafts.map(({ result }) => result),
      round < STRICT_ROUNDS,
    ))
      tree.search(point.x - width, point.y - width, point.x + width, point.y + width, (i) => {
        if (!drafts[i].isAsDrawn && !faults.get(drafts[i])?.push(point)) faults.set(drafts[i], [point]);
      });
    if (faults.size === 0) break;
    options.onProgress?.(1);
    for (const [draft, points] of faults) draft.narrowAt(points);
  }
  const contours = drafts.map(({ result: { segments, closed } }) => ({
    segments: segments.flatMap((segment) => asCubics(segment, tolerance)),
    closed,
  }));
  const result = translated({ contours }, frame.origin.x, frame.origin.y);
  return { pathData: writePath(result, decimalsFor(tolerance)), nodes: nodeCount(result) };
}

/**
 * A shape with as few nodes as `width` allows: each stays within that of the other. Real corners stay sharp, while
 * jitter and pixel steps go. Straight sides become lines. Open ends stay, and nothing crosses that did not before.
 *
 * @example
 * simplify('M 0 0 L 30 1 L 60 -1 L 90 0 L 90 50', 2).pathData;
 * // → 'M 0 0 L 90 0 L 90 50'
 * @throws An `EquidistError` with the code `invalid-shape`, `invalid-option` or `too-large`.
 */
export function simplify(shape: ShapeInput, width: number, options?: SimplifyOptions): SimplifyResult {
  checkOptions(options);
  return simplifyShape(toShape(shape), width, options ?? {});
}
