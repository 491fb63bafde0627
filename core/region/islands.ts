import type { Contour } from '../curve/shape.js';
import { type ArcSpline, toArcSpline } from '../fit/arc-spline.js';
import { groupContours } from '../spatial/groups.js';
import { Source } from './source.js';

/** Groups only merge as the gap grows, so the first contour and the count name one. */
const nameOf = (group: readonly number[]): string => `${group[0]} ${group.length}`;

/** Groups whose trees are kept. Further ones are built anew each time, which costs less than holding them all. */
const MOST_KEPT = 4096;

/** A figure's arcs and trees, in groups that one distance keeps apart. They are built on demand and kept. */
export class Islands {
  readonly contours: readonly Contour[];
  private readonly splines: ArcSpline[] = [];
  private sources = new Map<string, Source>();

  /** The arcs are within `error` of the boundary and the curves. */
  constructor(
    private readonly boundary: readonly Contour[],
    curves: readonly Contour[],
    readonly error: number,
    /** How far those are from the figure's own, beyond welding's share of the tolerance. */
    readonly moved: number,
  ) {
    this.contours = [...boundary, ...curves];
  }

  /** One group with finer arcs. It is not kept. */
  finerSourceOf(group: readonly number[], error: number): Source {
    return this.assemble(group, (i) => toArcSpline(this.contours[i], error));
  }

  /** The groups that are more than `gap` apart. The trees of any others are forgotten. */
  groups(gap: number): number[][] {
    const groups = groupContours(this.contours, gap);
    const wanted = new Set(groups.map(nameOf));
    this.sources = new Map([...this.sources].filter(([name]) => wanted.has(name)));
    return groups;
  }

  sourceOf(group: readonly number[]): Source {
    if (this.sources.size >= MOST_KEPT && !this.sources.has(nameOf(group)))
      return this.finerSourceOf(group, this.error);
    const splineOf = (i: number): ArcSpline => (this.splines[i] ??= toArcSpline(this.contours[i], this.error));
    const source = this.sources.get(nameOf(group)) ?? this.assemble(group, splineOf);
    this.sources.set(nameOf(group), source);
    return source;
  }

  private assemble(group: readonly number[], splineOf: (i: number) => ArcSpline): Source {
    const splinesOf = (inBoundary: boolean): ArcSpline[] =>
      group.filter((i) => i < this.boundary.length === inBoundary).map(splineOf);
    return new Source(splinesOf(true), splinesOf(false));
  }
}
