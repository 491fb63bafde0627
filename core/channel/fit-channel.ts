// CHANNEL: a smooth spline between two walls.
import { polynomial, startOf } from '../curve/bezier.js';
import { checkShape } from '../curve/check-shape.js';
import { type ShapeInput, toShape } from '../curve/input.js';
import { type Edge, edgesOf, flatten, segmentOf, startingAt } from '../curve/polyline.js';
import { type Contour, type Shape, controlBounds } from '../curve/shape.js';
import { EquidistError } from '../errors.js';
import { MIN_RELATIVE_TOLERANCE } from '../limits.js';
import { type Point, distanceBetween, extent, pointBetween } from '../numeric/plane.js';
import { type PointInput, checkOptions, nonNegativeNumber, pairOf } from '../options.js';
import { EdgeTree } from '../spatial/edge-tree.js';
import { rayCrossings } from '../spatial/winding.js';
import { type Corridor, type Layout, cellRound, closeMouth } from './corridor.js';
import { keyVertices } from './key-vertices.js';
import { type SmoothOptions, type SmoothResult, blocked, checkVertices, written } from './result.js';
import { rungsBetween } from './sleeve.js';
import { intervalOf } from './spline.js';
import { thread } from './thread.js';
import { contacts, refuse, tooNear } from './verify.js';

/** Points, closed if the last repeats the first, or a shape of one contour. */
export type Wall = ShapeInput | readonly PointInput[];

export interface ChannelOptions extends SmoothOptions {
  /** The least distance from the walls, in px. By default the curve may all but touch them. */
  clearance?: number;
}

/** The share of the narrowest width that is spent on each of flattening, the solver and safety. */
const GIVE = 0.01;
/** The guide may leave the rungs' middles by this share of their room, which saves cells. */
const GUIDE_MISS = 0.15;
/** Cells for each piece of a spline that fits. */
const CELLS_A_PIECE = 8;

function readWall(wall: Wall): Contour {
  let shape: Shape;
  if (Array.isArray(wall)) {
    const pairs = Array.from(wall, pairOf);
    if (pairs.length < 2 || !pairs.every((pair) => pair !== null))
      throw new EquidistError('invalid-shape', 'A wall must be a path, or an array of at least two points.');
    const closed = pairs.length > 3 && pairs[0].every((value, i) => value === pairs[pairs.length - 1][i]);
    const segments = pairs.slice(1).map((pair, i) => polynomial([...pairs[i], ...pair]));
    shape = checkShape({ contours: [{ segments, closed }] });
  } else shape = toShape(wall as ShapeInput);
  if (shape.contours.length !== 1)
    throw new EquidistError(
      'invalid-shape',
      `A wall must be one unbroken path, and this has ${shape.contours.length}.`,
    );
  if (extent(controlBounds([shape])) === 0)
    throw new EquidistError('invalid-shape', 'A wall must be longer than a point.');
  return shape.contours[0];
}

/** The walls as polylines, flattened more and more finely until the error is a small share of their gap. */
function flattenWalls(walls: Contour[]): { lines: Point[][]; give: number; gap: number; neck: Point } {
  const size = extent(controlBounds([{ contours: walls }]));
  for (let error = size / 1000; ; error /= 4) {
    const lines = walls.map((wall) => checkVertices(flatten(wall, error)));
    let [gap, neck] = [Infinity, lines[0][0]];
    lines.forEach((line, side) => {
      const opposite = new EdgeTree(edgesOf(lines[1 - side]));
      for (const point of line) {
        if (opposite.near(point, point, Math.min(gap, 2 * size)).length === 0) continue;
        const foot = opposite.nearest(point, Math.max(error, Math.min(gap, size)));
        if (distanceBetween(point, foot) < gap) [gap, neck] = [distanceBetween(point, foot), pointBetween(point, foot)];
      }
    });
    if (error <= GIVE * gap) return { lines, give: GIVE * gap, gap, neck };
    if (error < MIN_RELATIVE_TOLERANCE * size) throw blocked('The walls all but touch', neck);
  }
}

function encloses({ segments }: Contour, { x, y }: Point): boolean {
  return segments.reduce((sum, segment) => sum + rayCrossings(segment, x, y), 0) !== 0;
}

/** A loop's start is always a knot, so it is moved to the point furthest out, which is the middle of a turn. */
function fromCorner(loop: Point[]): Point[] {
  const centre = loop.reduce((mean, point, i) => pointBetween(mean, point, 1 / (i + 1)));
  return startingAt(
    loop,
    loop.reduce(
      (best, point, i) => (distanceBetween(point, centre) > distanceBetween(loop[best], centre) ? i : best),
      0,
    ),
  );
}

/**
 * A smooth cubic spline between two walls, with the least bending: from mouth to mouth, or a loop between loops.
 *
 * @example
 * fitChannel('M 0 0 L 50 30 L 100 0', 'M 0 20 L 50 50 L 100 20').pathData.startsWith('M 0 10 C');
 * // → true
 * @throws An `EquidistError` with the code `invalid-shape`, `invalid-option`, `too-large`, `blocked` or
 * `unresolved`.
 */
