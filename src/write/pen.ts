// How a stroke is drawn: its plain properties, and brush, dynamic and variable-width strokes.
import { attempt } from '../nodes.js';

export const STROKE_STYLE = ['strokeWeight', 'strokeCap', 'strokeJoin', 'strokeMiterLimit', 'dashPattern'] as const;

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
