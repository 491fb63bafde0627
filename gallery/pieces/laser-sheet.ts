// A panel for a laser cutter, as a box generator draws one: finger joints, holes, a living hinge and score lines.
import type { Piece } from '../job.js';
import { type Mark, type Point, roundPen } from '../measure/marks.js';
import { circle, polygon, rectangle } from '../measure/path.js';
import { type Random, between, pick } from './random.js';

export interface LaserSheet extends Piece {
  parts: Mark[];
  holes: Mark[];
  /** Slits and scores, which have no side to allow for. */
  others: Mark[];
}

const CUT_COLOURS = ['#ff0000', '#000000'];
const SCORE_COLOURS = ['#0000ff', '#00a000'];
const HAIRLINE = 0.5;

export function chooseLaserSheet(random: Random): LaserSheet {
  const width = pick(random, [200, 320, 450, 600]);
  const height = Math.round(width * between(random, 0.5, 0.8));
  const [cut, score] = [CUT_COLOURS, SCORE_COLOURS].map((colours) => roundPen(pick(random, colours), HAIRLINE));
  const at = (x: number, y: number): Point => [x * width, y * height];
  const line = (from: Point, to: Point): string => `M ${from.join(' ')} L ${to.join(' ')}`;

  const steps = pick(random, [5, 7, 9]);
  const fingers = Array.from({ length: steps }, (_, i) => [i, i + 1].map((k) => at(k / steps, 0.06 * (i % 2))));
  const panel = polygon([...fingers.flat(), at(1, 1), at(0, 1)]);
  const parts = [panel, circle(at(1.15, 0.5), 0.1 * width)].map((path) => ({ path, stroke: cut }));
  const holes = [
    circle(at(0.15, 0.3), width * between(random, 0.02, 0.05)),
    rectangle([...at(0.1, 0.6), ...at(0.25, 0.7)]),
    circle(at(1.15, 0.5), 0.02 * width),
  ].map((path) => ({ path, stroke: cut }));

  const kind = pick(random, ['hinge and scores', 'hinge and scores', 'hinge', 'scores', 'cuts alone']);
  const slits = Array.from({ length: pick(random, [5, 8, 11]) }, (_, i) => {
    const [x, top] = [0.38 + 0.02 * i, i % 2 ? 0.12 : 0.25];
    return { path: line(at(x, top), at(x, top + 0.68)), stroke: cut };
  });
  const scored = [rectangle([...at(0.7, 0.25), ...at(0.92, 0.55)]), line(at(0.7, 0.75), at(0.92, 0.75))];
  const scores = scored.slice(0, pick(random, [1, 2])).map((path) => ({ path, stroke: score }));
  const others = [...(kind.includes('hinge') ? slits : []), ...(kind.includes('scores') ? scores : [])];
  const layers = [[...parts, ...holes, ...others]];
  return { name: `panel with ${kind}`, size: width, backdrop: '#ffffff', layers, parts, holes, others };
}
