// What crosses Figma's sandbox in large files, with the real tools and the real main thread.
import type { Traffic } from '../../playground/figma/api/nodes.js';
import { component, ellipse, frame, rectangle, vector } from '../../playground/figma/index.js';
import { moveOnPage } from '../../playground/figma/model/edits.js';
import { TOOLS } from '../../tools/index.js';
import { Wiring } from './wiring.js';

/** So many sibling shapes in a frame, all selected, and a layer that has nothing to do with them. */
export async function withShapes(count: number): Promise<Wiring> {
  const shapes = Array.from({ length: count }, (_, i) =>
    ellipse({ id: `1:${i}`, x: 40 * (i % 40), y: 40 * Math.floor(i / 40), width: 24, height: 24, fill: '#3366cc' }),
  );
  const layers = [frame({ name: 'Sheet', width: 1600, height: 1000 }, shapes), rectangle({ name: 'Other', x: -200 })];
  const app = new Wiring(TOOLS, { layers });
  await app.launch();
  await app.select(...shapes.map((_, i) => `1:${i}`));
  return app;
}

/** From Apply until all is quiet, so with the reading of the new selection. */
export async function trafficOfApply(count: number): Promise<{ app: Wiring; traffic: Traffic }> {
  const app = await withShapes(count);
  app.host.takeTraffic();
  await app.apply();
  if (app.session.state.editing?.ids.length !== count) throw new Error('The results were not written.');
  return { app, traffic: app.host.takeTraffic() };
}

/** Giving three weights to so many components, which lie in a dense grid. */
export async function trafficOfFamily(count: number): Promise<{ app: Wiring; traffic: Traffic }> {
  const icons = Array.from({ length: count }, (_, i) =>
    component({ name: `Icon ${i}`, x: 32 * (i % 20), y: 32 * Math.floor(i / 20), width: 24, height: 24, fill: null }, [
      vector('M 4 4 L 20 4 L 20 20 L 4 20 Z', { name: 'Vector', fill: '#111111' }),
    ]),
  );
  const app = new Wiring(TOOLS, { layers: [frame({ name: 'Sheet', width: 640, height: 2 * count }, icons)] });
  await app.launch({ command: 'family' });
  await app.select('Sheet');
  app.host.takeTraffic();
  await app.apply();
  const traffic = app.host.takeTraffic();
  if (app.host.node(`Icon ${count - 1}`).type !== 'COMPONENT_SET') throw new Error('The families were not written.');
  return { app, traffic };
}

/** With the results on the page: opening the panel, and then nudging the other layer. */
export async function trafficWithResults(count: number): Promise<{ app: Wiring; opening: Traffic; nudge: Traffic }> {
  const { app } = await trafficOfApply(count);
  const { host } = app;
  await app.select('Other');
  const other = host.scene.find('Other');
  host.takeTraffic();
  await app.launch();
  const opening = host.takeTraffic();
  await app.edit(() => moveOnPage(host.scene, other, { x: 1, y: 0 }));
  return { app, opening, nudge: host.takeTraffic() };
}
