// Seeded jobs over every join and cap, each with its check.
import { offset, outline, parallel } from '../../core/index.js';
import { EdgeSet, edgesOf } from './edge-set.js';
import { flatten } from './flatten.js';
import { contourCount } from './paths.js';
import { type Random, between, integer, pick, randomPoint } from './random.js';
import { samplesOf } from './samples.js';
import { strokeFaults } from './stroke-oracle.js';

const TOLERANCE = 0.05;
/** In px. A miter magnifies what a stray segment moves, so with those the slack is wider. */
const [SLACK, NOISY_SLACK, STRAY] = [1.5 * TOLERANCE, 0.25, 0.004];

/** The first point, and then the further points of each segment. */
type Path = number[][][];
type Case = [inputs: string, faults: () => unknown[]];

const write = (path: Path, closed: boolean): string =>
  path.map((points, i) => `${i ? ' LQC'[points.length] : 'M'} ${points.flat().join(' ')}`).join(' ') +
  (closed ? ' Z' : '');

/** Lines and curves that may cross, loop and have cusps. On a grid they also touch and retrace. */
function tangle(random: Random): Path {
  const grid = pick(random, [0, 0, 10]);
  const path: Path = [[randomPoint(random, grid)]];
  for (const count = integer(random, 2, 4); path.length < count;) {
    const points = Array.from({ length: pick(random, [1, 2, 3, 3]) }, () => randomPoint(random, grid));
    if (String(points.at(-1)) !== String(path.at(-1)!.at(-1))) path.push(points);
  }
  return path;
}

/** A loop with corners, whose points go round a centre, so that it does not cross itself. */
function blob(random: Random): Path {
  const degrees = Array.from({ length: integer(random, 4, 7) }, () => pick(random, [1, 2, 3, 3]));
  const count = degrees.reduce((sum, degree) => sum + degree);
  const points = Array.from({ length: count }, (_, i) => {
    const [angle, radius] = [(2 * Math.PI * (i + between(random, -0.3, 0.3))) / count, between(random, 15, 50)];
    return [Math.cos(angle), Math.sin(angle)].map((share) => Number((50 + radius * share).toFixed(2)));
  });
  points.push(points[0]);
  return [1, ...degrees].map((degree) => points.splice(0, degree));
}

/** With a tiny line after some of the nodes, as rounded coordinates leave them. */
function withStrays(path: Path, random: Random): Path {
  return path.flatMap((points) => {
    const [[x, y], angle] = [points.at(-1)!, between(random, 0, 2 * Math.PI)];
    return random() < 0.5 ? [points, [[x + STRAY * Math.cos(angle), y + STRAY * Math.sin(angle)]]] : [points];
  });
}

const edgeSet = (data: string) => new EdgeSet(edgesOf(flatten(data, 0.002), false));
const radiusFor = (random: Random): number => Number((10 ** between(random, 0, 1.4)).toFixed(2));
const untrue = ({ error, tolerance }): string[] =>
  error <= TOLERANCE && tolerance === TOLERANCE ? [] : [`error ${error}`];

export function outlineCase(random: Random, probes?: number): Case {
  const source = write(tangle(random), random() < 0.3);
  const style = {
    join: pick(random, ['round', 'miter', 'bevel'] as const),
    cap: pick(random, ['round', 'butt', 'square'] as const),
  };
  const radius = radiusFor(random);
  const faults = () => {
    const result = outline(source, radius, { ...style, tolerance: TOLERANCE });
    return [...untrue(result), ...strokeFaults(source, { ...style, radius }, result.pathData, SLACK, probes)];
  };
  return [`outline('${source}', ${radius}, ${JSON.stringify(style)})`, faults];
}

export function offsetCase(random: Random, probes?: number): Case {
  const [path, isNoisy] = [blob(random), random() < 0.5];
  const given = write(isNoisy ? withStrays(path, random) : path, true);
  const [join, growth, radius] = [
    pick(random, ['round', 'miter', 'bevel'] as const),
    pick(random, [1, -1]),
    radiusFor(random),
  ];
  const faults = () => {
    const result = offset(given, growth * radius, { join, tolerance: TOLERANCE });
    const stroke = { join, cap: 'butt', radius, growth };
    return [
      ...untrue(result),
      ...strokeFaults(write(path, true), stroke, result.pathData, isNoisy ? NOISY_SLACK : SLACK, probes),
    ];
  };
  return [`offset('${given}', ${growth * radius}, { join: '${join}' })`, faults];
}

/** Points on that side that are clear of the source, and which the line does not pass. */
function missedPoints(source: string, distance: number, line: string): number[][] {
  const [edges, drawn] = [edgesOf(flatten(source, 1e-4), false), edgeSet(line)];
  const count = edges.length / 4;
  const all = new EdgeSet(edges);
  return [0.1, 0.3, 0.5, 0.7, 0.9].flatMap((share) => {
    const [x0, y0, x1, y1] = edges.slice(4 * Math.floor(share * count));
    const scale = distance / Math.hypot(x1 - x0, y1 - y0);
    const [x, y] = [(x0 + x1) / 2 - scale * (y1 - y0), (y0 + y1) / 2 + scale * (x1 - x0)];
    const isClear = all.distance(x, y) > Math.abs(distance) - 1e-4;
    return isClear && drawn.distance(x, y) > 2 * TOLERANCE ? [[x, y]] : [];
  });
}

/** A broken line keeps its distance from all of the source. A whole one is one piece, and leaves out only small loops. */
export function sideCase(random: Random): Case {
  const source = write(tangle(random), random() < 0.2);
  const distance = pick(random, [1, -1]) * radiusFor(random);
  const faults = () => {
    const [broken, whole] = (['break', 'keep'] as const).map((crossings) =>
      parallel(source, distance, { crossings, tolerance: TOLERANCE }),
    );
    const [drawn, kept] = [source, whole.pathData].map(edgeSet);
    const points = samplesOf(flatten(broken.pathData, 0.002), 1).filter((_, i) => i % 5 === 0);
    const offDistance = ([x, y]: number[]): number => drawn.distance(x, y) - Math.abs(distance);
    const hasLoops = contourCount(broken.pathData) > 1;
    return [
      ...[broken, whole].flatMap(untrue),
      ...(contourCount(whole.pathData) === Math.min(1, contourCount(broken.pathData)) ? [] : ['not one piece']),
      // On the grid a path may retrace a spur, which belongs to one side alone.
      ...(source.includes('.') ? missedPoints(source, distance, broken.pathData) : []).map(
        (point) => `missed ${point}`,
      ),
      ...points
        .filter((point) => Math.abs(offDistance(point)) > broken.error + 0.004)
        .map((point) => `off at ${point}`),
      ...points
        .filter(([x, y]) => !hasLoops && kept.distance(x, y) > Math.abs(distance))
        .map((point) => `lost at ${point}`),
    ];
  };
  return [`parallel('${source}', ${distance})`, faults];
}
