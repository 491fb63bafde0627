import type { Contour } from '../curve/shape.js';
import { type ArcSpline, toArcSpline } from '../fit/arc-spline.js';
import { groupContours } from '../spatial/groups.js';
import { Source } from './source.js';

/** Groups whose trees are kept. Further ones are built anew each time, which costs less than holding them all. */
const MOST_KEPT = 4096;

/** A figure's arcs and trees, in groups that one distance keeps apart. They are built on demand and kept. */
export class Islands {
  readonly contours: readonly Contour[];
  private readonly splines: ArcSpline[] = [];
  private sources = new Map<number, Source>();

  /** The arcs are within `error` of the boundary and the curves. */
  constructor(
    private readonly boundary: readonly Contour[],
    curves: readonly Contour[],
    readonly error: number,
    /** How far those are from the figure's own, beyond welding's share of the tolerance. */
    readonly moved: number,
  ) {
    this.contours = curves.length > 0 ? boundary.concat(curves) : boundary;
  }

  /** A group, in ascending order, as arcs within an error. It is not kept, but its contours' arcs are, in `splines`. */
  newSourceOf(group: readonly number[], error: number, splines: ArcSpline[] = []): Source {
    const own: ArcSpline[] = [];
    let loopCount = 0;
    for (const i of group) {
      own.push((splines[i] ??= toArcSpline(this.contours[i], error)));
      if (i < this.boundary.length) loopCount++;
    }
    return new Source(own, loopCount);
  }

  /** The groups that are more than `gap` apart. The trees of any others are forgotten. */
  groups(gap: number): number[][] {
    const groups = groupContours(this.contours, gap);
    if (this.sources.size === 0) return groups;
    const wanted = new Set(groups.map(this.nameOf, this));
    this.sources = new Map([...this.sources].filter(([name]) => wanted.has(name)));
    return groups;
  }

  sourceOf(group: readonly number[]): Source {
    const name = this.nameOf(group);
    const kept = this.sources.get(name);
    if (kept) return kept;
    if (this.sources.size >= MOST_KEPT) return this.newSourceOf(group, this.error);
    const source = this.newSourceOf(group, this.error, this.splines);
    this.sources.set(name, source);
    return source;
  }

  /** Groups only merge as the gap grows, so the first contour and the count name one. */
  private nameOf(group: readonly number[]): number {
    return group[0] + group.length * this.contours.length;
  }
}
