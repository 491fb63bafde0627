// Vector networks, the form in which a vector's drawing is stored.
import { float32, minus, plus, same, type Point } from './matrix.js';
import { writePath, type Contour, type Curve, type PathEntry } from './path.js';

export interface Vertex extends Point {
  cornerRadius?: number;
  strokeCap?: string;
  strokeJoin?: string;
}

interface Segment {
  start: number;
  end: number;
  tangentStart?: Point;
  tangentEnd?: Point;
}

export interface Network {
  vertices: Vertex[];
  segments: Segment[];
  regions?: { windingRule: 'NONZERO' | 'EVENODD'; loops: number[][] }[];
}

export interface Drawing {
  windingRule: PathEntry['windingRule'];
  contours: Contour[];
}

const ZERO: Point = { x: 0, y: 0 };

export function networkFromDrawings(drawings: Drawing[]): Network {
  const network: Required<Network> = { vertices: [], segments: [], regions: [] };
  const { vertices, segments } = network;
  for (const { windingRule, contours } of drawings) {
    const loops: number[][] = [];
    for (const { curves, closed } of contours) {
      const first = vertices.push(curves[0][0]) - 1;
      const isLoop = closed || same(curves[0][0], curves.at(-1)!.at(-1)!);
      const indices = curves.map((curve, i) => {
        const end = isLoop && i === curves.length - 1 ? first : vertices.push(curve.at(-1)!) - 1;
        const tangents = curve.length === 4 && {
          tangentStart: minus(curve[1], curve[0]),
          tangentEnd: minus(curve[2], curve[3]),
        };
        return segments.push({ start: first + i, end, ...tangents }) - 1;
      });
      if (isLoop) loops.push(indices);
    }
    if (windingRule !== 'NONE' && loops.length > 0) network.regions.push({ windingRule, loops });
  }
  return network;
}

export function checkNetwork({ vertices, segments, regions = [] }: Network): void {
  const points = [...vertices, ...segments.flatMap((s) => [s.tangentStart ?? ZERO, s.tangentEnd ?? ZERO])];
  if (!points.every(({ x, y }) => Number.isFinite(x) && Number.isFinite(y))) throw new Error('Expected finite points');
  if (!segments.every(({ start, end }) => vertices[start] && vertices[end])) throw new Error('No such vertex');
  for (const loop of regions.flatMap((region) => region.loops)) {
    if (loop.length === 0 || !loop.every((index) => segments[index])) throw new Error('No such segment');
    const found = chains({ vertices, segments }, loop, false);
    if (found.length !== 1 || !found[0].closed) throw new Error('A loop must be one closed chain of segments');
  }
}

/** Moves the vertices, and stores every number as float32. */
export function shiftNetwork({ vertices, segments, regions = [] }: Network, by: Point): Network {
  const round = ({ x, y }: Point = ZERO): Point => ({ x: float32(x), y: float32(y) });
  return {
    vertices: vertices.map((vertex) => ({ ...vertex, ...round(plus(vertex, by)) })),
    segments: segments.map((s) => ({ ...s, tangentStart: round(s.tangentStart), tangentEnd: round(s.tangentEnd) })),
    regions,
  };
}

/** Joins segments end to end. Each curve starts and ends on the network's own vertex objects. */
function chains({ vertices, segments }: Network, indices: number[], stopAtBranches: boolean): Contour[] {
  const meeting = new Map<number, number[]>();
  for (const index of indices) {
    for (const vertex of [segments[index].start, segments[index].end]) {
      meeting.set(vertex, [...(meeting.get(vertex) ?? []), index]);
    }
  }
  const left = new Set(indices);
  const isEnd = (vertex: number): boolean => stopAtBranches && meeting.get(vertex)!.length !== 2;
  const walk = (first: number, from: number): Contour => {
    const curves: Curve[] = [];
    let at = from;
    for (let index: number | undefined = first; index !== undefined;) {
      left.delete(index);
      const { start, end, tangentStart = ZERO, tangentEnd = ZERO }: Segment = segments[index];
      const [a, b] = [vertices[start], vertices[end]];
      const isLine = same(tangentStart, ZERO) && same(tangentEnd, ZERO);
      const curve = isLine ? [a, b] : [a, plus(a, tangentStart), plus(b, tangentEnd), b];
      curves.push(at === start ? curve : curve.reverse());
      at = at === start ? end : start;
      index = isEnd(at) ? undefined : meeting.get(at)!.find((next) => left.has(next));
    }
    return { curves, closed: at === from };
  };
  const contours: Contour[] = [];
  for (const index of left) {
    const from = [segments[index].start, segments[index].end].find(isEnd);
    if (from !== undefined) contours.push(walk(index, from));
  }
  for (const index of left) contours.push(walk(index, segments[index].start));
  return contours;
}

export const allContours = (network: Network): Contour[] => chains(network, [...network.segments.keys()], true);

/** One drawing for each region, and one with the rule NONE for the segments that are in none. */
export function drawingsOf(network: Network): Drawing[] {
  const { regions = [], segments } = network;
  const used = new Set(regions.flatMap((region) => region.loops.flat()));
  const loose = [...segments.keys()].filter((index) => !used.has(index));
  const drawings: Drawing[] = regions.map(({ windingRule, loops }) => ({
    windingRule,
    contours: loops.flatMap((loop) => chains(network, loop, false)),
  }));
  return loose.length > 0 ? [...drawings, { windingRule: 'NONE', contours: chains(network, loose, true) }] : drawings;
}

export const pathsOf = (network: Network): PathEntry[] =>
  drawingsOf(network).map(({ windingRule, contours }) => ({ windingRule, data: writePath(contours) }));
