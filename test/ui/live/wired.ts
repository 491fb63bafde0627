// The plugin with two plain tools, whose results are easy to check.
import { controlBounds } from '../../../core/curve/shape.js';
import { pageBounds, rectangle } from '../../../playground/figma/index.js';
import { copy } from '../../../playground/figma/model/components.js';
import { insert, moveOnPage } from '../../../playground/figma/model/edits.js';
import { number } from '../../../tools/common/settings.js';
import { Wiring } from '../../support/wiring.js';

const box = ([x0, y0, x1, y1], by) =>
  `M ${x0 - by} ${y0 - by} L ${x1 + by} ${y0 - by} L ${x1 + by} ${y1 + by} L ${x0 - by} ${y1 + by} Z`;
const item = (pathData, layer, form = 'area') => ({
  role: 'result',
  form,
  pathData,
  nodes: 4,
  tolerance: 0.001,
  layer,
});
const schema = { by: number(5, { min: -99, max: 99 }), rings: number(1, { min: 1, max: 9 }) };

/** Boxes round each layer, whose right size is plain to see. It stands for any tool, under a command of the manifest. */
const boxes = {
  id: 'offset',
  label: 'Box',
  emptyHint: 'Select something.',
  schema,
  reading: () => ({}),
  quick: (text) => (/^-?\d+$/.test(text) ? { by: Number(text) } : null),
  quickExamples: ['8', '-4'],
  async compute({ by, rings }, { sources }) {
    const items = sources.layers.flatMap((layer) => {
      const bounds = controlBounds(sources.figure([layer], {}).fills.map(({ shape }) => shape)) as any;
      if (bounds[2] - bounds[0] + 2 * by <= 0) return [];
      const placement = by < 0 ? 'above' : 'behind';
      const group = rings > 1 ? `${rings} rings` : undefined;
      const common = { sourceIds: [layer.id], anchorId: layer.id, placement, paint: 'fill', group };
      const sizes = Array.from({ length: rings }, (_, i) => by * (rings - i));
      return sizes.map((size) => item(box(bounds, size), { ...common, name: `${layer.name} ${size}` }));
    });
    return { items };
  },
};

const plot = {
  id: 'plot',
  schema,
  reading: () => ({}),
  needsNoSelection: true,
  compute: async ({ by }) => {
    const layer = {
      name: 'Plot',
      sourceIds: [],
      placement: 'above',
      paint: 'stroke',
      color: '#0000ff',
      strokeWeight: 3,
    };
    return { items: [item(box([0, 0, 0, 0], by), layer, 'line')] };
  },
};

export const card = (props = {}) =>
  rectangle({ name: 'S', x: 10, y: 20, width: 40, height: 30, fill: '#ff0000', ...props });

export async function wire(layers = [card()], storage = {}, tools = [boxes, plot] as any, options = {}) {
  const wiring = new Wiring(tools, { layers, storage, ...options });
  const { host } = wiring;
  const app = Object.assign(wiring, {
    async make(name = 'S', changes = {}) {
      await app.select(name);
      return app.apply(changes);
    },
    duplicate(node, x) {
      const layer = host.scene.find(node.id);
      const twin = copy(host.scene, layer);
      insert(host.scene, layer.parent!, layer.parent!.children.length, twin);
      moveOnPage(host.scene, twin, { x, y: 0 });
      return host.node(twin.id);
    },
    said: () => host.notifications.at(-1)?.text,
  });
  await app.launch();
  return app;
}

export const boundsOf = (node) => {
  const { x, y, width, height } = pageBounds(node);
  return [x, y, width, height].map((value) => Math.round(value * 100) / 100);
};
