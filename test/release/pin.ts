// `npm run pin -- <name>` records what this build stores and offers, in test/release/<name>/. Run it once a release.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { TOOLS } from '../../tools/index.js';
import { wire } from '../ui/live/wired.js';
import { CASES, QUICK_CASES } from './cases.js';
import { appearanceOf, saveLayer } from './document.js';
import { publicInterface } from './interface.js';

const folder = `test/release/${process.argv[2]}`;
if (!process.argv[2] || existsSync(folder)) throw new Error('Give the name of a release that is not pinned yet.');

const lines: string[] = [];
for (const { tool, layers, changes } of CASES) {
  const app = await wire(layers, {}, TOOLS as any);
  const { host } = app;
  const sources = host.scene.page.children.map((layer) => saveLayer(host.scene, layer));
  await app.launch({ command: tool });
  await app.select(...sources.map(({ id }) => id));
  // Settings are saved only once one changes.
  const defaults = app.session.state.settings;
  app.session.change({ [Object.keys(defaults)[0]]: undefined });
  await app.apply({ ...defaults, ...changes });
  const title = `${tool} of ${layers.map(({ name }) => name).join(', ') || 'nothing'} ${JSON.stringify(changes)}`;
  if (app.session.state.editing?.state !== 'current')
    throw new Error(`${title}: ${app.session.state.answer?.notice?.text}`);
  lines.push(
    JSON.stringify({
      title,
      tool,
      storage: Object.fromEntries(host.storage),
      sources,
      layers: host.scene.page.children.map((layer) => saveLayer(host.scene, layer)),
      images: [...host.scene.images].map(([hash, bytes]) => [hash, Buffer.from(bytes).toString('base64')]),
      results: host.scene.selection.map(({ id }) => id),
      appearance: appearanceOf(host),
    }),
  );
  host.run.close();
}

const commands: string[] = [];
for (const [command, layers, text] of QUICK_CASES) {
  const app = await wire(layers, {}, TOOLS as any);
  const { host } = app;
  const sources = host.scene.page.children.map((layer) => saveLayer(host.scene, layer));
  await app.select(...sources.map(({ id }) => id));
  await app.launch({ command, parameters: text === undefined ? undefined : { text } });
  if (!/^(Added|Replaced) /.test(app.said() ?? '')) throw new Error(`${command}: ${app.said()}`);
  // The run has closed, and another is needed to read the page.
  await app.launch();
  commands.push(JSON.stringify({ command, text, sources, appearance: appearanceOf(host) }));
  host.run.close();
}
mkdirSync(folder);
writeFileSync(`${folder}/commands.jsonl`, `${commands.join('\n')}\n`);
writeFileSync(`${folder}/stored.jsonl`, `${lines.join('\n')}\n`);
writeFileSync(`${folder}/interface.txt`, `${publicInterface().join('\n')}\n`);
