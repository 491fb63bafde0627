// A result in a copy of an icon follows artwork in the icon itself. Each is measured from its own frame.
import { compose, invert, translation } from '../../protocol/transform.js';
import { read } from '../memo.js';
import { ancestorsOf } from '../nodes.js';
import { type Across, type LiveRecord, isResult, readRecord } from './record.js';

export const isAcross = ({ sources }: LiveRecord): boolean => sources.some(({ across }) => across);

/** It is another weight of some icon's artwork. */
export function isCounterpart(node: SceneNode): boolean {
  const record = isResult(node) && readRecord(node);
  return typeof record === 'object' && isAcross(record);
}

/** The ids are out of date in a duplicate, and once a frame has been made a component. */
function homeOf(node: SceneNode, id: string, isDuplicate: boolean): SceneNode | undefined {
  const ancestors = ancestorsOf(node) as SceneNode[];
  const nearest = (type: NodeType): SceneNode | undefined => ancestors.find((each) => each.type === type);
  return (
    ancestors.find((each) => each.id === id) ?? nearest('COMPONENT') ?? (isDuplicate ? nearest('FRAME') : undefined)
  );
}

/** The icon and its copy as they now are. Undefined if the source or the result has left its own. */
export function homesOf(result: SceneNode, source: SceneNode, across: Across): [SceneNode, SceneNode] | undefined {
  const record = isResult(result) && readRecord(result);
  const isDuplicate = typeof record === 'object' && record.self !== result.id;
  const [from, to] = [homeOf(source, across.from, isDuplicate), homeOf(result, across.to, isDuplicate)];
  return from && to && [from, to];
}

/** On the page: from where the source lies to where it would lie in the result's frame. */
export function carry(result: SceneNode, source: SceneNode, across: Across | undefined): Transform {
  const homes = across && homesOf(result, source, across);
  if (!homes) return translation(0, 0);
  return compose(read(homes[1], 'absoluteTransform'), invert(read(homes[0], 'absoluteTransform')));
}
