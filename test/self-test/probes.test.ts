import { expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { checkManifest } from '../../playground/figma/api/manifest.js';
import { Host, rectangle } from '../../playground/figma/index.js';
import { main, manifest, ui } from './plugin.js';

const ANSWERS = { worker: true, theme: true, storage: false };
const LONG = 600_000;

/** A file in which the user's last step was to move a layer. */
function open() {
  const host = new Host({ manifest, layers: [rectangle({ name: 'Mine' })] });
  host.addPage([rectangle({ name: 'Elsewhere' })]);
  host.edit(() => (host.node('Mine').x = 7));
  host.select('Mine');
  return host;
}

const stateOf = ({ scene }: Host) =>
  JSON.stringify([scene.root, scene.page.id, scene.selection], (key, value) => (key === 'parent' ? undefined : value));

/** `tamper` changes how Figma behaves. The test plays the panel. */
function start(host: Host, tamper?: (figma: any) => void) {
  const run = host.launch({ main, html: ui }, { parameters: 'ask' });
  tamper?.(run.figma);
  run.begin();
  host.onMessage = (message: any) => {
    host.messages.push(message);
    if (message.ask) host.send({ ask: message.ask, answer: message.bytes ?? ANSWERS[message.ask] });
  };
}

async function finish(host: Host): Promise<string> {
  for (let waited = 0; !host.run.panel && waited < LONG; waited += 1000) await host.settled(1000);
  host.send({ ask: 'ready' });
  await host.settled(LONG);
  return host.messages.at(-1).report;
}

async function reportWith(tamper?: (figma: any) => void) {
  const host = open();
  const before = stateOf(host);
  start(host, tamper);
  const report = await finish(host);
  expect(stateOf(host)).toBe(before);
  expect(host.storage.size).toBe(0);
  return report;
}

const problemsIn = (report: string) => report.split('\n').filter((line) => /^(differs|error|note| )/.test(line));

test('it is a plugin apart, so that it shares no data with the product', () => {
  expect(() => checkManifest(manifest)).not.toThrow();
  expect(manifest.id).not.toBe(JSON.parse(readFileSync('manifest.json', 'utf8')).id);
});

test('every assumption holds in the simulated Figma, and the file is left as it was', async () => {
  const report = await reportWith();
  expect(problemsIn(report)).toEqual([]);
  const count = report.match(/^holds: /gm)!.length;
  expect(count).toBeGreaterThan(70);
  expect(report).toContain(`${count} of ${count} assumptions hold`);
});

test('a broken assumption comes first, with what was seen', async () => {
  const report = await reportWith((figma) => {
    const { createVector } = figma;
    figma.createVector = () => Object.assign(createVector(), { strokeWeight: 2 });
  });
  expect(problemsIn(report)).toEqual([
    expect.stringMatching(/^differs: A new vector/),
    '    expected [true,[],[[0,0,0]],1], saw [true,[],[[0,0,0]],2]',
  ]);
  expect(report.split('\n')[2]).toMatch(/^differs/);
});

test('a probe that throws or hangs is an error, one that does no harm a note, and the rest still run', async () => {
  const report = await reportWith((figma) => {
    figma.createImage = () => {
      throw new Error('No images today');
    };
    figma.clientStorage.setAsync = () => new Promise(() => undefined);
    figma.getNodeById = () => null;
  });
  expect(problemsIn(report)).toEqual([
    expect.stringMatching(/^error: Client storage/),
    '    No answer in 10 s',
    expect.stringMatching(/^error: An export covers/),
    '    No images today',
    expect.stringMatching(/^error: An image gives/),
    '    No images today',
    expect.stringMatching(/^note: Looking up by id/),
    '    expected [true,true], saw [false,true]',
  ]);
});

test("if one undo takes back the whole run, no second undo reaches the user's work", async () => {
  const host = open();
  start(host, (figma) => (figma.commitUndo = () => undefined));
  expect(await finish(host)).toMatch(/no longer open\. \d+ probes did not run/);
  expect([host.node('Mine').x, host.scene.root.children.length, host.scene.page.id]).toEqual([7, 2, '0:1']);
});

test('a file with no room for a page gets a report that says so', async () => {
  const report = await reportWith((figma) => {
    figma.createPage = () => {
      throw new Error('Too many pages');
    };
  });
  expect(problemsIn(report)[1]).toMatch(/Too many pages\. \d+ probes did not run/);
});

test.each([
  ['opens another page', (host: Host) => host.openPage('0:1')],
  ['cancels', (host: Host) => host.run.close()],
])('nothing stays if the user %s midway', async (_, interrupt) => {
  const host = open();
  const before = stateOf(host);
  start(host);
  await host.settled(700);
  expect(host.scene.root.children).toHaveLength(3);
  interrupt(host);
  await host.settled(LONG);
  expect(stateOf(host)).toBe(before);
});

test('a page that could not be removed on closing is emptied, and goes with the next run', async () => {
  const host = open();
  const before = stateOf(host);
  start(host);
  await host.settled(700);
  host.figma.setCurrentPageAsync = () => new Promise(() => undefined);
  host.run.close();
  expect([host.scene.page.props.name, host.scene.page.children]).toEqual([expect.stringContaining('self-test'), []]);
  start(host);
  await finish(host);
  expect(stateOf(host)).toBe(before);
});
