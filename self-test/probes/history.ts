// Events, and what an undo step holds.
import type { Probe } from '../probe.js';
import type { Stage } from '../stage.js';

export const HISTORY: Probe<Stage>[] = [
  {
    claim: "A plugin's own selection sends selectionchange, later and once",
    expected: [0, 1],
    async observe(stage) {
      const [a, b] = [stage.rectangle(), stage.rectangle()];
      await stage.pause();
      let count = 0;
      const listener = (): void => void count++;
      figma.on('selectionchange', listener);
      try {
        for (const node of [a, b]) stage.page.selection = [node];
        const atOnce = count;
        await stage.pause();
        return [atOnce, count];
      } finally {
        figma.off('selectionchange', listener);
      }
    },
  },
  {
    claim: "A plugin's own writes send a local nodechange",
    expected: ['CREATE LOCAL', 'DELETE LOCAL', 'PROPERTY_CHANGE LOCAL'],
    harmless: true,
    async observe(stage) {
      const [moved, removed] = [stage.rectangle(), stage.rectangle()];
      const changes = await stage.changesFrom(() => {
        moved.x = 5;
        removed.remove();
        stage.rectangle();
      });
      return [...new Set(changes.map(({ type, origin }) => `${type} ${origin}`))].sort();
    },
  },
  {
    claim: 'An undo step holds all that was written between two commits, across a pause too',
    expected: [0, '', true],
    async observe(stage) {
      const node = stage.rectangle();
      figma.commitUndo();
      node.x = 5;
      await stage.pause();
      node.setPluginData('k', 'v');
      const added = stage.rectangle();
      figma.commitUndo();
      await stage.undo();
      return [node.x, node.getPluginData('k'), added.removed];
    },
  },
  {
    claim: 'Undo takes back the writes that are not yet committed, and no more',
    expected: 5,
    async observe(stage) {
      const node = stage.rectangle();
      figma.commitUndo();
      node.x = 5;
      figma.commitUndo();
      node.x = 9;
      await stage.undo();
      return node.x;
    },
  },
  {
    claim: 'A commit with nothing written makes no step',
    expected: 0,
    async observe(stage) {
      const node = stage.rectangle();
      figma.commitUndo();
      node.x = 5;
      figma.commitUndo();
      figma.commitUndo();
      await stage.undo();
      return node.x;
    },
  },
  {
    claim: 'Undoing a removal brings the layer back with its id and plugin data, and sends nodechange',
    expected: ['v', true],
    async observe(stage) {
      const node = stage.rectangle();
      const { id } = node;
      node.setPluginData('k', 'v');
      figma.commitUndo();
      node.remove();
      figma.commitUndo();
      const changes = await stage.changesFrom(() => figma.triggerUndo());
      const back = await figma.getNodeByIdAsync(id);
      return [back?.getPluginData('k'), changes.some((change) => change.id === id && change.type === 'CREATE')];
    },
  },
  {
    claim: 'A layer made and removed within one step does not come back with undo',
    expected: [0, 1],
    async observe(stage) {
      const node = stage.rectangle();
      figma.commitUndo();
      stage.rectangle().remove();
      node.x = 5;
      figma.commitUndo();
      await stage.undo();
      return [node.x, stage.page.children.length];
    },
  },
  {
    claim: 'Instances follow an undo in their component',
    expected: [1, 0],
    async observe(stage) {
      const main = stage.component();
      const instance = main.createInstance();
      figma.commitUndo();
      stage.rectangle(undefined, main);
      const before = instance.children.length;
      await stage.undo();
      return [before, instance.children.length];
    },
  },
];
