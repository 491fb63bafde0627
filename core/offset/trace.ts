// The outline as loops of arcs: the clear parts of the rims, linked.
import { type Chain, link } from '../spatial/link.js';
import type { Arc } from '../fit/arc.js';
import { Clearance } from './clearance.js';
import type { Source } from '../region/source.js';
import { type Pen, type Rim, Zones } from './zones.js';

export interface Piece {
  readonly arc: Arc;
  readonly rim: Rim;
  /** Whether it has the rim's own start. */
  readonly uncut: boolean;
}

interface TraceJob {
  readonly source: Source;
  readonly pen: Pen;
  /** Whether the solid that grows is everything outside the fill. */
  readonly shrink: boolean;
  /** Walks both sides of the boundary. Slower, but right even where its arcs cross within their error. */
  readonly bothSides: boolean;
  /** How far the arcs are from the source. */
  readonly arcError: number;
  /** The widest gap that may be bridged. */
  readonly gap: number;
  readonly onProgress?: (done: number) => void;
}

/** In jitters: shorter pieces are only the zones' overlap with their neighbours. */
const DUST = 30;
/** Rims between progress reports. */
const REPORT_EVERY = 4096;

/** The clear pieces, in rows that need no search to link. */
function clearRows({ source, pen, shrink, bothSides, arcError, onProgress }: TraceJob): Piece[][] {
  const zones = new Zones(source.walks(bothSides || !shrink, bothSides || shrink), source.arcs.length, pen);
  const dust = DUST * pen.jitter;
  const clearance = new Clearance(source, zones, dust, zones.round ? Math.max(0, pen.radius - 3 * arcError) : 0);
  const rows: Piece[][] = [];
  let last: Arc | null = null;
  zones.rims.forEach((rim, index) => {
    if (index % REPORT_EVERY === REPORT_EVERY - 1) onProgress?.(index / zones.rims.length);
    const parts = clearance.clearParts(rim);
    for (let i = 0; i < parts.length; i += 2) {
      const arc = rim.arc.part(parts[i], parts[i + 1]);
      if (!last || Math.abs(arc.x0 - last.x1) + Math.abs(arc.y0 - last.y1) > dust) rows.push([]);
      rows[rows.length - 1].push({ arc, rim, uncut: parts[i] === 0 });
      last = arc;
    }
  });
  return rows;
}

/** Loops with the solid on their left, or null if they do not close. */
export function traceOutline(job: TraceJob): Piece[][] | null {
  const { source, pen, shrink, gap } = job;
  // To enter the solid a rim must cross a zone, so each chain lies wholly inside or outside.
  const isOutside = ({ pieces }: Chain<Piece>): boolean => {
    const { arc } = pieces.reduce((best, piece) => (piece.arc.span > best.arc.span ? piece : best));
    return source.isFilled(arc.xAt(0.437 * arc.span), arc.yAt(0.437 * arc.span)) === shrink;
  };
  const chains = link(clearRows(job), 10 * DUST * pen.jitter).filter(isOutside);
  const loose = chains.filter(({ closed }) => !closed).map(({ pieces }) => pieces);
  const bridged = link(loose, gap);
  if (!bridged.every(({ closed }) => closed)) return null;
  return [...chains.filter(({ closed }) => closed), ...bridged].map(({ pieces }) => pieces);
}
