// Signed distance to artwork by brute force, for the oracle.
import { EdgeSet, edgesOf } from './edge-set.js';
import { type Source, flatten } from './flatten.js';

export type Rule = 'nonzero' | 'evenodd';
export interface Artwork {
  readonly fills?: readonly {
    readonly shape: Source;
    readonly fillRule?: Rule;
    readonly clip?: { readonly shape: Source; readonly fillRule?: Rule; readonly keep: 'inside' | 'outside' };
  }[];
  readonly curves?: readonly Source[];
}

export const isFilled = (winding: number, rule?: Rule) => (rule === 'evenodd' ? winding % 2 : winding) !== 0;

export class SignedDistance {
  /** The edges with fill on exactly one side. */
  readonly boundary: EdgeSet;
  readonly curves: EdgeSet;
  readonly contains: (x: number, y: number) => boolean;
  /** The boundary without the walls of thin gaps and slivers, and those walls. */
  private readonly firm: EdgeSet;
  private readonly doubtful: EdgeSet;
  private readonly thin: number;

  /** Curves are followed to within `flatness`. Gaps and slivers thinner than `thin` may count or not. */
  constructor({ fills = [], curves = [] }: Artwork, flatness: number, thin: number) {
    const sets: EdgeSet[] = [];
    const insideTest = (shape: Source, rule?: Rule) => {
      const set = new EdgeSet(edgesOf(flatten(shape, flatness), true));
      sets.push(set);
      return (x: number, y: number) => isFilled(set.winding(x, y), rule);
    };
    const tests = fills.map(({ shape, fillRule, clip }) => {
      const inShape = insideTest(shape, fillRule);
      if (!clip) return inShape;
      const inClip = insideTest(clip.shape, clip.fillRule);
      return (x: number, y: number) => inShape(x, y) && inClip(x, y) === (clip.keep === 'inside');
    });
    this.contains = tests.length === 1 ? tests[0] : (x, y) => tests.some((test) => test(x, y));
    this.thin = thin;
    this.curves = new EdgeSet(curves.flatMap((curve) => edgesOf(flatten(curve, flatness), false)));
    const [firm, doubtful] = this.findBoundary(new EdgeSet(sets.flatMap(({ edges }) => [...edges])));
    this.firm = new EdgeSet(firm);
    this.doubtful = new EdgeSet(doubtful);
    this.boundary = new EdgeSet(firm.concat(doubtful));
  }

  /** The least and the greatest value that the distance can have, as thin features count or not. Negative inside. */
  range(x: number, y: number): [number, number] {
    const far = this.firm.distance(x, y);
    const near = Math.min(far, this.doubtful.distance(x, y));
    const toCurves = this.curves.distance(x, y);
    // Within a gap or sliver, even the sign is open.
    if (near < far && near < this.thin / 2) return [-far, Math.min(far, toCurves)];
    // On a spike or a shared edge, rounding decides the winding. A step off in an odd direction crosses no boundary.
    const step = Math.min(near, this.thin) / 2;
    return this.contains(x + step * Math.cos(1), y + step * Math.sin(1))
      ? [-far, -near]
      : [Math.min(near, toCurves), Math.min(far, toCurves)];
  }

  /** Compares the fill along lines that run either side of each edge: a hair away, and `thin` away. */
  private findBoundary(all: EdgeSet): number[][] {
    const [x0, y0, x1, y1] = all.bounds;
    const rounding = 1e-10 * Math.max(x1 - x0, y1 - y0) + 1e-14 * Math.max(-x0, -y0, x1, y1);
    const hair = Math.min(rounding, this.thin / 4);
    const [firm, doubtful]: number[][] = [[], []];
    for (let at = 0; at < all.edges.length; at += 4) {
      const [x, y] = [all.edges[at], all.edges[at + 1]];
      const [dx, dy] = [all.edges[at + 2] - x, all.edges[at + 3] - y];
      const length = Math.hypot(dx, dy);
      if (length === 0) continue;
      const [nx, ny] = [-dy / length, dx / length];
      const cuts = [0, 1];
      for (const side of [hair, -hair, this.thin, -this.thin])
        all.crossings(x + side * nx, y + side * ny, dx, dy, cuts);
      cuts.sort((a, b) => a - b);
      for (let i = 1; i < cuts.length; i++) {
        const [from, to] = [cuts[i - 1], cuts[i]];
        // Where an edge is crossed, the lines beside it pass the crossing at slightly different places.
        if ((to - from) * length < 1000 * hair && cuts.length > 2) continue;
        const [mx, my] = [x + (dx * (from + to)) / 2, y + (dy * (from + to)) / 2];
        const filled = (side: number, ahead = 0) =>
          this.contains(mx + side * nx + ahead * ny, my + side * ny - ahead * nx);
        // The second half catches the short edge at the end of a sliver or gap.
        const isDeep = (side: number, state: boolean) =>
          filled(side) === state && (filled(side, this.thin) === state || filled(side, -this.thin) === state);
        const left = filled(hair);
        if (left === filled(-hair)) continue;
        const thick = isDeep(this.thin, left) && isDeep(-this.thin, !left);
        (thick ? firm : doubtful).push(x + from * dx, y + from * dy, x + to * dx, y + to * dy);
      }
    }
    return [firm, doubtful];
  }
}
