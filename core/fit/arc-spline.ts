// A contour as circular arcs and lines. Their parallels and distances have closed forms, which curves' do not.
import { type Bezier, endDirection, endOf, jetAt, split, startOf, withEnds } from '../curve/bezier.js';
import type { Contour } from '../curve/shape.js';
import { polygonLength, simplePieces, straightness } from '../curve/simple-pieces.js';
import { toCubics } from '../curve/to-cubics.js';
import { mapped } from '../numeric/lists.js';
import { type Point, norm } from '../numeric/plane.js';
import { Arc } from './arc.js';
import { deviation } from './deviation.js';

export interface BentContour extends Contour {
  /** For each segment, whether it begins within a smooth curve of the source, and so at no node. */
  readonly isBend?: readonly boolean[];
}

export interface ArcSpline {
  readonly arcs: readonly Arc[];
  /** Whether each arc begins at a node of the source, rather than inside a segment. */
  readonly atNode: readonly boolean[];
  readonly closed: boolean;
}

/** Shares of the allowed error: for passing over specks, and for writing other curves as cubics. */
const SPECK_SHARE = 0.05;
const CUBIC_SHARE = 0.2;
/** A cubic whose tangents are within about 0.001 radians of its chord may become a line. */
const STRAIGHT = 1 - 5e-7;
/** The cosine of 60°: a curve whose tangents are within that of its chord has no loop or cusp. */
const SIMPLE = 0.5;
/** A handle shorter than this share of the curve gives no direction. */
export const NO_HANDLE = 1e-7;
/** A cubic is cut into a few more parts than the estimate asks for, and at most this many at once. */
const PART_MARGIN = 1.05;
const MAX_PARTS = 8;

function arcThroughEnds(conic: Bezier): Arc {
  const p = conic.points;
  const { x, y } = endDirection(conic, 0);
  return Arc.through(p[0], p[1], x, y, p[4], p[5]);
}

/** The arc that a conic is, if it is circular to within `error` and turns by less than 120°. */
function asCircle(curve: Bezier, error: number): Arc | null {
  const { points: p, weights } = curve;
  if (!weights || p.length !== 6 || straightness(curve) < SIMPLE) return null;
  const arc = arcThroughEnds(curve);
  const lopsided = Math.abs(norm(p[2] - p[0], p[3] - p[1]) - norm(p[4] - p[2], p[5] - p[3]));
  const { x, y } = jetAt(curve, 1 / (1 + Math.sqrt(weights[2] / weights[0])));
  return lopsided + Math.abs(arc.side(x, y)) <= error ? arc : null;
}

/** Appends pairs of arcs within `error` of a simple cubic. */
function addBiarcs(cubic: Bezier, error: number, arcs: Arc[]): void {
  const from = startOf(cubic);
  const to = endOf(cubic);
  const length = polygonLength(cubic);
  const least = straightness(cubic);
  if (length <= error || least >= STRAIGHT) {
    const line = Arc.line(from.x, from.y, to.x, to.y);
    if (length <= error || deviation(cubic.points, [line], error) <= error) {
      if (line.span > 0) arcs.push(line);
      return;
    }
  }
  let count = 2;
  if (least >= SIMPLE) {
    const pair = Arc.pair(
      from,
      endDirection(cubic, 0, NO_HANDLE * length),
      to,
      endDirection(cubic, 1, NO_HANDLE * length),
    );
    const stray = deviation(cubic.points, pair, error);
    if (stray <= error) return void arcs.push(pair[0], pair[1]);
    // The error falls with the cube of the length.
    count = Math.min(MAX_PARTS, Math.ceil(PART_MARGIN * Math.cbrt(stray / error)));
  }
  let rest = cubic;
  for (; count > 1; count--) {
    const parts = split(rest, 1 / count);
    addBiarcs(parts[0], error, arcs);
    rest = parts[1];
  }
  addBiarcs(rest, error, arcs);
}

function liesWithin({ points }: Bezier, centre: Point, radius: number): boolean {
  for (let i = 0; i < points.length; i += 2)
    if (norm(points[i] - centre.x, points[i + 1] - centre.y) > radius) return false;
  return true;
}

interface Part {
  curve: Bezier;
  atNode: boolean;
  /** What is left of the allowed error. */
  error: number;
}

function simpleCubics(segment: Bezier, error: number): Bezier[] {
  const cubics = toCubics(segment, CUBIC_SHARE * error);
  if (cubics.length === 1 && straightness(cubics[0]) >= SIMPLE) return cubics;
  return mapped(
    cubics.flatMap((cubic) => simplePieces(cubic, SPECK_SHARE * error)),
    ({ curve }) => curve,
  );
}

/** The contour as lines, circular conics and simple cubics, less the specks, whose direction is noise. */
export function plainParts({ segments, isBend }: BentContour, error: number): Part[] {
  const speck = SPECK_SHARE * error;
  const parts: Part[] = [];
  let pen = startOf(segments[0]);
  for (let i = 0; i < segments.length; i++) {
    const segment = segments[i];
    const isExact = segment.points.length === 4 || asCircle(segment, speck);
    const spent = !isExact && (segment.weights || segment.points.length > 8) ? CUBIC_SHARE : 0;
    const curves = isExact ? [segment] : simpleCubics(segment, error);
    for (let k = 0, atNode = !isBend?.[i]; k < curves.length; k++) {
      if (liesWithin(curves[k], pen, speck)) continue;
      const end = endOf(curves[k]);
      parts.push({ curve: withEnds(curves[k], pen, end), atNode, error: (1 - SPECK_SHARE - spent) * error });
      pen = end;
      atNode = false;
    }
  }
  const last = parts[parts.length - 1];
  if (last) last.curve = withEnds(last.curve, startOf(last.curve), endOf(segments[segments.length - 1]));
  return parts;
}

/** Arcs within `error` of the contour, through its nodes with its tangents. A contour with no length gives one point. */
export function toArcSpline(contour: BentContour, error: number): ArcSpline {
  const arcs: Arc[] = [];
  const atNode: boolean[] = [];
  plainParts(contour, error).forEach((part) => {
    const { points: p, weights } = part.curve;
    const first = arcs.length;
    if (p.length === 4) arcs.push(Arc.line(p[0], p[1], p[2], p[3]));
    else if (weights) arcs.push(arcThroughEnds(part.curve));
    else addBiarcs(part.curve, part.error, arcs);
    for (let i = first; i < arcs.length; i++) atNode.push(part.atNode && i === first);
  });
  if (arcs.length > (contour.closed ? 1 : 0)) return { arcs, atNode, closed: contour.closed };
  const from = startOf(contour.segments[0]);
  const to = endOf(contour.segments[contour.segments.length - 1]);
  return { arcs: [Arc.line(from.x, from.y, to.x, to.y)], atNode: [true], closed: false };
}
