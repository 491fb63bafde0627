// A layer as the coats of paint that make it up, bottom first.
import type { Figure } from '../../core/curve/shape.js';
import type { LayerSnapshot, PaintSnapshot, PictureSnapshot } from '../../protocol/messages.js';
import { type PaintKind, type ReadOptions, partReader, unite } from './read-layer.js';

/** One or more fills or strokes in a row that have the same paints. */
export interface Coat {
  /** The area that it covers. */
  figure: Figure;
  /** Empty for a layer that has none. */
  paints: readonly PaintSnapshot[];
  /** The drawn layer that has those paints, and whether as its fill or as its stroke. */
  memberId: string;
  kind: PaintKind;
  picture?: PictureSnapshot;
}

export function readCoats(layer: LayerSnapshot, options: ReadOptions): Coat[] {
  const readOne = partReader(layer, options);
  const coats: Coat[] = [];
  layer.parts.forEach(({ filled, stroke }, i) => {
    const look = layer.looks?.[i];
    const add = (kind: PaintKind, paints: Coat['paints'] = [], picture?: PictureSnapshot): void => {
      const { fills, curves } = readOne(i, kind);
      // Open paths show only by their strokes, unless there is no paint at all.
      const figure = { fills, curves: paints.length > 0 ? [] : curves };
      if (fills.length + figure.curves.length > 0)
        coats.push({ figure, paints, kind, picture, memberId: layer.members?.[i].id ?? layer.id });
    };
    if (filled || !stroke) add('fill', look?.fills, look?.picture);
    if (stroke) add('stroke', look?.strokes);
  });
  return joinCoats(coats);
}

/** Neighbours that have the same paints become one. */
export function joinCoats(coats: readonly Coat[]): Coat[] {
  const rows: Coat[][] = [];
  const keyOf = ({ paints, picture }: Coat): string => JSON.stringify([paints, picture?.id]);
  coats.forEach((coat, i) => {
    if (i > 0 && keyOf(coat) === keyOf(coats[i - 1])) rows[rows.length - 1].push(coat);
    else rows.push([coat]);
  });
  return rows.map((row) => (row.length > 1 ? { ...row[0], figure: unite(row.map(({ figure }) => figure)) } : row[0]));
}
