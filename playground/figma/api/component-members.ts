// What components, their sets and their instances offer.
import { defaultVariant, instantiate, propertyDefinitions, variantProperties } from '../model/components.js';
import type { Layer } from '../model/layer.js';
import type { Member, Members, Nodes } from './nodes.js';

const asyncOnly = (method: string): Member => ({
  get: () => {
    throw new Error(`Cannot call with documentAccess: dynamic-page. Use node.${method} instead.`);
  },
});

export function componentMembers(nodes: Nodes, layer: Layer): Members {
  const { scene } = nodes;
  const componentPropertyDefinitions = { get: () => propertyDefinitions(layer) };
  switch (layer.type) {
    case 'COMPONENT':
      return {
        componentPropertyDefinitions,
        variantProperties: { get: () => variantProperties(layer) },
        addComponentProperty: {
          write: (name: string, type: string, defaultValue: unknown) => {
            const key = `${name}#${layer.id}`;
            const ownProperties = { ...layer.props.ownProperties, [key]: { type, defaultValue } };
            scene.update(layer, { props: { ...layer.props, ownProperties } });
            return key;
          },
        },
        createInstance: { write: () => nodes.addToPage(instantiate(scene, layer)) },
        instances: asyncOnly('getInstancesAsync'),
        getInstancesAsync: { read: () => scene.instancesOf(layer).map((instance) => nodes.wrap(instance)) },
      };
    case 'COMPONENT_SET':
      return { componentPropertyDefinitions, defaultVariant: { get: () => nodes.wrap(defaultVariant(layer)) } };
    case 'INSTANCE':
      return {
        variantProperties: { get: () => variantProperties(layer.main) },
        scaleFactor: { get: () => layer.scaleFactor },
        mainComponent: asyncOnly('getMainComponentAsync'),
        getMainComponentAsync: { read: () => layer.main && nodes.wrap(layer.main) },
      };
    default:
      return {};
  }
}
