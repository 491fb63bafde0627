import { transformSync } from 'esbuild';

// Globals are looked up through a slow proxy in jest's sandbox, which numerical code feels.
const banner =
  'const { Math, Number, Infinity, NaN, undefined, Array, Float64Array, Int32Array, BigInt, Map, Set } = globalThis;';

export default {
  process(source, sourcefile) {
    const loader = sourcefile.endsWith('x') ? 'tsx' : 'ts';
    return transformSync(source, {
      loader,
      banner,
      sourcefile,
      sourcemap: true,
      jsx: 'automatic',
      jsxImportSource: 'preact',
    });
  },
};
