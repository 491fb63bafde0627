// The scene in space that the settings describe. It is kept while only the view changes.
import { meshSurface, previewTolerance } from '../../core/mesh/mesh-surface.js';
import type { Box3, Mesh, SurfaceFormulas } from '../../core/mesh/mesh.js';
import type { Progress } from '../common/steps.js';
import { ENCLOSURE_EXAMPLES } from './examples.js';
import { readRange } from './formulas.js';
import { formulaName } from './layers.js';
import { SURFACES, presetName } from './presets.js';
import type { PlotSettings } from './settings.js';
import type { Scene } from './view/index.js';

/** How much finer than the preview's tolerance. Triangles and time grow about in proportion. */
const FINENESS = { preview: 1, fine: 4, finest: 16 };

interface NamedScene {
  name: string;
  scene: Scene;
  summary?: string;
}

/** The last surface's meshes, by quality. */
let kept: { key: string; meshes: Partial<Record<PlotSettings['quality'], Mesh>> } | undefined;
const examples = new Map<string, NamedScene>();

const SURFACE_KEYS = [
  'kind',
  'surfaceX',
  'surfaceY',
  'surfaceZ',
  'xMin',
  'xMax',
  'yMin',
  'yMax',
  'zMin',
  'zMax',
  'quality',
] as const;

export function sharesMesh(before: PlotSettings, after: PlotSettings): boolean {
  return before.kind === 'surface' && SURFACE_KEYS.every((key) => before[key] === after[key]);
}

function meshFor(
  settings: PlotSettings,
  { formulas, box }: { formulas: SurfaceFormulas; box: Box3 },
  draft: boolean,
  onProgress: Progress,
): Mesh {
  const key = JSON.stringify([formulas, box]);
  if (kept?.key !== key) kept = { key, meshes: {} };
  const quality = draft ? 'preview' : settings.quality;
  return (kept.meshes[quality] ??= meshSurface(formulas, {
    box,
    tolerance: previewTolerance(box) / FINENESS[quality],
    onProgress,
  }));
}

/** A `draft` is meshed at preview quality, which is quick to draw. */
export function sceneFor(settings: PlotSettings, draft: boolean, onProgress: Progress): NamedScene {
  if (settings.kind === 'enclosure') {
    const { id, name, build } = ENCLOSURE_EXAMPLES.find(({ id }) => id === settings.example)!;
    const key = `${id} ${settings.pieces}`;
    if (!examples.has(key)) examples.set(key, { name, ...build(settings.pieces) });
    return examples.get(key)!;
  }
  const formulas = { x: settings.surfaceX, y: settings.surfaceY, z: settings.surfaceZ };
  const [x, y, z] = (['x', 'y', 'z'] as const).map((axis) =>
    readRange(`the box’s ${axis}`, [settings[`${axis}Min`], settings[`${axis}Max`]]),
  );
  const box = [x[0], y[0], z[0], x[1], y[1], z[1]] as const;
  const source = { formulas, box };
  const mesh = meshFor(settings, source, draft, onProgress);
  return {
    name: presetName(SURFACES, settings) || formulaName(formulas),
    scene: { meshes: [{ mesh, color: settings.color, source }], lines: [] },
  };
}
