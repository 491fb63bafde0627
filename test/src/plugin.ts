// The real main script, running in the simulated Figma.
import { Host } from '../../playground/figma/index.js';
import { main, manifest } from '../support/wiring.js';

export { main, manifest };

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
