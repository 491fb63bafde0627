import { expect, test } from '@jest/globals';
import { claimIndex, placeFor } from '../../src/destination.js';

function node(type, children = [], props = {}) {
  const self = { type, id: type, children, parent: null, ...props };
  for (const child of children) child.parent = self;
  return self;
}

test('the result of a layer in a variant stays in that variant', () => {
  const source = node('RECTANGLE');
  node('PAGE', [node('COMPONENT_SET', [node('COMPONENT', [source])])]);
  expect(placeFor(source, 'behind').parent.type).toBe('COMPONENT');
});

test('behind means later where auto layout draws its first child on top', () => {
  const source = node('RECTANGLE');
  node('PAGE', [node('FRAME', [source], { layoutMode: 'VERTICAL', itemReverseZIndex: true })]);
  const indices = ['behind', 'above'].map((placement) => claimIndex(placeFor(source, placement), placement));
  expect(indices).toEqual([1, 0]);
});
