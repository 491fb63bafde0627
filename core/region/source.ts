// Some contours as arcs, with one tree over them. It is kept while the distance changes.
import type { ArcSpline } from '../fit/arc-spline.js';
import type { Arc } from '../fit/arc.js';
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
  readonly arcs: readonly Arc[];
  readonly tree: BoxTree;
  private readonly splines: readonly ArcSpline[];
  /** The boundary's splines and arcs come first. */
  private readonly loopCount: number;
  private readonly loopArcCount: number;

  /** The loops have the fill on their left. */
  constructor(loops: readonly ArcSpline[], curves: readonly ArcSpline[]) {
    this.splines = [...loops, ...curves];
    this.loopCount = loops.length;
    this.loopArcCount = loops.reduce((count, { arcs }) => count + arcs.length, 0);
    const arcs: Arc[] = [];
    for (const spline of this.splines) for (const arc of spline.arcs) arcs.push(arc);
    this.arcs = arcs;
    this.tree = treeOfArcs(this.arcs);
  }

  get isClosed(): boolean {
    return this.splines.every(({ closed }) => closed);
  }

  isFilled(x: number, y: number): boolean {
    return this.loopArcCount > 0 && windingOfArcs(this.tree, this.arcs, this.loopArcCount, x, y) > 0;
  }

  /** Both sides of every curve, and the given sides of the boundary. */
  walks(outside: boolean, inside: boolean): Walk[] {
    const walks: Walk[] = [];
    let first = 0;
    this.splines.forEach((spline, index) => {
      const both = index >= this.loopCount || !spline.closed;
      const sides = [
        both || outside ? walk(spline, first, false) : [],
        both || inside ? walk(spline, first, true) : [],
      ];
      if (spline.closed) walks.push(...sides);
      else walks.push([...sides[0], ...sides[1]]);
      first += spline.arcs.length;
    });
    return walks;
  }
}

function walk({ arcs, atNode, closed }: ArcSpline, first: number, backwards: boolean): Step[] {
  return arcs.map((_, step) => {
    const i = backwards ? arcs.length - 1 - step : step;
    const joint = step === 0 && !closed ? 'end' : atNode[backwards ? (i + 1) % arcs.length : i] ? 'node' : 'inside';
    return { arc: backwards ? arcs[i].reversed() : arcs[i], item: first + i, joint, backwards };
  });
}
