// The text of a quick action, as a tool's main length.
import { parseLength } from './lengths.js';
import type { Settings } from './settings.js';

const AUTOMATIC = 'Auto';

interface QuickLength<S> {
  quick(text: string): Partial<S> | null;
  quickExamples: readonly string[];
}

/** With no panel to show a remembered unit, a bare number is in px. `changes` gives whatever else a length sets. */
export function quickLength<S extends Settings>(
  key: keyof S,
  examples: readonly string[],
  changes?: (px: number) => Partial<S>,
): QuickLength<S> {
  return {
    quickExamples: [...examples, AUTOMATIC],
    quick(text) {
      if (text.toLowerCase() === AUTOMATIC.toLowerCase()) return { [key]: null } as Partial<S>;
      const length = parseLength(text);
      return length && ({ [key]: length.px, unit: length.unit, ...changes?.(length.px) } as Settings as Partial<S>);
    },
  };
}
