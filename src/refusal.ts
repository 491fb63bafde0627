/** An error whose message is a sentence for the designer. */
export class Refusal extends Error {}

/** The line to show for a write that failed and was undone. */
export function explain(error: unknown): string {
  if (error instanceof Refusal) return error.message;
  const cause = (error as Partial<Error> | undefined)?.message ?? String(error);
  return `Figma would not write the layer, so nothing was changed (${cause}).`;
}
