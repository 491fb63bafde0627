// Core's shapes as paper.js items, and back.
import paper from 'paper/dist/paper-core';
import { type Bezier, jetAt, polynomial } from '../../core/curve/bezier.js';
import type { Shape } from '../../core/curve/shape.js';

// Items need a project even when nothing is drawn.
paper.setup(new paper.Size(1, 1));
paper.settings.insertItems = false;

export { paper };

/** Cubics that stand in for a conic or a high degree. Only sources have those, and they are only looked at. */
const DISPLAY_PIECES = 4;

function linesAndCubics(curve: Bezier): (readonly number[])[] {
  if (curve.points.length === 4 || (curve.points.length === 8 && !curve.weights)) return [curve.points];
  const reach = 1 / (3 * DISPLAY_PIECES);
  return Array.from({ length: DISPLAY_PIECES }, (_, i) => {
    const a = jetAt(curve, i / DISPLAY_PIECES);
    const b = jetAt(curve, (i + 1) / DISPLAY_PIECES);
    return [a.x, a.y, a.x + reach * a.dx, a.y + reach * a.dy, b.x - reach * b.dx, b.y - reach * b.dy, b.x, b.y];
  });
}

export function shapeToItem({ contours }: Shape): paper.CompoundPath {
  const paths = contours.map(({ segments, closed }) => {
    const nodes = [new paper.Segment([segments[0].points[0], segments[0].points[1]])];
    for (const p of segments.flatMap(linesAndCubics)) {
      if (p.length === 4) nodes.push(new paper.Segment([p[2], p[3]]));
      else {
        nodes[nodes.length - 1].handleOut = new paper.Point(p[2] - p[0], p[3] - p[1]);
        nodes.push(new paper.Segment([p[6], p[7]], [p[4] - p[6], p[5] - p[7]]));
      }
    }
    if (closed) nodes[0].handleIn = nodes.pop()!.handleIn;
    return new paper.Path({ segments: nodes, closed });
  });
  return new paper.CompoundPath({ children: paths });
}

export function pathsOf(item: paper.CompoundPath): paper.Path[] {
  return item.children as paper.Path[];
}

export function itemToShape(item: paper.CompoundPath): Shape {
  return {
    contours: pathsOf(item).map(({ curves, closed }) => ({
      closed,
      segments: curves.map((curve) => {
        const { values } = curve;
        return polynomial(curve.hasHandles() ? values : [values[0], values[1], values[6], values[7]]);
      }),
    })),
  };
}
