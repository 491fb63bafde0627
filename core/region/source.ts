// Some contours as arcs, with one tree over them. It is kept while the distance changes.
import type { ArcSpline } from '../fit/arc-spline.js';
import type { Arc } from '../fit/arc.js';
import { append, mapped } from '../numeric/lists.js';
import { treeOfArcs, windingOfArcs } from '../spatial/arc-tree.js';
import type { BoxTree } from '../spatial/box-tree.js';

/** A path whose right-hand side is offset. It is a cycle: an open curve is walked out and back. */
export type Walk = readonly Step[];

export interface Step {
  readonly arc: Arc;
  /** The arc's number in the tree. */
  readonly item: number;
  /** What the step begins with. */
  readonly joint: 'inside' | 'node' | 'end';
  /** Whether it runs against the source. */
  readonly backwards: boolean;
}

export class Source {
  readonly arcs: Arc[] = [];
  readonly tree: BoxTree;
  /** The boundary's arcs come first. */
  private readonly loopArcCount: number = 0;

  /** The first `loopCount` splines are the boundary, and have the fill on their left. */
  constructor(
    private readonly splines: readonly ArcSpline[],
    private readonly loopCount = 0,
  ) {
    for (let i = 0; i < splines.length; i++) {
      append(this.arcs, splines[i].arcs);
      if (i < loopCount) this.loopArcCount = this.arcs.length;
    }
    this.tree = treeOfArcs(this.arcs);
  }

  get isClosed(): boolean {
    return this.splines.every(({ closed }) => closed);
  }

  /** Whether it is all loops, with an outside on one side of every arc. */
  get isAllBoundary(): boolean {
    return this.loopCount === this.splines.length && this.isClosed;
  }

  isFilled(x: number, y: number): boolean {
    return this.loopArcCount > 0 && windingOfArcs(this.tree, this.arcs, this.loopArcCount, x, y) > 0;
  }

  /** Whether no arc but one's own can lie between two points. Far quicker than a ray across a large source. */
  isOpenBetween(x0: number, y0: number, x1: number, y1: number, own: number): boolean {
    let isOpen = true;
    this.tree.search(Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1), (item) => {
      const arc = this.arcs[item];
      const side = arc.side(x0, y0);
      // Both must lie on a convex side of its circle.
      if (item !== own && !(side * arc.side(x1, y1) > 0 && side * arc.k >= 0)) isOpen = false;
    });
    return isOpen;
  }

  /** Both sides of every curve, and the given sides of the boundary. */
  walks(outside: boolean, inside: boolean): Walk[] {
    const walks: Walk[] = [];
    for (let i = 0, first = 0; i < this.splines.length; first += this.splines[i++].arcs.length) {
      const spline = this.splines[i];
      if (!spline.closed) walks.push(walk(spline, first, false).concat(walk(spline, first, true)));
      else {
        if (outside || i >= this.loopCount) walks.push(walk(spline, first, false));
        if (inside || i >= this.loopCount) walks.push(walk(spline, first, true));
      }
    }
    return walks;
  }
}

function walk({ arcs, atNode, closed }: ArcSpline, first: number, backwards: boolean): Step[] {
  return mapped(arcs, (_, step) => {
    const i = backwards ? arcs.length - 1 - step : step;
    const joint = step === 0 && !closed ? 'end' : atNode[backwards ? (i + 1) % arcs.length : i] ? 'node' : 'inside';
    return { arc: backwards ? arcs[i].reversed() : arcs[i], item: first + i, joint, backwards };
  });
}
