// Runs a main bundle with nothing in scope but the language and what Figma adds.
import type { Run } from './run.js';

const LANGUAGE = `Object Function Array Number Boolean String Symbol Date Promise RegExp JSON Math Reflect Proxy Map Set
  WeakMap WeakSet Error EvalError RangeError ReferenceError SyntaxError TypeError URIError ArrayBuffer DataView Int8Array
  Uint8Array Uint8ClampedArray Int16Array Uint16Array Int32Array Uint32Array Float32Array Float64Array Infinity NaN
  undefined parseFloat parseInt isFinite isNaN decodeURI decodeURIComponent encodeURI encodeURIComponent console`;

/** Figma looks at the text alone, so a string or a comment is enough to be refused. */
export function checkBundle(code: string): void {
  if (/\bimport\s*(\(|\/[/*])/.test(code)) throw new SyntaxError('possible import expression rejected');
}

export function runBundle(run: Run, code: string, html: string): void {
  checkBundle(code);
  const globals: Record<string | symbol, unknown> = {
    ...Object.fromEntries(LANGUAGE.split(/\s+/).map((name) => [name, Reflect.get(globalThis, name)])),
    figma: run.figma,
    __html__: html,
    ...run.timers,
  };
  globals.globalThis = globals;
  // Claiming every name makes the browser's and Node's own globals read as undefined.
  const scope = new Proxy(globals, { has: () => true });
  // eslint-disable-next-line no-new-func -- running the plugin's bundle is the host's job
  new Function('scope', `with (scope) { (function () {\n${code}\n}).call(globalThis); }`)(scope);
}
