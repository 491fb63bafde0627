// The selection as plain data.
import { stamp } from '../../protocol/fingerprint.js';
import type { LayerSnapshot } from '../../protocol/messages.js';
import { compose, invert, isFiniteTransform, translation } from '../../protocol/transform.js';
import { destinationOf } from '../destination.js';
import { leadOf } from '../live/stamp.js';
import { memoised, read } from '../memo.js';
import { type Parent, ancestorsOf, attempt, isContainer } from '../nodes.js';
import { ownPaints } from '../paints.js';
import { Refusal } from '../refusal.js';
import { isTemporary } from '../temporary.js';
import { type Budget, readContents } from './contents.js';
import { findIcons } from './icons.js';
import { backdropOf, readLook } from './look.js';
import { isFilled } from './part.js';
import { type Target, mayHaveTargets, targetsOf } from './targets.js';

function unusable({ id, name }: SceneNode, problem: string): LayerSnapshot {
  return { id, name, destination: translation(0, 0), parts: [], clips: [], problem };
}

function snapshotOf(node: SceneNode, budget: Budget): LayerSnapshot {
  const [id, name] = [node.id, read(node, 'name')];
  const destination = destinationOf(node);
  if (!isFiniteTransform(invert(destination))) return unusable(node, `“${name}” is in a frame that is squashed flat.`);
  const { parts, clips, owners, unopened, omissions } = readContents(node, budget);
  if (parts.length === 0) return unusable(node, omissions[0] ?? `“${name}” has nothing visible in it.`);
  const sources = parts.map((part) => owners.get(part) ?? { node, opacity: 1, isRepeat: false });
  const looks = sources.map((source, i) => readLook(source.node, parts[i], source.opacity, source.isRepeat));
  const members = sources.map((source) => source.node);
  const pictured = members.filter((_, i) => looks[i].picture);
  const pictures = pictured.length > 0 ? stamp(pictured.map((member) => ownPaints(member, 'fill'))) : '';
  const space = compose(read(leadOf(node), 'absoluteTransform'));
  const layer: LayerSnapshot = {
    id,
    name,
    destination,
    parts,
    clips,
    looks,
    backdrop: backdropOf(node),
    space,
    pictures,
  };
  if (members.some((member) => member.id !== id))
    layer.members = members.map((member) => ({ id: member.id, name: read(member, 'name') }));
  if (isContainer(node) && isFilled(node) && read(node, 'children').length > 0) layer.hasOwnFill = true;
  if (unopened !== undefined) layer.unopened = unopened;
  if (omissions.length > 0)
    layer.note = omissions[0] + (omissions.length > 1 ? ` (And ${omissions.length - 1} more.)` : '');
  return layer;
}

/** Figma gives the selection in no particular order. */
function bottomFirst(nodes: readonly SceneNode[]): readonly SceneNode[] {
  if (nodes.length < 2) return nodes;
  const indices = new Map<string, number>();
  const indexOf = (node: BaseNode): number => {
    if (!indices.has(node.id))
      read(read(node, 'parent') as Parent, 'children').forEach((child, i) => indices.set(child.id, i));
    return indices.get(node.id) as number;
  };
  const ranked = nodes.map((node) => ({
    node,
    path: [node, ...ancestorsOf(node)].slice(0, -1).map(indexOf).reverse(),
  }));
  ranked.sort((a, b) => {
    const fork = a.path.findIndex((index, depth) => index !== b.path[depth]);
    return fork < 0 ? a.path.length - b.path.length : a.path[fork] - (b.path[fork] ?? -1);
  });
  return ranked.map(({ node }) => node);
}

/** Whether to read the `targets` of the layers that have some, or only to mark them, and perhaps read `icons`. */
export type Targeting = 'read' | 'mark' | 'icons';

interface Reading {
  targets?: Targeting;
  /** The bundle of each layer that is in one. */
  bundles?: ReadonlyMap<string, string>;
}

