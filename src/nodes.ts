// Small questions about layers, shared by reading and writing.

export type Parent = Exclude<BaseNode, DocumentNode> & ChildrenMixin;

/** Layers whose look is that of their contents, with or without a box of their own. */
const CONTAINERS = ['GROUP', 'FRAME', 'COMPONENT', 'COMPONENT_SET', 'INSTANCE', 'SECTION', 'SLOT'];

export function isContainer(node: SceneNode): node is SceneNode & ChildrenMixin {
  return CONTAINERS.includes(node.type);
}

/** The value, or undefined where Figma's getter throws. */
export function attempt<T>(get: () => T): T | undefined {
  try {
    return get();
  } catch {
    return undefined;
  }
}

/** Nearest first, ending with the page. */
export function ancestorsOf(node: BaseNode): Parent[] {
  const ancestors: Parent[] = [];
  for (let at = node.parent; at && at.type !== 'DOCUMENT'; at = at.parent) ancestors.push(at);
  return ancestors;
}

export function isOnThisPage(node: BaseNode | null | undefined): node is SceneNode {
  return !!node && !node.removed && ancestorsOf(node).pop()?.id === figma.currentPage.id;
}

export function indexOf(node: SceneNode): number {
  return (node.parent as Parent).children.findIndex(({ id }) => id === node.id);
}

export function opacityOf(node: BaseNode): number {
  return 'opacity' in node ? (node.opacity ?? 1) : 1;
}

export function isShown(node: SceneNode): boolean {
  return node.visible && opacityOf(node) > 0;
}

export function isMask(node: SceneNode): boolean {
  return 'isMask' in node && node.isMask && node.visible;
}

export function hasAutoLayout(node: BaseNode): node is FrameNode {
  return 'layoutMode' in node && (node.layoutMode ?? 'NONE') !== 'NONE';
}
