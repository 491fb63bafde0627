// Each kind of enclosure for one figure, with a margin for storage.
import { startOf } from '../../core/curve/bezier.js';
import { readPath } from '../../core/curve/read-path.js';
import type { Contour, Figure } from '../../core/curve/shape.js';
import { polygonOfFigure } from '../../core/enclose/polygon.js';
import { boxesOf, hullsOf } from '../../core/enclose/sleve/compare.js';
import { sleveOfFigure } from '../../core/enclose/sleve/sleve.js';
import { stripTree } from '../../core/enclose/strip-tree/strip-tree.js';
import { contoursOf } from '../../core/enclose/width.js';
import { EquidistError } from '../../core/errors.js';
import type { Progress } from '../common/steps.js';
import { grownConvex, grownPolygons } from './margin.js';
import { type EncloseSettings, isStrips, measureOf } from './settings.js';

interface Enclosed {
  /** Polygons, which have an area. */
  areas: readonly Contour[];
  /** Polylines, which stand for curves. */
  lines: readonly Contour[];
  /** Of the band round the outline that it keeps to, or of the widest piece. */
  width: number;
}

interface Request {
  figure: Figure;
  settings: EncloseSettings;
  width: number;
  margin: number;
  onProgress: Progress;
}

/** Shares of their width by which a polygon and a sleve already keep clear of the outline. */
const POLYGON_CLEARANCE = 0.002;
const SLEVE_CLEARANCE = 0.007;
/** The most that growing and then storing add to a width, in margins: three on each side. */
const ADDED = 6;

/** Below this, the margins would take over half of the width. */
export const finestWidth = (margin: number): number => 2 * ADDED * margin;

/** The width to ask of core, so that the stored result keeps to the user's. */
function netWidth({ width, margin }: Request): number {
  const finest = finestWidth(margin);
  if (width >= finest) return width - ADDED * margin;
  throw new EquidistError(
    'too-large',
    `At this size and position, Figma cannot hold a width of ${width} px. Use ${(1.05 * finest).toPrecision(2)} px or more.`,
  );
}

function polygon(request: Request): Enclosed {
  const { figure, settings, margin } = request;
  const side = settings.polygon;
  const measure = measureOf(settings) === 'points' ? { points: settings.points } : { width: netWidth(request) };
  const { pathData, width } = polygonOfFigure(figure, { side, ...measure });
  const shape = readPath(pathData);
  const stored = width + ADDED * margin;
  if (side === 'best') {
    // The polylines of bare curves come last.
    const count = shape.contours.length - contoursOf({ fills: [], curves: figure.curves }).length;
    return { areas: shape.contours.slice(0, count), lines: shape.contours.slice(count), width: stored };
  }
  const safe = margin <= POLYGON_CLEARANCE * width ? shape : grownPolygons(shape, side === 'inside' ? -margin : margin);
  return { areas: safe.contours, lines: [], width: stored };
}

function sleeve(request: Request): Enclosed {
  const { figure, settings, margin } = request;
  const asked = netWidth(request);
  const { pathData, width, midPath } = sleveOfFigure(figure, { width: asked });
  if (settings.sleeve === 'middle')
    return { areas: [], lines: readPath(midPath.pathData).contours, width: 2 * (midPath.error + margin) };
  const shape = readPath(pathData);
  const safe = margin <= SLEVE_CLEARANCE * Math.min(asked, width) ? shape : grownPolygons(shape, margin);
  return { areas: safe.contours, lines: [], width: width + ADDED * margin };
}

function pieces(request: Request): Enclosed {
  const { figure, settings, margin, onProgress } = request;
  const { level } = settings;
  if (isStrips(settings.pieces)) {
    const measure = measureOf(settings) === 'level' ? { level } : { width: netWidth(request) };
    const method = settings.pieces === 'affine' ? 'affine' : 'hull';
    const { strips, width } = stripTree({ contours: contoursOf(figure) }, { ...measure, method, onProgress });
    return {
      areas: strips.map(({ corners }) => grownConvex(corners, margin)),
      lines: [],
      width: width + ADDED * margin,
    };
  }
  const { pathData, width } = (settings.pieces === 'boxes' ? boxesOf : hullsOf)(figure, level);
  const areas = readPath(pathData).contours.map(({ segments }) => grownConvex(segments.map(startOf), margin));
  return { areas, lines: [], width: width + ADDED * margin };
}

export function enclose(request: Request): Enclosed {
  return { polygon, sleeve, pieces }[request.settings.family](request);
}
