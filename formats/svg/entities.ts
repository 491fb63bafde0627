// The entities that a DOCTYPE declares. Nothing outside the file is ever opened.
import type { ErrorCode } from '../../core/errors.js';
import { MAX_ENTITY_NESTING, MAX_ENTITY_TEXT } from './limits.js';

const DECLARATION = /<!--[^]*?(?:-->|$)|<!ENTITY\s+([^\s%<]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g;
const REFERENCE = /&(?:#x([\da-f]{1,5})|#(\d{1,6})|([^\s&;]+));/gi;

/** Adds the declared entities to a parser's table. Each is expanded when it is used, and every use counts. */
export function declareEntities(
  doctype: string,
  table: Record<string, string>,
  fail: (fault: string, code?: ErrorCode) => never,
): void {
  let [spent, depth] = [0, 0];
  const expand = (name: string, value: string | undefined): string => {
    if (value === undefined) fail(`the entity &${name}; lies outside the file, and is never opened`);
    if (value.includes('<')) fail(`the entity &${name}; holds elements, and only text entities are read`);
    if (++depth > MAX_ENTITY_NESTING)
      fail(`the entity &${name}; holds itself, or is nested more than ${MAX_ENTITY_NESTING} deep`, 'too-large');
    const text = value.replace(REFERENCE, (reference, hex?: string, decimal?: string, inner?: string) => {
      if (inner) return table[inner] ?? fail(`the entity ${reference} is not declared`);
      return String.fromCodePoint(hex ? parseInt(hex, 16) : Number(decimal));
    });
    depth--;
    return text;
  };
  for (const [, name, doubled, single] of doctype.matchAll(DECLARATION)) {
    if (!name || name in table) continue;
    let text: string | undefined;
    const get = (): string => {
      text ??= expand(name, doubled ?? single);
      spent += text.length;
      if (spent > MAX_ENTITY_TEXT) fail(`entities expand past the limit of ${MAX_ENTITY_TEXT} characters`, 'too-large');
      return text;
    };
    Object.defineProperty(table, name, { get });
  }
}
