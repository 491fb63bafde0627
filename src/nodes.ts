// Small questions about layers, shared by reading and writing.
import { read } from './memo.js';

export type Parent = Exclude<BaseNode, DocumentNode> & ChildrenMixin;

/** Layers whose look is that of their contents, with or without a box of their own. */
const CONTAINERS = ['GROUP', 'TRANSFORM_GROUP', 'FRAME', 'COMPONENT', 'COMPONENT_SET', 'INSTANCE', 'SECTION', 'SLOT'];

/** Its children are placed in the space of its own container. */
export const isGroup = ({ type }: BaseNode): boolean => type === 'GROUP' || type === 'TRANSFORM_GROUP';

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
  for (let at = read(node, 'parent'); at && at.type !== 'DOCUMENT'; at = read(at, 'parent')) ancestors.push(at);
  return ancestors;
}

export function isOnThisPage(node: BaseNode | null | undefined): node is SceneNode {
  return !!node && !read(node, 'removed') && ancestorsOf(node).pop()?.id === figma.currentPage.id;
}

/** Undefined unless it is on this page. */
export async function findLayer(id: string): Promise<SceneNode | undefined> {
  const node = await figma.getNodeByIdAsync(id);
  return isOnThisPage(node) ? node : undefined;
}

export function indexOf(node: SceneNode): number {
  return (node.parent as Parent).children.findIndex(({ id }) => id === node.id);
}

export function opacityOf(node: BaseNode): number {
  return 'opacity' in node ? (read(node, 'opacity') ?? 1) : 1;
}

export function isShown(node: SceneNode): boolean {
  return read(node, 'visible') && opacityOf(node) > 0;
}

export function isMask(node: SceneNode): boolean {
  return 'isMask' in node && read(node, 'isMask') && read(node, 'visible');
}

export function hasAutoLayout(node: BaseNode): node is FrameNode {
  return 'layoutMode' in node && (read(node, 'layoutMode') ?? 'NONE') !== 'NONE';
}

/** Such a frame or component also ends the mask beneath it, as the next mask would. */
export function clipsContents(node: SceneNode): boolean {
  return 'clipsContent' in node && read(node, 'clipsContent') === true;
}

/** Those of the properties that have one value for the whole layer. */
export function uniform<Key extends keyof VectorNode>(node: SceneNode, keys: readonly Key[]): Partial<VectorNode> {
  const values: Partial<VectorNode> = {};
  for (const key of keys) {
    const value = key in node ? (node as VectorNode)[key] : undefined;
    if (value !== undefined && value !== figma.mixed) values[key] = value;
  }
  return values;
}

/** The instance that the layer is, or is fixed in. What lies in a slot is free to change. */
export function instanceAround(node: SceneNode): InstanceNode | undefined {
  const holder = [node, ...ancestorsOf(node)].find(({ type }) => type === 'INSTANCE' || type === 'SLOT');
  return holder?.type === 'INSTANCE' ? holder : undefined;
}
