// A paint that is bound to a variable takes its colour from the mode of the layer that it is on.
import type { Journal } from './journal.js';

const isBound = (paint: Paint): boolean =>
  [paint, ...('gradientStops' in paint ? paint.gradientStops : [])].some(
    (each) => 'boundVariables' in each && each.boundVariables?.color,
  );

export const hasVariables = (paints: readonly Paint[]): boolean => paints.some(isBound);

/** With the colours that they have where they were read. */
export function unbound(paints: readonly Paint[]): Paint[] {
  return JSON.parse(JSON.stringify(paints, (key, value) => (key === 'boundVariables' ? undefined : value)));
}

/** Gives the result those of its source's modes that it does not inherit. False if one of them is out of reach. */
export async function matchModes(result: VectorNode, source: SceneNode, journal: Journal): Promise<boolean> {
  const [wanted, inherited, own] = [
    source.resolvedVariableModes,
    result.resolvedVariableModes,
    result.explicitVariableModes,
  ];
  try {
    for (const id of Object.keys(wanted).filter((each) => wanted[each] !== inherited[each])) {
      const collection = await figma.variables.getVariableCollectionByIdAsync(id);
      if (!collection) return false;
      journal.note(() =>
        own[id]
          ? result.setExplicitVariableModeForCollection(collection, own[id])
          : result.clearExplicitVariableModeForCollection(collection),
      );
      result.setExplicitVariableModeForCollection(collection, wanted[id]);
    }
    return true;
  } catch {
    return false;
  }
}
