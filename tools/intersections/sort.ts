import { type Finding, VERDICTS } from './findings.js';

type Compare = (a: Finding, b: Finding) => number;

const RANKS = Object.keys(VERDICTS);
const names = new Intl.Collator('en', { numeric: true });

/** Unlike a difference, this holds for two infinities. */
const by =
  (key: (finding: Finding) => number): Compare =>
  (a, b) =>
    Number(key(a) > key(b)) - Number(key(a) < key(b));

const byRank = by(({ verdict }) => RANKS.indexOf(verdict));
/** Narrow gaps, long overlaps and sensitive crossings first. */
const byConcern = by(({ gap, length, sensitivity }) => gap ?? -(length ?? sensitivity ?? 0));

export const ORDERS = {
  Finding: (a, b) => byRank(a, b) || byConcern(a, b),
  Layers: (a, b) => names.compare(a.layers[0], b.layers[0]) || names.compare(a.layers[1], b.layers[1]),
  X: by(({ site }) => site.x),
  Y: by(({ site }) => site.y),
  Fragility: by(({ condition }) => condition ?? Infinity),
} satisfies Record<string, Compare>;

export interface Order {
  column: keyof typeof ORDERS;
  reversed: boolean;
}

export function sortFindings(findings: readonly Finding[], { column, reversed }: Order): Finding[] {
  const compare = ORDERS[column];
  return [...findings].sort(reversed ? (a, b) => compare(b, a) : compare);
}
