// Serves the playground and the built plugin on localhost. PORT chooses the port; 0 takes any free one.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const DEFAULT_PORT = 5173;

const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const file = (path) => () => readFile(inProject(path));

function fail(message) {
  console.error(message);
  process.exit(1);
}

const port = Number(process.env.PORT || DEFAULT_PORT);
if (!Number.isInteger(port) || port < 0 || port > 65535) fail('PORT must be a whole number from 0 to 65535.');
const manifest = JSON.parse(await file('manifest.json')());
for (const path of [manifest.main, manifest.ui]) {
  if (!existsSync(inProject(path))) fail(`${path} is missing. Run "npm run build" first.`);
}

const entryPoints = [inProject('playground/page/main.tsx')];
const { outputFiles } = await build({ entryPoints, bundle: true, format: 'esm', write: false });

// No part of a request ever becomes a file name. The plugin is read afresh, so a reload picks up a new build.
const routes = new Map([
  ['/', ['text/html', file('playground/page/index.html')]],
  ['/playground.css', ['text/css', file('playground/page/playground.css')]],
  ['/playground.js', ['text/javascript', () => outputFiles[0].text]],
  ['/plugin/manifest', ['application/json', file('manifest.json')]],
  ['/plugin/main', ['text/plain', file(manifest.main)]],
  ['/plugin/ui', ['text/plain', file(manifest.ui)]],
]);

const server = createServer(async (request, response) => {
  const answer = (status, body, type = 'text/plain') => {
    const headers = { 'Cache-Control': 'no-store', 'X-Content-Type-Options': 'nosniff' };
    response.writeHead(status, { ...headers, 'Content-Type': `${type}; charset=utf-8` }).end(body);
  };
  if (!/^(localhost|127\.0\.0\.1)(:\d+)?$/.test(request.headers.host ?? '')) return answer(403, 'Localhost only');
  if (request.method !== 'GET' && request.method !== 'HEAD') return answer(405, 'Method not allowed');
  const route = routes.get(request.url.split('?')[0]);
  if (!route) return answer(404, 'Not found');
  try {
    answer(200, await route[1](), route[0]);
  } catch {
    answer(500, 'A file is missing. Run "npm run build".');
  }
});

server.on('error', (error) => {
  if (error.code !== 'EADDRINUSE') fail(`The playground cannot start: ${error.message}`);
  console.log(`Port ${port} is busy, so the playground takes another.`);
  server.listen(0, '127.0.0.1');
});
server.on('listening', () => console.log(`Playground: http://127.0.0.1:${server.address().port}/ (Ctrl+C stops it)`));
server.listen(port, '127.0.0.1');
