// Icons to give weights to, and ways to look at what became of them.
import { component, vector } from '../../../playground/figma/index.js';
import { TOOLS } from '../../../tools/index.js';
import { boundsOf, wire } from '../live/wired.js';

export const SCALE = { horizontal: 'SCALE', vertical: 'SCALE' };
export const BY_ONE = { lighter: 1, bolder: 1 };
export const BOX = { width: 24, height: 24, fill: null };

export const glyph = (props = {}) =>
  vector('M 4 4 L 20 4 L 20 20 L 4 20 Z', { name: 'Vector', fill: '#111111', constraints: SCALE, ...props });
export const icon = (name = 'house', props = {}, children = [glyph()]) =>
  component({ name, ...BOX, ...props }, children);

export async function open(layers, selected: string[], options = {}) {
  const app = await wire(layers, {}, TOOLS, options);
  await app.launch({ command: 'family' });
  await app.select(...selected);
  return app;
}

export async function made(layers, selected = ['house'], changes: object = BY_ONE) {
  const app = await open(layers, selected);
  await app.apply({ ...changes });
  if (app.session.state.failure) throw new Error(app.session.state.failure.text);
  return app;
}

export const namesIn = (node) => node.children.map(({ name }) => name);

/** The bounds of a frame's first vector, from the frame's corner. */
export function artOf(holder) {
  const [x, y, ...size] = boundsOf(holder.findOne(({ type }) => type === 'VECTOR'));
  return [x - holder.absoluteTransform[0][2], y - holder.absoluteTransform[1][2], ...size];
}

/** Each pair of siblings that overlap, and each child that sticks out, at any depth down to the icons. */
export function collisions(parent): string[] {
  const boxes = parent.children.map((child) => ({ name: child.name, ...child.absoluteBoundingBox }));
  const meet = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
  const own = parent.absoluteBoundingBox;
  const isOut = ({ x, y, width, height }) =>
    own && (x < own.x || y < own.y || x + width > own.x + own.width || y + height > own.y + own.height);
  return [
    ...boxes.flatMap((a, i) => boxes.slice(i + 1).flatMap((b) => (meet(a, b) ? `${a.name} on ${b.name}` : []))),
    ...boxes.filter(isOut).map(({ name }) => `${name} out of ${parent.name}`),
    ...parent.children.filter(({ type, children }) => children && type !== 'COMPONENT').flatMap(collisions),
  ];
}

/** All that the page holds. */
export function dump({ scene }) {
  scene.settle();
  const of = ({ id, transform, width, height, props, pluginData, children }) => [
    [id, transform, width, height, props, pluginData],
    children.map(of),
  ];
  return JSON.stringify(of(scene.page));
}
