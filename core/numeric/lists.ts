// For the lists that every offset passes through.

/** Unlike `push(...items)`, this takes any number of them. */
export function append<T>(list: T[], items: readonly T[]): void {
  for (let i = 0; i < items.length; i++) list.push(items[i]);
}

/**
 * V8's own `map` gives one kind of array until its caller is optimised, and another after that. Each such change
 * throws away the compiled code of all that read the array.
 */
export function mapped<T, U extends object>(items: readonly T[], change: (item: T, index: number) => U): U[] {
  const list: U[] = [];
  for (let i = 0; i < items.length; i++) list.push(change(items[i], i));
  return list;
}
