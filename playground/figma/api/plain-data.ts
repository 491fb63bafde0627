import type { Dynamic } from '../dynamic.js';

/** Copies a message or stored value, and refuses all but plain data and Uint8Array. */
export function copyPlainData(value: unknown, where = 'message'): Dynamic {
  if (['symbol', 'function', 'bigint'].includes(typeof value)) {
    throw new Error(`Cannot unwrap ${typeof value} at ${where}`);
  }
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return Array.from(value, (item, i) => copyPlainData(item, `${where}[${i}]`));
  // Values may come from another realm, where instanceof fails.
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  if (tag === 'Uint8Array') return Uint8Array.from(value as Uint8Array);
  const prototype = Object.getPrototypeOf(value);
  if (tag !== 'Object' || (prototype && Object.getPrototypeOf(prototype))) {
    throw new Error(`Cannot send ${tag === 'Object' ? 'an instance of a class' : tag} at ${where}`);
  }
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyPlainData(item, `${where}.${key}`)]));
}
