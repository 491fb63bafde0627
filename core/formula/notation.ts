// Writes out what mathematical notation leaves unsaid, so that jsep reads it as it was meant.
import { type Source, type Token, formulaError } from './tokens.js';

/** Brackets, signs and functions inside one another. */
const MAX_NESTING = 64;

/** What is still open: a bracket, a bar, or the argument of a function without brackets, or of a sign or root. */
interface Open {
  kind: '(' | '|' | 'bare' | 'tight';
  closer: string;
  position: number;
  call?: boolean;
}

/** JavaScript with every product and argument explicit. Token i, unless it is a sign, becomes the name `_i`. */
export function explicitText(source: Source, tokens: readonly Token[]): string {
  const stack: Open[] = [];
  let text = '';
  let afterValue = false;
  const open = (opener: string, group: Open): void => {
    if (stack.push(group) > MAX_NESTING)
      throw formulaError(source, group.position, `it is nested over ${MAX_NESTING} deep`, 'too-large');
    text += opener;
    afterValue = false;
  };
  const close = (...kinds: Open['kind'][]): void => {
    while (stack.length > 0 && kinds.includes(stack.at(-1)!.kind)) text += stack.pop()!.closer;
  };
  for (let i = 0; i < tokens.length; i++) {
    const { kind, name, position } = tokens[i];
    const fail = (problem: string): never => {
      throw formulaError(source, position, problem);
    };
    const innermost = stack.filter((group) => group.kind === '(' || group.kind === '|').at(-1);
    const opens: boolean = name === '(' || (name === '|' && !(afterValue && innermost?.kind === '|'));
    if (afterValue && (kind !== 'sign' || opens)) {
      const before = tokens[i - 1];
      if (/^[\d.]/.test(name) && before.kind !== 'sign') fail('a sign such as × or ^ is missing before this number');
      // sin 2t takes the whole product, but sin t cos t is two factors.
      if (kind === 'function' || (opens && before.kind !== 'number')) close('tight', 'bare');
      else close('tight');
      text += '*';
      afterValue = false;
    }
    if (kind === 'function') {
      let [opener, closer] = [`_${i}(`, ')'];
      if (tokens[i + 1]?.name === '^') {
        const exponent = tokens[i + 2];
        if (exponent?.kind !== 'number' || exponent.value < 0)
          fail('put this power after the bracket, or write asin, acos or atan for an inverse');
        [opener, closer] = [`(${opener}`, `)**_${i + 2})`];
        i += 2;
      }
      if (tokens[i + 1]?.name === '(') open(opener, { kind: '(', closer, position: tokens[++i].position, call: true });
      else open(opener, { kind: '√∛'.includes(name) ? 'tight' : 'bare', closer, position });
    } else if (kind !== 'sign') {
      text += `_${i}`;
      afterValue = true;
    } else if (opens) {
      open(name === '|' ? `_${i}(` : '(', { kind: name as '(' | '|', closer: ')', position });
    } else if (!afterValue) {
      if (name === '-') open('-(', { kind: 'tight', closer: ')', position });
      else if (name !== '+') fail('a value is missing before this');
    } else if (name === ')' || name === '|') {
      close('tight', 'bare');
      if (innermost?.kind !== (name === ')' ? '(' : '|')) fail('this bracket closes nothing');
      text += stack.pop()!.closer;
    } else {
      if (name === ',' && !innermost?.call) fail('a comma has no meaning here. Write decimals with a point');
      if (name !== '^') close('tight', 'bare');
      text += name === '^' ? '**' : name;
      afterValue = false;
    }
  }
  if (!afterValue) throw formulaError(source, source.text.length, 'a value is missing');
  close('tight', 'bare');
  if (stack.length > 0) throw formulaError(source, stack.at(-1)!.position, 'this bracket is never closed');
  return text;
}
