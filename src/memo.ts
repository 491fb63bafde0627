// Every read of a layer crosses Figma's sandbox. While a memo is in use, each thing is read only once.

let inUse: Map<string, Map<string, unknown>> | undefined;

export class Memo {
  private readonly known = new Map<string, Map<string, unknown>>();

  /** `action` may not change what it reads. It runs in one go, so that no other code ever sees the memo. */
  use<T>(action: () => T): T {
    const before = inUse;
    inUse = this.known;
    try {
      return action();
    } finally {
      inUse = before;
    }
  }

  forget(): void {
    this.known.clear();
  }
}

/** Runs `action` with the memo that is in use, or else a new one. */
export const memoised = <T>(action: () => T): T => (inUse ? action() : new Memo().use(action));

/** Something that is worked out from a layer, under a name of its own. */
export function once<T>({ id }: BaseNode, name: string, workOut: () => T): T {
  if (!inUse) return workOut();
  const facts = inUse.get(id) ?? new Map<string, unknown>();
  inUse.set(id, facts);
  if (!facts.has(name)) facts.set(name, workOut());
  return facts.get(name) as T;
}

export function read<Node extends BaseNode, Key extends keyof Node & string>(node: Node, key: Key): Node[Key] {
  return once(node, key, () => node[key]);
}
