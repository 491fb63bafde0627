// `npm run pin -- <name>` records what this build stores and offers, in test/release/<name>/. Run it once a release.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { presetChanges, presetOf } from '../../tools/common/tool.js';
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
  const preset = presetOf(app.session.state.tool, changes);
  await app.apply({ ...defaults, ...(preset && presetChanges(app.session.state.tool, preset)), ...changes });
  const title = `${tool} of ${layers.map(({ name }) => name).join(', ') || 'nothing'} ${JSON.stringify(changes)}`;
  if (app.session.state.editing?.state !== 'current')
    throw new Error(`${title}: ${app.session.state.answer?.notice?.text}`);
  lines.push(
    JSON.stringify({
      title,
      tool,
      // What is not saved has to be set again.
      unsaved: Object.fromEntries(
        Object.entries(changes).filter(([key]) => app.session.state.tool.schema[key].fleeting),
      ),
      // The settings of a preset are not saved at all.
      passing: preset && true,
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
  if (!app.said()?.startsWith('Added')) throw new Error(`${command}: ${app.said()}`);
  // The run has closed, and another is needed to read the page.
  await app.launch();
  commands.push(JSON.stringify({ command, text, sources, appearance: appearanceOf(host) }));
  host.run.close();
}
mkdirSync(folder);
writeFileSync(`${folder}/commands.jsonl`, `${commands.join('\n')}\n`);
writeFileSync(`${folder}/stored.jsonl`, `${lines.join('\n')}\n`);
writeFileSync(`${folder}/interface.txt`, `${publicInterface().join('\n')}\n`);
