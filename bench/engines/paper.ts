import { createRequire } from 'node:module';
import type { Engine } from '../job.js';

export function paperScope(): typeof import('paper') {
  const scope: typeof import('paper') = createRequire(import.meta.url)('paper/dist/paper-core.js');
  scope.setup(new scope.Size(1, 1));
  scope.settings.insertItems = false;
  return scope;
}

export async function loadPaper(): Promise<Engine> {
  const scope = paperScope();
  return {
    name: 'paper',
    run({ operation, pathData, distance }) {
      const source = scope.PathItem.create(pathData);
      if (operation === 'outline') return source.outline({ width: 2 * distance, join: 'round', cap: 'round' }).pathData;
      // Without the union, paper leaves scars where contours overlap.
      return source.unite(source).offset(distance, { join: 'round' }).pathData;
    },
  };
}
