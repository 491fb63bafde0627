// A loop is traced a little beyond the distance, to break ties. This brings it back, and solves its corners there.
import { CORNER_SPECK, SMOOTH_SPECK, withoutSpecks } from '../curve/specks.js';
import { Arc, isKinked, signedArea } from '../fit/arc.js';
import type { Axes } from '../fit/extrema.js';
import { CORNER, type FittedContour, NOTABLE_KINK, type Stretch, fitContour } from '../fit/fit.js';
import { mapped } from '../numeric/lists.js';
import { type Point, norm } from '../numeric/plane.js';
import { FIT_SHARE } from '../region/budget.js';
import { treeOfArcs, windingOfArcs } from '../spatial/arc-tree.js';
import type { Slice } from './trace.js';

// Lengths are shares of the tolerance.
/** A round join that bulges less than this from a corner becomes that corner, which saves a node. */
const SHALLOW = 0.3;
/** How far a corner may move along a line or a curve. It may come that much nearer to a third slice. */
const LINE_SLIDE = 0.7;
const CURVE_SLIDE = 0.3;
/** A gap in the solid may be closed if it is nowhere wider than this. */
export const HAIRLINE = 0.5;
/** A corner slides along a tangent, which leaves the arc by k·slide² / 2. This bounds k·slide². */
const SLIDE_SAG = 0.05;
/** A loop of solid has no area if its area over its perimeter, which is half its mean width, is under this. */
const FLAT_SOLID = 0.002;
/** A gap for which that is under this may be a hairline. */
const THIN_GAP = 0.15;

/** Where along each arc a hairline's width is probed. */
const HAIRLINE_PROBES = [0.1, 0.5, 0.9];
/** Tangents that cross at a smaller sine than this meet too far away to make a corner. */
const LEAST_CROSSING = 1e-3;
/** In radians. A wider round join stays round, however small it is. */
const SHALLOW_TURN = 0.25;

/** A stretch whose start is settled last. */
interface Part extends Stretch {
  start: Point;
  atNode: boolean;
}

const UNSETTLED = { x: NaN, y: NaN };
const partOf = (arc: Arc, atNode: boolean, spent: number): Part => ({ arc, start: UNSETTLED, atNode, spent });

/** The slices at the true distance, without the tie-break. */
function lowered(slices: readonly Slice[], tolerance: number): Part[] {
  const parts: Part[] = [];
  slices.forEach(({ arc: lifted, raw, uncut }, i) => {
    const arc = lifted.shifted(-raw.lift);
    const atNode = uncut && raw.atNode;
    if (raw.kind === 'round' && arc.k * arc.span < SHALLOW_TURN && lifted === raw.arc) {
      const bulge = (Math.sqrt(1 + (arc.k * arc.span) ** 2 / 4) - 1) / arc.k;
      if (bulge <= SHALLOW * tolerance && slices[(i + 1) % slices.length].uncut) {
        const out = Arc.ray(arc.x0, arc.y0, arc.tx, arc.ty, arc.span / 2);
        const back = Arc.ray(out.x1, out.y1, arc.ux, arc.uy, arc.span / 2);
        parts.push(partOf(out, false, bulge), partOf(back, atNode, bulge));
        return;
      }
    }
    const afterCorner = parts.length > 0 && parts[parts.length - 1].spent > 0;
    parts.push(partOf(arc, atNode && !afterCorner, 0));
  });
  return parts;
}

/** Whether a row of specks can go. The part after it then takes over its node. An open path's ends stay. */
function closeUp(before: Part | undefined, row: readonly Part[], after: Part | undefined, tolerance: number): boolean {
  if (!before || !after) return false;
  const longest = isKinked(before.arc, after.arc, CORNER) ? CORNER_SPECK : SMOOTH_SPECK;
  if (row.reduce((sum, { arc }) => sum + arc.span, 0) > longest * tolerance) return false;
  after.atNode ||= row.some(({ atNode }) => atNode);
  return true;
}

/** Where two arcs meet: one Newton step from their ends, which is exact for lines. */
function corner(a: Arc, b: Arc, tolerance: number): Point {
  const gapX = b.x0 - a.x1;
  const gapY = b.y0 - a.y1;
  const cross = a.ux * b.ty - a.uy * b.tx;
  const onA = (gapX * b.ty - gapY * b.tx) / cross;
  const onB = (a.ux * gapY - a.uy * gapX) / cross;
  const limit = (a.k === 0 && b.k === 0 ? LINE_SLIDE : CURVE_SLIDE) * tolerance;
  const allows = (arc: Arc, slide: number): boolean =>
    Math.abs(slide) <= limit && slide > -arc.span / 2 && Math.abs(arc.k) * slide * slide <= SLIDE_SAG * tolerance;
  if (Math.abs(cross) > LEAST_CROSSING && allows(a, onA) && allows(b, onB))
    return { x: a.x1 + onA * a.ux, y: a.y1 + onA * a.uy };
  const share = (a.k === 0) === (b.k === 0) ? 0.5 : a.k === 0 ? 0 : 1;
  return { x: a.x1 + share * gapX, y: a.y1 + share * gapY };
}

/** Gives each part its start. Returns the furthest that this takes a node from either arc that meets there. */
function settle(path: readonly Part[], closed: boolean, tolerance: number): number {
  let most = 0;
  for (let i = 0; i < path.length; i++) {
    const part = path[i];
    const { arc } = part;
    const before = path[(i || path.length) - 1].arc;
    part.atNode ||= isKinked(before, arc, NOTABLE_KINK);
    if (!closed && i === 0) {
      part.start = { x: arc.x0, y: arc.y0 };
      continue;
    }
    const { x, y } = (part.start = corner(before, arc, tolerance));
    most = Math.max(most, norm(x - arc.x0, y - arc.y0), norm(x - before.x1, y - before.y1));
  }
  return most;
}

/** Slices as lines and cubics, with the error of both steps. Null if the fit did not hold. */
export function settleAndFit(
  slices: readonly Slice[],
  closed: boolean,
  tolerance: number,
  axes?: Axes,
): FittedContour | null {
  const path = withoutSpecks(
    lowered(slices, tolerance),
    closed,
    ({ arc }) => arc.span <= CORNER_SPECK * tolerance,
    (before, row, after) => closeUp(before, row, after, tolerance),
  );
  const moved = settle(path, closed, tolerance);
  const { x1: x, y1: y } = path[path.length - 1].arc;
  const fitted = fitContour(path, closed ? null : { x, y }, FIT_SHARE * tolerance, axes);
  return fitted && { segments: fitted.segments, closed, error: Math.max(fitted.error, moved) };
}

/** Whether a loop is a gap in the solid that is everywhere too thin to see: what a near tie leaves behind. */
export function isHairline(loop: readonly Slice[], tolerance: number): boolean {
  const arcs = mapped(loop, ({ arc }) => arc);
  const area = signedArea(arcs);
  const length = arcs.reduce((sum, { span }) => sum + span, 0);
  if (length < SMOOTH_SPECK * tolerance && loop.some(({ arc, raw }) => arc !== raw.arc)) return true;
  if (area > FLAT_SOLID * tolerance * length || -area > THIN_GAP * tolerance * length) return false;
  // Thin on average. It could still be a blob on a hair.
  const tree = treeOfArcs(arcs);
  return arcs.every((arc) =>
    HAIRLINE_PROBES.every((share) => {
      const probe = arc.part(0, share * arc.span).shifted(HAIRLINE * tolerance);
      return windingOfArcs(tree, arcs, arcs.length, probe.x1, probe.y1) === 0;
    }),
  );
}