export function fitChannel(left: Wall, right: Wall, options?: ChannelOptions): SmoothResult {
  checkOptions(options);
  const walls = [readWall(left), readWall(right)];
  const clearance = nonNegativeNumber('clearance', options?.clearance ?? 0);
  const { closed } = walls[0];
  if (closed !== walls[1].closed)
    throw new EquidistError('invalid-shape', 'One wall is closed and the other is open. Close both, or open both.');
  const [meeting] = contacts({ contours: [walls[0]] }, { contours: [walls[1]] });
  if (meeting) throw blocked('There is no way through: the walls meet', meeting, 'Move them apart there.');
  const { lines, gap, neck, give } = flattenWalls(walls);
  if (closed && !encloses(walls[0], lines[1][0]) && !encloses(walls[1], lines[0][0]))
    throw blocked('There is no way round: the walls lie side by side', neck, 'Put one closed wall inside the other.');
  if (2 * clearance + 8 * give > gap) throw blocked('The channel is too narrow for this clearance', neck);
  const margin = clearance + 2.5 * give;

  const rungs = rungsBetween(lines[0], lines[1], closed);
  const mouths = [rungs[0], rungs[rungs.length - 1]];
  const obstacles = new EdgeTree(lines.flatMap(edgesOf));
  const roomAt = (point: Point): number => distanceBetween(point, obstacles.nearest(point, gap));
  const centres = rungs.map((rung) => pointBetween(...rung));
  const middles = closed ? fromCorner(centres) : centres;
  const rooms = middles.map((point) => Math.max(give, roomAt(point) - clearance));
  // In a neck the cells still reach far, or they would dictate the spline's speed.
  const usual = rooms.reduce((sum, room) => sum + room, 0) / rooms.length;
  const cellsRound = (guide: Point[], room: number[]): Corridor => {
    const reach = (edge: Edge, i: number): number =>
      clearance + 1.5 * Math.max(room[i], room[i + 1], usual) + distanceBetween(...edge) / 4;
    const cells = edgesOf(guide).map((edge, i) => cellRound(edge, obstacles, reach(edge, i), margin));
    if (!closed) {
      closeMouth(mouths[0], guide, cells, distanceBetween(...mouths[0]) + 2 * usual);
      closeMouth(
        mouths[1],
        guide.slice().reverse(),
        cells.slice().reverse(),
        distanceBetween(...mouths[1]) + 2 * usual,
      );
    }
    return { closed, guide, room, cells, give };
  };
  const recentre = ({ corridor, stations: old, spline }: Layout): Layout => {
    const stations = [0];
    const add = (from: number, to: number): void => {
      const chord: Edge = [spline.at(from), spline.at(to)];
      // A chord that cuts a corner would put the wall on the wrong side of its cell.
      const sag = distanceBetween(spline.at((from + to) / 2), pointBetween(...chord));
      if (!obstacles.crossing(chord) && sag <= Math.max(give / 2, (roomAt(pointBetween(...chord)) - margin) / 2))
        return void stations.push(to);
      if (to - from < give) return void stations.push(to);
      add(from, (from + to) / 2);
      add((from + to) / 2, to);
    };
    for (let j = 0; j < spline.count; j++)
      for (let k = 1; k <= CELLS_A_PIECE; k++)
        add(stations[stations.length - 1], spline.knots[j + 1] - spline.span(j) * (1 - k / CELLS_A_PIECE));
    const room = stations.map((u) => corridor.room[intervalOf(old, u)]);
    return {
      corridor: cellsRound(
        stations.map((u) => spline.at(u)),
        room,
      ),
      stations,
      spline,
    };
  };
  const keys = keyVertices(middles, (i) => GUIDE_MISS * Math.min(...rooms.slice(Math.max(0, i - 1), i + 2)));
  const corridor = cellsRound(
    keys.map((i) => middles[i]),
    keys.map((i) => rooms[i]),
  );
  const { spline } = thread(corridor, { onProgress: options?.onProgress, recentre });

  const { result, shape } = written([spline.toContour()], give);
  refuse(contacts(shape, { contours: walls })[0]);
  const [curve] = shape.contours;
  if (closed) {
    // A loop that meets neither wall runs between them if it goes round just one.
    if (encloses(curve, lines[0][0]) === encloses(curve, lines[1][0])) refuse(startOf(curve.segments[0]));
  } else {
    const contours = mouths.map((mouth) => ({ segments: [segmentOf(mouth)], closed: false }));
    refuse(
      contacts(shape, { contours }).find((point) =>
        mouths.every((mouth) => distanceBetween(point, pointBetween(...mouth)) > give),
      ),
    );
  }
  if (clearance > 0) refuse(tooNear(shape, walls, clearance));
  return result;
}
