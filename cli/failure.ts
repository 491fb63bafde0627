/** Ends the command with one line. */
export class Failure extends Error {
  readonly exitCode: number = 1;
}

/** A fault in the command line itself. */
export class UsageFailure extends Failure {
  override readonly exitCode = 2;
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(a[i] !== b[j])));
    row = next;
  }
  return row[b.length];
}

/** Two slips, as in swapped letters. More would suggest unrelated words. */
const MAX_SLIPS = 2;

/** A question that names the closest word, if one is close. */
export function suggestion(typed: string, words: readonly string[], prefix = ''): string | undefined {
  const slips = (word: string): number =>
    typed.length > MAX_SLIPS && word.startsWith(typed) ? 1 : editDistance(typed.toLowerCase(), word.toLowerCase());
  const [best] = [...words].sort((a, b) => slips(a) - slips(b));
  const isClose = best !== undefined && slips(best) <= Math.min(MAX_SLIPS, typed.length / 2);
  return isClose ? `Did you mean ${prefix}${best}?` : undefined;
}
