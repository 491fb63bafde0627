// The calls on `figma` that make layers and pages.
import { combineAsVariants } from '../model/components.js';
import { group } from '../model/edits.js';
import type { Layer } from '../model/layer.js';
import type { Nodes } from './nodes.js';

const SHAPES = ['Vector', 'Rectangle', 'Ellipse', 'Polygon', 'Star', 'Line', 'Frame'];
const BOOLEANS = ['union', 'subtract', 'intersect', 'exclude'];

type Gather = (members: Layer[], parent: Layer, index?: number) => Layer;

export function creators(nodes: Nodes, editorType: string): object {
  const { scene } = nodes;
  const count = (what: string): void => {
    nodes.traffic.calls++;
    nodes.countWrite(`figma ${what}`);
  };
  const creator = (type: string) => () => {
    count(`create ${type}`);
    return nodes.addToPage(scene.create(type));
  };
  const gatherer = (name: string, gather: Gather) => (members: unknown[], parent: unknown, index?: number) => {
    count(name);
    const layers = members.map((member) => nodes.unwrap(member));
    return nodes.wrap(gather(layers, nodes.unwrap(parent), index));
  };
  const combiner = (name: string): unknown =>
    gatherer(name, (members, parent, index) => {
      const made = scene.create('BOOLEAN_OPERATION');
      scene.update(made, { props: { ...made.props, booleanOperation: name.toUpperCase() } });
      return group(scene, members, parent, index, made);
    });
  return {
    ...Object.fromEntries(SHAPES.map((name) => [`create${name}`, creator(name.toUpperCase())])),
    ...Object.fromEntries(BOOLEANS.map((name) => [name, combiner(name)])),
    group: gatherer('group', (...args) => group(scene, ...args)),
    ...(editorType !== 'slides' && {
      createComponent: creator('COMPONENT'),
      combineAsVariants: gatherer('combineAsVariants', (...args) => combineAsVariants(scene, ...args)),
      createPage: () => {
        count('create PAGE');
        const page = scene.addPage();
        scene.loadedPages.set(page, []);
        return nodes.wrap(page);
      },
    }),
  };
}
