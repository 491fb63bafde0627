// The selected icons, and the weights that each of them lacks.
import type { IconSnapshot, LayerSnapshot } from '../../protocol/messages.js';
import { type FamilyNames, VariantNames, unsoundSet } from '../../protocol/variants.js';
import { nameLayers } from '../common/outcome.js';

export interface Icon {
  id: string;
  /** Its set's, if it is in one. */
  name: string;
  layers: LayerSnapshot[];
  missing: string[];
}

/** Those that are regular weights, and a line for each thing that is passed over. */
export function iconsIn(layers: readonly LayerSnapshot[], names: FamilyNames): { icons: Icon[]; problems: string[] } {
  const found = new Map<string, { icon: IconSnapshot; layers: LayerSnapshot[] }>();
  const sets = new Map<string, VariantNames>();
  const problems = new Set<string>();
  for (const layer of layers) {
    const { icon, problem } = layer;
    if (problem) problems.add(problem);
    if (icon?.set?.variants) sets.set(icon.set.id, new VariantNames(icon.set.variants, names));
    if (icon && !problem && !found.get(icon.id)?.layers.push(layer)) found.set(icon.id, { icon, layers: [layer] });
  }
  const icons: Icon[] = [];
  const [served, passed] = [new Set<string>(), new Map<string, string>()];
  for (const { icon, layers: own } of found.values()) {
    const { id, name, set } = icon;
    const variants = set && sets.get(set.id);
    if (icon.isCopy) problems.add(`${nameLayers([icon])} is itself a weight. Select the icon that it was made from.`);
    else if (!set || !variants) icons.push({ id, name, layers: own, missing: icon.hasCopies ? [] : names.others });
    else if (!variants.isSound) problems.add(unsoundSet(set.name));
    else if (!variants.isRegular(name)) passed.set(set.id, nameLayers([set]));
    else {
      served.add(set.id);
      icons.push({ id, name: set.name, layers: own, missing: variants.missingFor(name) });
    }
  }
  for (const [id, name] of passed)
    if (!served.has(id))
      problems.add(`${name} has the property “${names.property}”, but no selected variant is “${names.regular}”.`);
  return { icons, problems: [...problems] };
}

/** At most so many, from all through the list. */
export function spreadThrough<T>(list: readonly T[], count: number): T[] {
  if (list.length <= count) return [...list];
  return Array.from({ length: count }, (_, i) => list[Math.floor(((i + 0.5) * list.length) / count)]);
}
