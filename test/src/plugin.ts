// The real main script, running in the simulated Figma.
import { buildSync } from 'esbuild';
import { readFileSync } from 'node:fs';
import { Host } from '../../playground/figma/index.js';

export const manifest = JSON.parse(readFileSync('manifest.json', 'utf8'));
const options = { entryPoints: ['src/main.ts'], bundle: true, write: false, format: 'iife', target: 'es2017' } as const;
export const main = buildSync(options).outputFiles[0].text;

export function start(layers = [], storage = {}) {
  const host = new Host({ layers, manifest, storage });
  host.launch({ main, html: '' });
  return host;
}

/** Sends a message as the panel, and returns the last answer. */
export async function ask(host, message) {
  host.send(message);
  await host.settled();
  return host.messages.at(-1);
}

export async function snapshots(host, ...names) {
  host.select(...names);
  return (await ask(host, { type: 'ready' })).layers;
}