export const snapshotLayers = (nodes: readonly SceneNode[], { targets, bundles }: Reading = {}): LayerSnapshot[] =>
  memoised(() => {
    const usable = bottomFirst(nodes.filter((layer) => !read(layer, 'removed') && !isTemporary(layer)));
    const layers = withinLimit(() => snapshotAll(usable.map((node) => ({ node, bundle: bundles?.get(node.id) }))));
    if (targets === 'icons' && !Array.isArray(layers)) return [{ ...layers, icons: [layers] }];
    if (!targets || !Array.isArray(layers)) return Array.isArray(layers) ? layers : [layers];
    const budget = newBudget();
    const withTargets = (layer: LayerSnapshot, i: number): LayerSnapshot =>
      attempt(() => mayHaveTargets(usable[i]))
        ? { ...layer, targets: targets === 'read' ? snapshotTargets(usable[i], budget) : 'unread' }
        : layer;
    if (targets === 'icons') return withIcons(layers.map(withTargets), usable);
    const all = withinLimit(() => layers.map(withTargets));
    return Array.isArray(all) ? all : layers.map((layer, i) => ({ ...layer, targets: i === 0 ? [all] : [] }));
  });

class OverLimit extends Error {
  constructor(readonly layer: LayerSnapshot) {
    super(layer.problem);
  }
}

/** A result for only part of a selection would look complete, so a limit gives one problem in place of all of it. */
function withinLimit(snapshot: () => LayerSnapshot[]): LayerSnapshot[] | LayerSnapshot {
  try {
    return snapshot();
  } catch (error) {
    if (error instanceof OverLimit) return error.layer;
    throw error;
  }
}

const newBudget = (): Budget => ({ layers: 0, characters: 0 });

function snapshotTargets(node: SceneNode, budget: Budget): LayerSnapshot[] {
  const targets = attempt(() => targetsOf(node)) ?? [];
  if (targets.length > 0) return snapshotAll(targets, budget);
  return [unusable(node, `“${node.name}” has no artwork in it to replace.`)];
}

function withIcons(layers: readonly LayerSnapshot[], nodes: readonly SceneNode[]): LayerSnapshot[] {
  const [budget, seen] = [newBudget(), new Set<string>()];
  const iconsOf = (node: SceneNode): LayerSnapshot[] => {
    const artwork: LayerSnapshot[] = [];
    for (const found of attempt(() => findIcons(node, seen)) ?? [{ node, problem: unreadable(node) }]) {
      if ('problem' in found) artwork.push(unusable(found.node, found.problem));
      else if (!('icon' in found)) artwork.push(...snapshotAll([found], budget));
      else for (const layer of snapshotAll(found.targets, budget)) artwork.push({ ...layer, icon: found.icon });
    }
    return artwork;
  };
  const all = withinLimit(() => layers.map((layer, i) => ({ ...layer, icons: iconsOf(nodes[i]) })));
  return Array.isArray(all) ? all : layers.map((layer, i) => ({ ...layer, icons: i === 0 ? [all] : [] }));
}

const unreadable = ({ name }: SceneNode): string => `Figma could not read “${name}”. Try a flattened copy of it.`;

function inInstance(node: SceneNode, instance: InstanceNode): LayerSnapshot {
  const what = node.id === instance.id ? 'an instance' : 'in an instance';
  const problem = `“${node.name}” is ${what}. Its main component is the place to change it.`;
  return { ...unusable(node, problem), instanceId: instance.id };
}

function snapshotAll(targets: readonly Target[], budget = newBudget()): LayerSnapshot[] {
  const layers: LayerSnapshot[] = [];
  for (const { node, bundle, instance } of targets) {
    try {
      layers.push(instance ? inInstance(node, instance) : { ...snapshotOf(node, budget), ...(bundle && { bundle }) });
    } catch (error) {
      if (error instanceof Refusal) throw new OverLimit(unusable(node, error.message));
      layers.push(unusable(node, unreadable(node)));
    }
  }
  return layers;
}
