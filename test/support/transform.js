import { transformSync } from 'esbuild';

export default {
  process(source, sourcefile) {
    const loader = sourcefile.endsWith('x') ? 'tsx' : 'ts';
    return transformSync(source, { loader, sourcefile, sourcemap: true, jsx: 'automatic', jsxImportSource: 'preact' });
  },
};
