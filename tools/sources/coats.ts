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
  const rows: (Omit<Coat, 'figure'> & { figures: Figure[]; key: string })[] = [];
  layer.parts.forEach(({ filled, stroke }, i) => {
    const look = layer.looks?.[i];
    const add = (kind: PaintKind, paints: Coat['paints'] = [], picture?: PictureSnapshot): void => {
      const { fills, curves } = readOne(i, kind);
      // Open paths show only by their strokes, unless there is no paint at all.
      const figure = { fills, curves: paints.length > 0 ? [] : curves };
      const key = JSON.stringify([paints, picture?.id]);
      if (fills.length + figure.curves.length === 0) return;
      if (rows[rows.length - 1]?.key === key) rows[rows.length - 1].figures.push(figure);
      else rows.push({ figures: [figure], key, paints, kind, picture, memberId: layer.members?.[i].id ?? layer.id });
    };
    if (filled || !stroke) add('fill', look?.fills, look?.picture);
    if (stroke) add('stroke', look?.strokes);
  });
  return rows.map(({ figures, paints, memberId, kind, picture }) => ({
    figure: unite(figures),
    paints,
    memberId,
    kind,
    picture,
  }));
}
