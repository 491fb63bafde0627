// The icons that a selected layer stands for: the component that it is or lies in, a frame, or all those on a sheet.
import type { IconSnapshot } from '../../protocol/messages.js';
import { isAcross, isCounterpart } from '../live/across.js';
import { readRecord, resultsIn } from '../live/record.js';
import { once, read } from '../memo.js';
import { ancestorsOf, instanceAround, isShown } from '../nodes.js';
import { paintingOf } from '../paints.js';
import { type Target, iconTargets } from './targets.js';

export type IconNode = ComponentNode | FrameNode;

/** An icon with its artwork, or else a layer that cannot be given weights. */
export type Found = { icon: IconSnapshot; targets: Target[] } | Target | { node: SceneNode; problem: string };

const SHEETS = ['FRAME', 'SECTION', 'GROUP', 'COMPONENT_SET'];

const shownIn = (node: SceneNode): SceneNode[] =>
  SHEETS.includes(node.type) ? read(node as FrameNode, 'children').filter(isShown) : [];

function gather(nodes: readonly SceneNode[], find: (node: SceneNode) => IconNode[]): IconNode[] {
  return ([] as IconNode[]).concat(...nodes.map(find));
}

const componentsIn = (node: SceneNode): IconNode[] =>
  node.type === 'COMPONENT' ? [node] : gather(shownIn(node), componentsIn);

/** A frame that holds several frames, and nothing else but captions, is a sheet of icons. */
function framesIn(node: SceneNode): IconNode[] {
  const contents = shownIn(node).filter(({ type }) => type !== 'TEXT');
  const isSheet = contents.length > 1 && contents.every(({ type }) => type === 'FRAME');
  return node.type === 'FRAME' && !isSheet ? [node] : gather(contents, framesIn);
}

/** The frames on this page whose artwork has other weights already. */
function framesWithCopies(): Set<string | undefined> {
  return once(figma.currentPage, 'frames with copies', () => {
    const records = resultsIn(figma.currentPage).map(readRecord);
    return new Set(
      records.map((each) => (typeof each === 'object' && isAcross(each) ? each.sources[0].across?.from : '')),
    );
  });
}

/** Layers that differ in both name and paint are recoloured one by one in instances, so each keeps its own result. */
function keptApart(targets: readonly Target[]): Target[] {
  const paintOf = ({ node }: Target): string => JSON.stringify(paintingOf(node, 'fill')?.paints);
  let bundle: string | undefined;
  return targets.map((target, i) => {
    const before = targets[i - 1];
    const joins =
      before?.bundle === target.bundle &&
      (read(before.node, 'name') === read(target.node, 'name') || paintOf(before) === paintOf(target));
    if (!joins) bundle = target.node.id;
    return { ...target, bundle };
  });
}

/** `told` holds the sets whose variants have been named. */
function describe(node: IconNode, told: Set<string>): IconSnapshot {
  const icon: IconSnapshot = { id: node.id, name: read(node, 'name') };
  const parent = read(node, 'parent');
  if (node.type === 'FRAME' && framesWithCopies().has(node.id)) icon.hasCopies = true;
  if (parent?.type !== 'COMPONENT_SET') return icon;
  icon.set = { id: parent.id, name: read(parent, 'name') };
  if (!told.has(parent.id)) icon.set.variants = read(parent, 'children').map((variant) => read(variant, 'name'));
  told.add(parent.id);
  return icon;
}

export function whyClosed(node: IconNode): string | undefined {
  if (node.type !== 'COMPONENT') return undefined;
  if (read(node, 'remote')) return `“${read(node, 'name')}” is from a library. Open that file to give it weights.`;
  if (figma.editorType === 'slides') return 'Figma Slides cannot make variants. Open the components in a design file.';
  return undefined;
}

/** `seen` holds the icons and sets that other layers of the selection have given. */
export function findIcons(selected: SceneNode, seen: Set<string>): Found[] {
  const instance = instanceAround(selected);
  if (instance) return [{ node: selected, instance }];
  const around = ancestorsOf(selected).find(({ type }) => type === 'COMPONENT') as ComponentNode | undefined;
  const components = componentsIn(around ?? selected);
  const nodes = components.length > 0 ? components : framesIn(selected);
  const refused = (node: SceneNode, why: string): Found => ({ node, problem: `“${read(node, 'name')}” ${why}` });
  if (nodes.length === 0) return [refused(selected, 'is not a component or a frame. Select the whole icon.')];
  const found: Found[] = [];
  for (const node of nodes.filter(({ id }) => !seen.has(id))) {
    seen.add(node.id);
    const [problem, all] = [whyClosed(node), iconTargets(node)];
    const targets = all.filter((target) => !target.instance);
    if (problem) found.push({ node, problem });
    else if (targets.length === 0) found.push(all[0] ?? refused(node, 'has no artwork in it.'));
    else if (!targets.some((target) => isCounterpart(target.node)))
      found.push({ icon: describe(node, seen), targets: keptApart(targets) });
    else if (nodes.length === 1) found.push({ icon: { ...describe(node, seen), isCopy: true }, targets });
  }
  return found;
}
