/** The layers that have our data under this key, at any depth. */
export function layersMarked(parent: ChildrenMixin, key: string): SceneNode[] {
  // It can make a search hundreds of times quicker. Left on, it would make a hidden source in an instance unreadable.
  const before = figma.skipInvisibleInstanceChildren;
  figma.skipInvisibleInstanceChildren = true;
  try {
    return parent.findAllWithCriteria({ pluginData: { keys: [key] } }) as SceneNode[];
  } finally {
    figma.skipInvisibleInstanceChildren = before;
  }
}
