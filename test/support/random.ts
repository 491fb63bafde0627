// Seeded shapes for property tests, about 100 units across.

type Random = () => number;

/** Numbers in [0, 1), by hashing a counter. */
export function seeded(seed: number): Random {
  let counter = Math.imul(seed, 0x2545f491);
  return () => {
    let bits = (counter = (counter + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

export const between = (random: Random, low: number, high: number) => low + (high - low) * random();
export const integer = (random: Random, low: number, high: number) => Math.floor(between(random, low, high + 1));
export const pick = <T>(random: Random, choices: readonly T[]) => choices[integer(random, 0, choices.length - 1)];

/** On a grid of the given pitch, or with three decimals, so that a failing case is short to write down. */
export function randomPoint(random: Random, grid = 0): number[] {
  return [0, 1].map(() => (grid ? grid * integer(random, 0, 100 / grid) : integer(random, 0, 1e5) / 1e3));
}

export const KINDS = ['polygon', 'cubic', 'arc', 'rational', 'high-degree'] as const;
type Kind = (typeof KINDS)[number];

export function randomSegment(random: Random, degree: number, rational: boolean, grid = 0) {
  const points = Array.from({ length: degree + 1 }, () => randomPoint(random, grid)).flat();
  const weights = Array.from({ length: degree + 1 }, () => pick(random, [0.2, 0.5, 1, 1, 2, 5]));
  return { points, weights: rational ? weights : null };
}

export function randomShape(random: Random, kind: Exclude<Kind, 'arc'>, closed: boolean, grid = 0) {
  const contour = () => {
    const count = { polygon: integer(random, 3, 7), cubic: integer(random, 1, 3), rational: 2, 'high-degree': 1 }[kind];
    const segments = Array.from({ length: count }, () => {
      const degrees = { polygon: [1], cubic: [3, 3, 3, 2, 1], rational: [2, 3, 4], 'high-degree': [5, 7, 12] }[kind];
      return randomSegment(random, pick(random, degrees), kind === 'rational', grid);
    });
    for (let i = closed ? 0 : 1; i < count; i++)
      segments[i].points.splice(0, 2, ...segments.at(i - 1)!.points.slice(-2));
    return { segments, closed };
  };
  return { contours: Array.from({ length: integer(random, 1, 2) }, contour) };
}

/** Path data of circular and elliptical arcs, with some lines. */
export function randomArcs(random: Random, closed: boolean, grid = 0): string {
  const point = () => randomPoint(random, grid).join(' ');
  const radius = () => (grid ? (grid / 2) * integer(random, 1, 4) : integer(random, 5, 60));
  let data = `M ${point()}`;
  for (let i = integer(random, 2, 4); i > 0; i--) {
    const rx = radius();
    const ellipse = `${rx} ${random() < 0.7 ? rx : Math.min(radius(), 3 * rx)} ${pick(random, [0, 30, 90])}`;
    data +=
      random() < 0.2 ? ` L ${point()}` : ` A ${ellipse} ${integer(random, 0, 1)} ${integer(random, 0, 1)} ${point()}`;
  }
  return closed ? `${data} Z` : data;
}

export function randomSource(random: Random, kind: Kind, closed: boolean, grid = 0) {
  return kind === 'arc' ? randomArcs(random, closed, grid) : randomShape(random, kind, closed, grid);
}
