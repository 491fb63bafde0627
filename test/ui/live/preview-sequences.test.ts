// Whatever the user does, no layer of theirs is lost, no preview stays, and undo leads back to the start.
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { component, frame, group, instance, rectangle } from '../../../playground/figma/index.js';
import { cases } from '../../support/seeds.js';
import { previewing } from './previews.js';
import { card } from './wired.js';

const ACTIONS = [
  ...['preview', 'preview', 'hide', 'apply', 'undo', 'undo', 'undo', 'redo', 'move', 'move', 'draw'],
  ...['copy', 'copy frame', 'unlock', 'rename', 'page', 'close', 'open'],
];
const steps = fc.array(fc.tuple(fc.constantFrom(...ACTIONS), fc.nat(5)), { minLength: 4, maxLength: 12 });

const HOMES = {
  frame: () => [frame({ name: 'F' }, [card()])],
  group: () => [group({ name: 'F' }, [card()])],
  component: () => [component({ name: 'F' }, [card()]), instance({ main: 'F', y: 300 })],
};

async function play(sequence: [string, number][], joined: boolean, home: string): Promise<void> {
  const app = await previewing([...HOMES[home](), rectangle({ name: 'Other', x: 200 })]);
  const { host } = app;
  const pages = [host.scene.page.id, host.addPage()];
  await app.hidePreview();
  host.scene.forgetHistory();
  const first = app.names();
  await app.preview();
  const edit = joined ? app.editJoined : app.edit;
  const isOpen = () => !host.run.closed;
  const isHome = () => host.scene.page.id === pages[0];
  const owned = () => {
    const previews = app.previews();
    return app.all().filter((layer) => !previews.includes(layer) && !previews.includes(layer.parent!));
  };
  const withPreview = async (n, action) => {
    const here = app.previews();
    if (isHome() && here.length > 0) await edit(() => action(host.node(here[n % here.length].id)));
  };
  // Figma's own undo may take the user's layers. The plugin's removals are checked apart from it.
  const lost: string[] = [];
  const { countWrite } = host.nodes;
  host.nodes.countWrite = (what) => {
    const [id, member] = what.split(' ');
    const layer = host.scene.layers.get(id);
    if (member === 'remove' && owned().includes(layer!)) lost.push(layer!.props.name);
    countWrite.call(host.nodes, what);
  };
  const actions = {
    preview: (n) => isOpen() && isHome() && app.preview({ by: n + 1, rings: 1 + (n % 2) }),
    hide: () => isOpen() && app.hidePreview(),
    apply: () => isOpen() && !app.session.state.editing && app.apply(),
    undo: () => host.undo(),
    redo: () => host.scene.redo(),
    move: (n) => isHome() && edit(() => (host.node('Other').x += n + 1)),
    draw: () => edit(() => host.figma.createRectangle()),
    copy: (n) => withPreview(n, (node) => host.select(app.duplicate(node, 50).id)),
    'copy frame': () => isHome() && edit(() => app.duplicate(host.node('F'), 500)),
    unlock: (n) => withPreview(n, (node) => (node.locked = false)),
    rename: (n) => withPreview(n, (node) => (node.name = 'Mine')),
    page: () => host.openPage(pages[isHome() ? 1 : 0]),
    close: () => host.run.close(),
    open: () => app.launch(),
  };
  for (const [action, n] of sequence) {
    const before = owned();
    await actions[action](n);
    await app.settle();
    if (!action.endsWith('do')) expect(before.filter(({ removed }) => removed)).toEqual([]);
    // The live one, and copies that the user may yet unlock.
    const originals = app.previews().filter(({ id, pluginData }) => pluginData.temporary?.includes(`"${id}"`));
    if (isOpen() && isHome())
      expect(originals.length).toBeLessThanOrEqual(app.session.state.preferences.onCanvas ? 1 : 0);
  }

  host.openPage(pages[0]);
  await app.launch();
  await app.hidePreview();
  expect(app.previews()).toEqual([]);
  for (let left = 2 * host.undoSteps; left > 0 && host.undoSteps > 0; left--) {
    await app.undo();
    expect(app.previews().filter((layer) => !host.scene.selection.includes(layer))).toEqual([]);
  }
  expect([app.names(), host.node('Other').x, lost]).toEqual([first, 200, []]);
}

test('random sequences of edits, previews, undos and closing', async () => {
  await fc.assert(fc.asyncProperty(steps, fc.boolean(), fc.constantFrom(...Object.keys(HOMES)), play), cases(23, 40));
}, 600_000);
