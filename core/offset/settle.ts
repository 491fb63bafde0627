// Brings a traced loop from the lifted distance to the true one, and solves its corners there.
import { Arc, kink, signedArea } from '../fit/arc.js';
import { CORNER, NOTABLE_KINK, type Stretch } from '../fit/fit.js';
import { type Point, norm } from '../numeric/plane.js';
import { treeOfArcs, windingOfArcs } from '../spatial/arc-tree.js';
import type { RawOffset } from './sweeps.js';
import type { Slice } from './trace.js';

/** Shares of the tolerance. Slices in a row that are shorter than this together are left out. */
const SPECK = 0.08;
/** Longer ones may go at a corner, where the fit spends nothing. */
const BLUNT = 0.4;
/** A round join that bulges less than this from a corner becomes that corner, which saves a node. */
const SHALLOW = 0.3;
/** How far a corner may move along a line or a curve. It may come that much nearer to a third slice. */
const LINE_SLIDE = 0.7;
const CURVE_SLIDE = 0.3;
/** A gap in the solid may be closed if it is nowhere wider than this. */
export const HAIRLINE = 0.5;
/** A corner slides along a tangent, which leaves the arc by k·slide² / 2. This bounds k·slide². */
const SLIDE_SAG = 0.05;
/** Area over perimeter, which is half the mean width: of a loop of solid with no area, and of a gap that may be a hairline. */
const FLAT_SOLID = 0.002;
const THIN_GAP = 0.15;

/** Where along each arc a hairline's width is probed. */
const HAIRLINE_PROBES = [0.1, 0.5, 0.9];
/** Tangents that cross at a smaller sine than this meet too far away to make a corner. */
const LEAST_CROSSING = 1e-3;
/** In radians. A wider round join stays round, however small it is. */
const SHALLOW_TURN = 0.25;

export interface Settled extends Stretch {
  readonly raw: RawOffset;
}

type Part = Omit<Settled, 'start'>;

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
        parts.push({ arc: out, atNode: false, spent: bulge, raw }, { arc: back, atNode, spent: bulge, raw });
        return;
      }
    }
    const afterCorner = parts.length > 0 && parts[parts.length - 1].spent > 0;
    parts.push({ arc, atNode: atNode && !afterCorner, spent: 0, raw });
  });
  return parts;
}

/** Leaves out each row of parts that is too short to matter, and the rows that only blunt a corner. */
function withoutSpecks(parts: readonly Part[], tolerance: number): readonly Part[] {
  const isLong = ({ arc }: Part): boolean => arc.span > BLUNT * tolerance;
  const first = parts.findIndex(isLong);
  if (first < 0) return parts;
  const kept: Part[] = [];
  let row: Part[] = [];
  let before = parts[first].arc;
  for (let i = 1; i <= parts.length; i++) {
    let part = parts[(first + i) % parts.length];
    if (!isLong(part)) {
      row.push(part);
      continue;
    }
    if (row.length > 0) {
      const length = row.reduce((sum, { arc }) => sum + arc.span, 0);
      const isCorner = Math.abs(kink(before, part.arc)) > CORNER;
      if (length > (isCorner ? BLUNT : SPECK) * tolerance) for (const short of row) kept.push(short);
      else part = { ...part, atNode: part.atNode || row.some(({ atNode }) => atNode) };
      row = [];
    }
    kept.push(part);
    before = part.arc;
  }
  // Begin where the loop began, which is near the source's first node.
  return kept.length < 2 ? parts : [kept[kept.length - 1], ...kept.slice(0, -1)];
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

export function settle(loop: readonly Slice[], tolerance: number): Settled[] {
  const parts = withoutSpecks(lowered(loop, tolerance), tolerance);
  return parts.map(({ arc, atNode, spent, raw }, i) => {
    const before = parts[(i || parts.length) - 1].arc;
    return {
      arc,
      start: corner(before, arc, tolerance),
      atNode: atNode || Math.abs(kink(before, arc)) > NOTABLE_KINK,
      spent,
      raw,
    };
  });
}

/** The furthest that settling took a node from either arc that meets there. */
export function furthestMove(loop: readonly Stretch[]): number {
  let most = 0;
  let before = loop[loop.length - 1].arc;
  for (const { arc, start } of loop) {
    most = Math.max(most, norm(start.x - arc.x0, start.y - arc.y0), norm(start.x - before.x1, start.y - before.y1));
    before = arc;
  }
  return most;
}

/** Whether a loop is a gap in the solid that is everywhere too thin to see: what a near tie leaves behind. */
export function isHairline(loop: readonly Slice[], tolerance: number): boolean {
  const arcs = loop.map(({ arc }) => arc);
  const area = signedArea(arcs);
  const length = arcs.reduce((sum, { span }) => sum + span, 0);
  if (length < SPECK * tolerance && loop.some(({ arc, raw }) => arc !== raw.arc)) return true;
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
