import paper from 'paper/dist/paper-core';
import { same, type Point } from './matrix.js';
import type { Drawing } from './network.js';
import { writePath, type Contour } from './path.js';

const METHODS = { UNION: 'unite', SUBTRACT: 'subtract', INTERSECT: 'intersect', EXCLUDE: 'exclude' } as const;

export type BooleanOperation = keyof typeof METHODS;

/** Combines operands, bottom first. Each operand is the union of its drawings. */
export function combine(operation: BooleanOperation, operands: Drawing[][]): Contour[] {
  if (!paper.project) paper.setup(new paper.Size(1, 1));
  const toItem = ({ windingRule, contours }: Drawing): paper.PathItem =>
    new paper.CompoundPath({ pathData: writePath(contours), fillRule: windingRule.toLowerCase(), insert: false });
  const items = operands
    .filter((drawings) => drawings.length > 0)
    .map((drawings) => drawings.map(toItem).reduce((a, b) => a.unite(b, { insert: false })));
  if (items.length === 0) return [];
  const result = items.reduce((a, b) => a[METHODS[operation]](b, { insert: false }));
  const plain = ({ x, y }: Point): Point => ({ x, y });
  return ((result.children ?? [result]) as paper.Path[])
    .map((path) => ({
      curves: path.curves
        .map((curve) => (curve.hasHandles() ? curve.points : [curve.point1, curve.point2]).map(plain))
        .filter((curve) => curve.some((point) => !same(point, curve[0]))),
      closed: true,
    }))
    .filter((contour) => contour.curves.length > 0);
}
