// The result on the canvas before it is applied: locked layers that go again.
import { markTemporary, removeAll } from '../temporary.js';
import { createResults } from './apply.js';
import { Journal } from './journal.js';
import { Pace } from './pace.js';
import { findSources, planResults } from './plan.js';

const shown: SceneNode[] = [];

export function clearPreview(): void {
  removeAll(shown.splice(0));
}

export async function showPreview(layers: readonly unknown[]): Promise<void> {
  clearPreview();
  if (layers.length === 0) return;
  const plans = planResults(layers);
  const sources = await findSources(plans);
  const onStart = (node: SceneNode): void => {
    shown.push(node);
    markTemporary(node);
  };
  await Journal.run((journal) => createResults(plans, { sources, journal, pace: new Pace(), onStart }));
  for (const node of shown) node.name = `Preview of ${node.name}`;
}
