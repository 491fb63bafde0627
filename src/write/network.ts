// Checked path data as a vector network, in which lines that end at one point are joined there.

/** Half the length that a line of no length is given, in px: Figma may not cap it otherwise. Too little to see. */
const DOT_REACH = 0.005;

const minus = (a: Vector, b: Vector): Vector => ({ x: a.x - b.x, y: a.y - b.y });
const keyOf = ({ x, y }: Vector): string => `${x} ${y}`;

/** The control points of each line or cubic, by subpath. */
export function readSubpaths(pathData: string): Vector[][][] {
  return pathData
    .split('M')
    .slice(1)
    .map((subpath) => {
      const [[start], ...steps] = subpath.split(/[LCZ]/).map((step) => {
        const numbers = step.split(' ').filter(Boolean).map(Number);
        return Array.from({ length: numbers.length / 2 }, (_, i) => ({ x: numbers[2 * i], y: numbers[2 * i + 1] }));
      });
      let at = start;
      return (steps.length > 0 ? steps : [[]]).map((points) => {
        const curve = [at, ...(points.length > 0 ? points : [start])];
        at = curve[curve.length - 1];
        return curve;
      });
    });
}

/** With `keepsApart`, each subpath has vertices of its own. */
export function networkOf(pathData: string, keepsApart = false): VectorNetwork {
  const vertices: VectorVertex[] = [];
  const segments: VectorSegment[] = [];
  const indices = new Map<string, number>();
  const add = (point: Vector): number => vertices.push({ ...point, strokeCap: 'ROUND', strokeJoin: 'ROUND' }) - 1;
  const vertexAt = (point: Vector): number => {
    const index = indices.get(keyOf(point)) ?? add(point);
    indices.set(keyOf(point), index);
    return index;
  };
  const dots = new Map<string, Vector>();
  for (const subpath of readSubpaths(pathData)) {
    if (keepsApart) indices.clear();
    const curves = subpath.filter((curve) => curve.some((point) => keyOf(point) !== keyOf(curve[0])));
    if (curves.length === 0) dots.set(keyOf(subpath[0][0]), subpath[0][0]);
    for (const curve of curves) {
      const [from, to] = [curve[0], curve[curve.length - 1]];
      const tangents = curve.length === 4 && { tangentStart: minus(curve[1], from), tangentEnd: minus(curve[2], to) };
      segments.push({ start: vertexAt(from), end: vertexAt(to), ...tangents });
    }
  }
  dots.forEach(({ x, y }, key) => {
    if (!indices.has(key)) segments.push({ start: add({ x: x - DOT_REACH, y }), end: add({ x: x + DOT_REACH, y }) });
  });
  return { vertices, segments, regions: [] };
}
