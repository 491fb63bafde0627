// Finds free space among boxes. No layer is read or written here.

export type Span = [low: number, high: number];
export type Box = [x: Span, y: Span];

/** In px: boxes that overlap by less only touch. */
const TOUCH = 0.01;
/** Between the cells of a grid, and before it, as a share of a cell's height. */
const GUTTER = 1;

export const EVERYWHERE: Box = [
  [-Infinity, Infinity],
  [-Infinity, Infinity],
];

export const lengthOf = ([low, high]: Span): number => high - low;

export const union = (boxes: readonly Box[]): Box =>
  boxes.reduce((all, box) => all.map(([low, high], i) => [Math.min(low, box[i][0]), Math.max(high, box[i][1])]) as Box);

export const meet = (a: Box, b: Box): boolean =>
  a.every(([low, high], i) => low < b[i][1] - TOUCH && b[i][0] < high - TOUCH);

export const holds = (outer: Box, inner: Box): boolean =>
  outer.every(([low, high], i) => low <= inner[i][0] + TOUCH && inner[i][1] <= high + TOUCH);

/** From the top down, and each from left to right. */
export function inRows<T>(items: readonly T[], boxOf: (item: T) => Box): T[][] {
  const rows: T[][] = [];
  let middle = -Infinity;
  for (const item of items.slice().sort((a, b) => boxOf(a)[1][0] - boxOf(b)[1][0])) {
    const [top, bottom] = boxOf(item)[1];
    if (top < middle) rows[rows.length - 1].push(item);
    else {
      rows.push([item]);
      middle = (top + bottom) / 2;
    }
  }
  return rows.map((row) => row.sort((a, b) => boxOf(a)[0][0] - boxOf(b)[0][0]));
}

export interface Space {
  edge: Box;
  taken: readonly Box[];
}

/** The first free place along an axis. */
function slid(start: Box, axis: number, gap: number, taken: readonly Box[]): Box {
  const box = start.slice() as Box;
  for (const other of taken.slice().sort((a, b) => a[axis][0] - b[axis][0])) {
    const low = Math.ceil(other[axis][1] + gap);
    if (meet(box, other)) box[axis] = [low, low + lengthOf(start[axis])];
  }
  return box;
}

/** A corner for each box, in one grid at `from`, to the right of it or below it. Undefined if the grid does not fit. */
export function gridFor(boxes: readonly Box[], columns: number, from: Box, space: Space): number[][] | undefined {
  const cell = [0, 1].map((axis) => boxes.reduce((most, box) => Math.max(most, lengthOf(box[axis])), 0));
  const gap = Math.ceil(GUTTER * cell[1]);
  const pitch = cell.map((side) => Math.ceil(side) + gap);
  const across = Math.max(1, Math.min(columns, Math.floor((space.edge[0][1] - from[0][0] + gap) / pitch[0])));
  const counts = [across, Math.ceil(boxes.length / across)];
  const start = from.map(([low], axis) => [low, low + counts[axis] * pitch[axis] - gap]) as Box;
  const place = [0, 1].map((axis) => slid(start, axis, gap, space.taken)).find((box) => holds(space.edge, box));
  if (!place) return undefined;
  return boxes.map((_, i) => [place[0][0] + (i % across) * pitch[0], place[1][0] + Math.floor(i / across) * pitch[1]]);
}
