// Formulas as people type them. jsep parses them, and nothing is ever run as code.
import jsep from 'jsep';
import { EquidistError } from '../errors.js';
import { type Arithmetic, DOUBLES } from '../numeric/affine-arithmetic.js';
import { explicitText } from './notation.js';
import { FUNCTIONS, type Operation, type Step, Steps, perform } from './steps.js';
import { type Source, type Token, formulaError, tokensOf } from './tokens.js';

/** Characters in one formula: room for a Fourier series of some dozens of terms. */
export const MAX_FORMULA_LENGTH = 2000;

/** Plain data. */
export interface Expression extends Source {
  readonly variables: readonly string[];
  readonly steps: readonly Step[];
  /** The step that gives the formula's value. */
  readonly result: number;
}

const OPERATIONS: Record<string, Operation> = { '+': 'add', '-': 'subtract', '*': 'multiply', '/': 'divide' };
const FUNCTION_NAMES = [...FUNCTIONS.keys()].filter((name) => name !== '|');

/** The label, such as "x", names the formula in errors. */
export function parseFormula(text: string, variables: readonly string[], label = ''): Expression {
  if (typeof text !== 'string' || text.trim() === '') {
    const message = `The formula${label && ` for ${label}`} ${typeof text === 'string' ? 'is empty' : 'must be text'}.`;
    throw new EquidistError('invalid-formula', message, { formula: label, position: 0 });
  }
  const source = { text, label };
  if (text.length > MAX_FORMULA_LENGTH)
    throw formulaError(source, MAX_FORMULA_LENGTH, `it is over ${MAX_FORMULA_LENGTH} characters long`, 'too-large');
  const tokens = tokensOf(source, variables, FUNCTION_NAMES);
  const steps = new Steps();
  const tokenOf = (node: jsep.Expression): Token => tokens[Number((node as jsep.Identifier).name.slice(1))];
  /** The place of the value that was read last. */
  let place = 0;
  const stepFor = (node: jsep.CoreExpression): number => {
    if (node.type === 'UnaryExpression') return steps.add('negate', build(node.argument));
    if (node.type === 'BinaryExpression') {
      const [a, b] = [build(node.left), build(node.right)];
      if (node.operator === '/' && steps.list[b].fixed === 0) throw formulaError(source, place, 'this divides by zero');
      return node.operator === '**' ? steps.power(a, b) : steps.add(OPERATIONS[node.operator], a, b);
    }
    if (node.type === 'CallExpression') {
      const { name, position } = tokenOf(node.callee);
      const definition = FUNCTIONS.get(name)!;
      if (node.arguments.length !== definition.length - 1)
        throw formulaError(source, position, `${name} takes ${definition.length > 2 ? 'two values' : 'one value'}`);
      const [a, b] = node.arguments.map(build);
      place = position;
      return definition(steps, a, b);
    }
    const { kind, value, position } = tokenOf(node);
    place = position;
    return kind === 'number' ? steps.constant(value) : steps.add('variable', -1, -1, value);
  };
  const build = (node: jsep.Expression): number => {
    const step = stepFor(node as jsep.CoreExpression);
    if (Number.isFinite(steps.list[step].fixed ?? 0)) return step;
    throw formulaError(source, place, 'this has no finite value');
  };
  const result = build(jsep(explicitText(source, tokens)));
  return { text, label, variables: [...variables], steps: steps.list, result };
}

/** `values` are those of the variables, in their order. */
export function evaluate<T>({ steps, result }: Expression, arithmetic: Arithmetic<T>, values: readonly T[]): T {
  const results: T[] = [];
  for (let i = 0; i <= result; i++) {
    const step = steps[i];
    if (step.fixed !== undefined) results.push(arithmetic.constant(step.fixed));
    else if (step.a < 0) results.push(values[step.value]);
    else results.push(perform(step, arithmetic, results[step.a], results[step.b], values));
  }
  return results[result];
}

/** A number, or a formula with no variable, such as 2π. */
export const parseConstant = (text: string): number => evaluate(parseFormula(text, []), DOUBLES, []);
