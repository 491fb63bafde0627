// The icons of one Apply, checked against the file as it now is, before anything is written.
import type { FamilyRequest } from '../../protocol/messages.js';
import { type FamilyNames, VariantNames, unsoundSet } from '../../protocol/variants.js';
import { type Memo, once, read } from '../memo.js';
import { type Parent, instanceAround, isOnThisPage } from '../nodes.js';
import { whyClosed } from '../read/icons.js';
import { Refusal } from '../refusal.js';
import type { Member } from './gather.js';
import { boxOf } from './room.js';

const CHANGED = 'The icons have changed meanwhile, so nothing was added. Select them again.';

function setOf(set: ComponentSetNode, names: FamilyNames): Member['set'] {
  return once(set, 'family', () => {
    const children = read(set, 'children');
    const variants = new VariantNames(
      children.map((child) => read(child, 'name')),
      names,
    );
    if (!variants.isSound) throw new Refusal(unsoundSet(read(set, 'name')));
    const spans = children.map((child) => boxOf(child)[0]);
    return { variants, width: Math.max(...spans.map(([, high]) => high)) - Math.min(...spans.map(([low]) => low)) };
  });
}

function memberOf(node: BaseNode | null, weights: string[], names: FamilyNames): Member {
  if (!isOnThisPage(node) || (node.type !== 'COMPONENT' && node.type !== 'FRAME') || instanceAround(node))
    throw new Refusal(CHANGED);
  const problem = whyClosed(node);
  if (problem) throw new Refusal(problem);
  const [name, parent] = [read(node, 'name'), read(node, 'parent') as Parent];
  const indices = once(parent, 'indices', () => new Map(read(parent, 'children').map(({ id }, i) => [id, i])));
  const set = parent.type === 'COMPONENT_SET' ? setOf(parent, names) : undefined;
  const missing = !set ? weights : set.variants.isRegular(name) ? set.variants.missingFor(name) : [];
  if (weights.some((weight) => !missing.includes(weight))) throw new Refusal(CHANGED);
  return { node, name, parent, index: indices.get(node.id) as number, weights, set };
}

/** Top first within each parent. */
export async function findMembers({ weights }: FamilyRequest, names: FamilyNames, memo: Memo): Promise<Member[]> {
  const wanted = new Map<string, string[]>();
  for (const { name, iconIds } of weights) for (const id of iconIds) wanted.set(id, [...(wanted.get(id) ?? []), name]);
  if (wanted.size === 0) throw new Refusal('There is no result to add.');
  const members: Member[] = [];
  for (const [id, own] of wanted) {
    const node = await figma.getNodeByIdAsync(id);
    members.push(memo.use(() => memberOf(node, own, names)));
  }
  return members.sort((a, b) => b.index - a.index);
}
