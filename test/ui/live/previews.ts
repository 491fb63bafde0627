// A user at work with the preview on the canvas, for tests of what it leaves behind.
import { rectangle } from '../../../playground/figma/index.js';
import { card, wire } from './wired.js';

export async function previewing(layers = [card(), rectangle({ name: 'Other', x: 200 })], changes = {}) {
  const app = await wire(layers);
  const { host } = app;
  const all = () =>
    [...host.scene.layers.values()].filter(({ removed, parent, source }) => !removed && parent?.parent && !source);
  const user = Object.assign(app, {
    /** The layers of every page, but for those that instances mirror. */
    all,
    previews: () => all().filter(({ props }) => props.locked && props.name.startsWith('Preview of')),
    names: () => host.figma.currentPage.findAll().map(({ name }) => name),
    async preview(settings = {}) {
      await app.select('S');
      app.session.prefer({ onCanvas: true });
      app.session.change(settings);
      await app.settle();
    },
    async hidePreview() {
      app.session.prefer({ onCanvas: false });
      await app.settle();
    },
    async undo() {
      host.undo();
      await app.settle();
    },
    /** As Figma is reported to do: the plugin's unfinished writes become part of the user's step. */
    async editJoined(action: () => void) {
      action();
      host.scene.commitUndo();
      await app.settle();
    },
  });
  await user.preview(changes);
  return user;
}
