// The names of variants, such as "Size=24, Weight=Bold". The panel plans with them, and the main thread checks again.

export type Variant = [property: string, value: string][];

export interface FamilyNames {
  property: string;
  regular: string;
  /** The weights that are made from the regular one. */
  others: string[];
}

const fold = (word: string): string => word.toLowerCase();

function parseVariant(name: string): Variant | undefined {
  const pairs = name.split(',').map((pair) => pair.split('=').map((word) => word.trim()));
  return pairs.every((pair) => pair.length === 2 && pair.every(Boolean)) ? (pairs as Variant) : undefined;
}

const keyOf = (variant: Variant): string => JSON.stringify(variant.map((pair) => pair.map(fold)).sort());

/** One line on why Figma would misread these names. */
export function namesProblem({ property, regular, others }: FamilyNames): string | undefined {
  const values = [regular, ...others];
  if ([property, ...values].some((name) => name.trim() === '')) return 'The property and each weight need a name.';
  const odd = [property, ...values].find((name) => /[=,]/.test(name));
  if (odd !== undefined) return `“${odd}” cannot name a variant, as Figma splits names at “=” and “,”.`;
  return new Set(values.map(fold)).size < values.length ? 'Each weight needs a name of its own.' : undefined;
}

/** A set's variants, as they bear on a family. Case is ignored, so that "weight" is not given a "Weight" too. */
export class VariantNames {
  /** Each variant has a value for every property, and a combination of its own. */
  readonly isSound: boolean;
  readonly hasProperty: boolean;
  private readonly keys: Set<string>;

  constructor(
    variantNames: readonly string[],
    private readonly names: FamilyNames,
  ) {
    const variants = variantNames.map((name) => parseVariant(name) ?? []);
    const properties = new Set(variants.map((variant) => JSON.stringify(variant.map(([key]) => key).sort())));
    this.keys = new Set(variants.map(keyOf));
    this.isSound = properties.size === 1 && variants[0].length > 0 && new Set(variantNames).size === variants.length;
    this.hasProperty = variants.some((variant) => variant.some(([key]) => this.isProperty(key)));
  }

  isRegular(name: string): boolean {
    const value = parseVariant(name)?.find(([key]) => this.isProperty(key))?.[1];
    return value === undefined || fold(value) === fold(this.names.regular);
  }

  /** The weights that this regular variant lacks. */
  missingFor(name: string): string[] {
    return this.names.others.filter((value) => !this.keys.has(keyOf(this.withValue(name, value))));
  }

  nameFor(name: string, value: string): string {
    return this.withValue(name, value)
      .map((pair) => pair.join('='))
      .join(', ');
  }

  private isProperty(key: string): boolean {
    return fold(key) === fold(this.names.property);
  }

  private withValue(name: string, value: string): Variant {
    const variant = parseVariant(name) ?? [];
    if (!this.hasProperty) return [...variant, [this.names.property, value]];
    return variant.map(([key, old]) => [key, this.isProperty(key) ? value : old]);
  }
}

export const unsoundSet = (name: string): string =>
  `The variants of “${name}” have conflicting or missing values. Correct their names first.`;
