export interface Settings {
  /** Skip the oracle and the slow peers, and time long jobs once. */
  readonly quick: boolean;
  /** Takes the suite's headline figures, for `--json`. */
  note(figures: Record<string, number>): void;
}

export interface Suite {
  /** The peers, whose versions are printed under the figures. */
  readonly packages: readonly string[];
  /** Measures, and returns the figures as Markdown. */
  run(settings: Settings): Promise<string>;
}
