// One assumption about Figma, and how it is judged.

export interface Probe<Stage> {
  claim: string;
  /** What `observe` gives if the claim holds. Numbers count to two decimals. */
  expected: unknown;
  observe(stage: Stage): unknown;
  /** The simulated Figma assumes it, but the plugin works either way. */
  harmless?: boolean;
}

export interface Finding {
  claim: string;
  verdict: 'holds' | 'differs' | 'note' | 'error';
  detail?: string;
}

/** In ms. */
const PATIENCE = 10_000;

export const messageOf = (error: unknown): string => String((error as Error | undefined)?.message ?? error);

const textOf = (value: unknown): string =>
  JSON.stringify(value, (_, item) => {
    if (typeof item === 'symbol') return 'mixed';
    return typeof item === 'number' ? Math.round(100 * item) / 100 : item;
  });

export async function inTime<T>(action: () => T | Promise<T>): Promise<T> {
  let timer = 0;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(`No answer in ${PATIENCE / 1000} s`)), PATIENCE);
  });
  try {
    return await Promise.race([action(), late]);
  } finally {
    clearTimeout(timer);
  }
}

export async function judge<Stage>(probe: Probe<Stage>, stage: Stage): Promise<Finding> {
  const { claim } = probe;
  try {
    const [expected, seen] = [probe.expected, await inTime(() => probe.observe(stage))].map(textOf);
    if (seen === expected) return { claim, verdict: 'holds' };
    return { claim, verdict: probe.harmless ? 'note' : 'differs', detail: `expected ${expected}, saw ${seen}` };
  } catch (error) {
    return { claim, verdict: 'error', detail: messageOf(error) };
  }
}

/** Whether an action throws. */
export function refuses(action: () => unknown): boolean {
  try {
    action();
    return false;
  } catch {
    return true;
  }
}
