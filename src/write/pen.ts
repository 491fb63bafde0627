// How a stroke is drawn: its plain properties, and brush, dynamic and variable-width strokes.
import { attempt, uniform } from '../nodes.js';

export const STROKE_STYLE = ['strokeWeight', 'strokeCap', 'strokeJoin', 'strokeMiterLimit', 'dashPattern'] as const;

/** A layer's plain stroke properties, fit to be written: an imported miter limit can be one that Figma refuses. */
export function strokeStyleOf(node: SceneNode): Partial<VectorNode> {
  const style = uniform(node, STROKE_STYLE);
  const limit = style.strokeMiterLimit;
  return limit === undefined ? style : { ...style, strokeMiterLimit: Math.max(1, Math.min(16, limit)) };
}

export interface Pen {
  complex?: ComplexStrokeProperties;
  width?: VariableWidthStrokeProperties | null;
}

export const PLAIN_PEN: Pen = { complex: { type: 'BASIC' }, width: null };

/** Empty for a layer, or a version of Figma, that has no such strokes. */
export function penOf(node: SceneNode): Pen {
  const vector = node as VectorNode;
  return (
    attempt(() => ({ complex: vector.complexStrokeProperties, width: vector.variableWidthStrokeProperties })) ?? {}
  );
}

/** Figma refuses a custom brush, and a varying width on a path that branches. The stroke is then a plain one. */
export async function setPen(vector: VectorNode, { complex, width }: Pen): Promise<void> {
  const now = penOf(vector);
  const differs = (a: unknown, b: unknown): boolean =>
    a !== undefined && b !== undefined && JSON.stringify(a) !== JSON.stringify(b);
  if (complex && differs(complex, now.complex)) {
    if (complex.type === 'BRUSH') await figma.loadBrushesAsync(complex.brushType).catch(() => undefined);
    attempt(() => (vector.complexStrokeProperties = complex));
  }
  if (differs(width, now.width)) attempt(() => (vector.variableWidthStrokeProperties = width ?? null));
}
