/** The layers that have our data under this key, at any depth. */
export function layersMarked(parent: ChildrenMixin, key: string): SceneNode[] {
  return parent.findAllWithCriteria({ pluginData: { keys: [key] } }) as SceneNode[];
}
