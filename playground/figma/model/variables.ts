// Colour variables, which each layer resolves by its own modes.
import type { Dynamic } from '../dynamic.js';
import { type Layer, ancestors } from './layer.js';

export interface Variable {
  collectionId: string;
  /** By mode. The first is the collection's default. */
  colours: Record<string, { r: number; g: number; b: number }>;
  /** It comes from a library whose collection this file cannot open. */
  remote?: boolean;
}

export function resolvedModes(layer: Layer): Record<string, string> {
  return Object.assign({}, ...[layer, ...ancestors(layer)].reverse().map(({ props }) => props.explicitVariableModes));
}

export function resolvedPaints(layer: Layer, paints: Dynamic, variables: ReadonlyMap<string, Variable>): Dynamic {
  if (!Array.isArray(paints) || variables.size === 0) return paints;
  return paints.map((paint) => {
    const variable = variables.get(paint.boundVariables?.color?.id);
    if (!variable) return paint;
    const { colours, collectionId } = variable;
    return { ...paint, color: colours[resolvedModes(layer)[collectionId]] ?? Object.values(colours)[0] };
  });
}
