// What the self-test and its panel say to each other. The panel answers a question with the same `ask`.
export type Question = { ask: 'bytes'; bytes: Uint8Array } | { ask: 'worker' | 'theme' | 'storage' };

export type ToPanel = Question | { report: string };

export interface FromPanel {
  ask: Question['ask'] | 'ready';
  answer?: unknown;
}
