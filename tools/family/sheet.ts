// The preview: a row for each of a few icons, with its weights side by side.
import { readPath } from '../../core/curve/read-path.js';
import { controlBounds, transformShape } from '../../core/curve/shape.js';
import { decimalsFor, writePath } from '../../core/curve/write-path.js';
import { extent } from '../../core/numeric/plane.js';
import type { PaintSnapshot } from '../../protocol/messages.js';
import type { Outcome, SceneItem } from '../common/outcome.js';
import type { Icon } from './icons.js';

/** From one icon to the next, in sizes of the largest. */
const PITCH = 1.3;
/** The preview's buttons lie over its foot, so the sheet is given this much more height. */
const WITH_FOOT = 1.2;

function moved({ paint, ...item }: SceneItem, x: number, y: number): SceneItem {
  const shape = transformShape(readPath(item.pathData), [1, 0, 0, 1, x, y]);
  const along = ([px, py]: [number, number]): [number, number] => [px + x, py + y];
  const carried = ({ gradient, ...rest }: PaintSnapshot): PaintSnapshot =>
    gradient ? { ...rest, gradient: { ...gradient, from: along(gradient.from), to: along(gradient.to) } } : rest;
  return {
    ...item,
    layer: undefined,
    pathData: writePath(shape, decimalsFor(item.tolerance)),
    paint: paint && { ...paint, fills: paint.fills.map(carried), strokes: paint.strokes.map(carried) },
  };
}

/** `columns` has the items of each weight, lightest first. */
export function sheetOf(icons: readonly Icon[], columns: readonly SceneItem[][]): Pick<Outcome, 'items' | 'frame'> {
  const rows = icons
    .map(({ layers }) =>
      columns.map((items) => items.filter(({ layer }) => layers.some(({ id }) => id === layer?.anchorId))),
    )
    .filter((row) => row.flat().length > 0);
  if (rows.length === 0) return { items: [] };
  const boxes = rows.map((row) => controlBounds(row.flat().map(({ pathData }) => readPath(pathData))));
  const pitch = PITCH * Math.max(...boxes.map(extent));
  const items = rows.flatMap((row, i) => {
    const [x0, y0, x1, y1] = boxes[i];
    return row.flatMap((cell, k) =>
      cell.map((item) => moved(item, (k + 0.5) * pitch - (x0 + x1) / 2, (i + 0.5) * pitch - (y0 + y1) / 2)),
    );
  });
  return { items, frame: [0, 0, columns.length * pitch, WITH_FOOT * rows.length * pitch] };
}
