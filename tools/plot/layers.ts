import type { LayerRequest } from '../../protocol/messages.js';
import type { SceneItem } from '../common/outcome.js';

/** Characters of a formula in a layer's name: what Figma's layer list can show. */
const NAME_LENGTH = 48;

/** A plot has no source, so it goes to the middle of the viewport. */
export function plotLayer(name: string, style: Partial<LayerRequest>): NonNullable<SceneItem['layer']> {
  return { name, sourceIds: [], placement: 'above', paint: 'fill', ...style };
}

/** For a plot that is no preset. */
export function formulaName(formulas: Record<string, string>): string {
  const letters = [
    ...Object.entries(formulas)
      .map(([name, text]) => `${name} = ${text.trim()}`)
      .join(', '),
  ];
  return letters.length > NAME_LENGTH ? `${letters.slice(0, NAME_LENGTH - 1).join('')}…` : letters.join('');
}
