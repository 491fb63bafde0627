// A node of a traced outline can leave the axis a dot of no width, which would be drawn at the stroke's full weight.
import { type MedialAxis, dotsOf } from '../../core/bisect/medial-axis.js';

/** The axis without its dots that are narrower than its tolerance. */
export function withoutCrumbs(axis: MedialAxis): MedialAxis {
  const dots = dotsOf(axis);
  const crumbs = new Set(dots.filter(({ radius }) => radius < axis.tolerance));
  if (crumbs.size === 0) return axis;
  // The dots come last, among the subpaths as among the vertices.
  const subpaths = axis.pathData.split(/ (?=M)/);
  const first = subpaths.length - dots.length;
  return {
    ...axis,
    pathData: subpaths.filter((_, i) => !crumbs.has(dots[i - first])).join(' '),
    vertices: axis.vertices.filter((vertex) => !crumbs.has(vertex)),
    nodes: axis.nodes - crumbs.size,
  };
}
