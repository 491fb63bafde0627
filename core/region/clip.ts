// What masks and clips leave of a figure. Most cut nothing of most shapes, which is quick to tell.
import { jetAt } from '../curve/bezier.js';
import { type Figure, type Fill, type Shape, controlBounds } from '../curve/shape.js';
import { polygonLength } from '../curve/simple-pieces.js';
import { intersectAll } from '../intersect/intersect.js';
import { splitShape } from '../intersect/split.js';
import { type Bounds, type Point, extent } from '../numeric/plane.js';
import { combineFills } from './booleans.js';
import { beside, longest } from './border.js';
import { insideTest } from './whole-shape.js';

/** Chords for each curve of a clip. More of them let contents close to a round corner count as uncut. */
const CHORDS = 8;
/** The test for a convex clip is quadratic, and frames, even with smoothed corners, have fewer segments than this. */
const SIMPLE = 32;
/** Shares of a clip's size: contents that stick out by less are rounding, unless the caller knows of more. */
const OVERHANG = 1e-7;

export class Clip {
  readonly bounds: Bounds;
  private readonly overhang: number;
  /** A convex polygon inside the clip, turning left, if the clip is that simple. */
  private readonly core: Point[] | undefined;
  private united?: Shape;

  constructor(
    readonly areas: readonly Fill[],
    overhang = 0,
  ) {
    this.bounds = controlBounds(areas.map(({ shape }) => shape));
    this.overhang = Math.max(overhang, OVERHANG * extent(this.bounds));
    const contours = areas.flatMap(({ shape }) => shape.contours);
    const segments = contours.length === 1 && contours[0].segments.length <= SIMPLE ? contours[0].segments : [];
    const polygon = segments.flatMap((segment) => {
      const count = segment.points.length === 4 ? 1 : CHORDS;
      return Array.from({ length: count }, (_, i) => jetAt(segment, i / count));
    });
    const isConvex = (turn: Point[]): boolean => turn.every(({ x, y }) => this.isWithin(turn, x, y));
    this.core = polygon.length > 2 ? [polygon, polygon.slice().reverse()].find(isConvex) : undefined;
  }

  /** True only if it surely cuts nothing off the shape. */
  holds({ contours }: Shape): boolean {
    const { core } = this;
    if (!core) return false;
    for (const { segments } of contours)
      for (const { points } of segments)
        for (let i = 0; i < points.length; i += 2) if (!this.isWithin(core, points[i], points[i + 1])) return false;
    return true;
  }

  misses(shape: Shape): boolean {
    const [[x0, y0, x1, y1], { bounds }] = [controlBounds([shape]), this];
    return x0 > bounds[2] || y0 > bounds[3] || x1 < bounds[0] || y1 < bounds[1];
  }

  /** The parts of some paths that lie in it, or on its edge. */
  cut(curves: Shape): Shape {
    const edge = (this.united ??= combineFills('union', [this.areas])[0]?.shape ?? { contours: [] });
    const { points, overlaps } = intersectAll([curves, edge]);
    const sites = [...points, ...overlaps.flatMap(({ from, to }) => [from, to])];
    const pieces = splitShape(
      curves,
      sites.map(({ segmentA, s }) => ({ segment: segmentA, t: s })),
      this.overhang,
    );
    const isInside = insideTest(edge);
    return {
      contours: pieces.filter(({ segments }) => {
        const curve = longest(segments);
        const probes =
          polygonLength(curve) > 0 ? [1, -1].map((side) => beside(curve, side * this.overhang)) : [jetAt(curve, 0)];
        return probes.some(({ x, y }) => isInside(x, y));
      }),
    };
  }

  private isWithin(polygon: readonly Point[], x: number, y: number): boolean {
    return polygon.every((a, i) => {
      const b = polygon[(i + 1) % polygon.length];
      return (b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x) >= -this.overhang * Math.hypot(b.x - a.x, b.y - a.y);
    });
  }
}

export function clipFigure(figure: Figure, clips: readonly Clip[]): Figure {
  if (clips.length === 0) return figure;
  const isShown = (shape: Shape): boolean => !clips.some((clip) => clip.misses(shape));
  const cutting = (shape: Shape): Clip[] => clips.filter((clip) => !clip.holds(shape));
  const fills = figure.fills.filter(({ shape }) => isShown(shape));
  const cuts = [...new Set(fills.flatMap(({ shape }) => cutting(shape)))];
  const curves = figure.curves
    .filter(isShown)
    .map((curve) => cutting(curve).reduce((left, clip) => clip.cut(left), curve));
  return {
    fills: cuts.length > 0 ? combineFills('intersect', [fills, ...cuts.map(({ areas }) => areas)]) : fills,
    curves: curves.filter(({ contours }) => contours.length > 0),
  };
}
