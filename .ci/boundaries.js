// An ESLint rule that keeps each folder's imports inside the folders and packages that it may use.
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** A name that ends in a slash is a folder with all in it. "core/*" is the files directly in core. */
const holds = (name, path) =>
  name.endsWith('*') ? `${dirname(path)}/*` === name : name.endsWith('/') ? path.startsWith(name) : path === name;

const packageOf = (specifier) => (specifier.startsWith('node:') ? 'node:' : /^(@[^/]+\/)?[^/]+/.exec(specifier)[0]);

/** Takes, for each folder, what it may import besides itself. The first entry that holds a file decides. */
export const boundaries = (rooms) => ({
  create(context) {
    const file = relative(ROOT, context.filename).replaceAll('\\', '/');
    const room = Object.keys(rooms).find((name) => holds(name, file));
    const check = ({ source }) => {
      if (typeof source?.value !== 'string') return;
      const isOwn = source.value.startsWith('.');
      const target = isOwn ? join(dirname(file), source.value).replaceAll('\\', '/') : packageOf(source.value);
      if (room && [room, ...rooms[room]].some((name) => holds(name, target))) return;
      const message = room ? `${room} may not import ${target}.` : `${file} is in no folder of the layout.`;
      context.report({ node: source, message: `${message} See docs/internals/architecture.md.` });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
});
