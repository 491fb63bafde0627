// A scene in space as a group of vector layers, or as a quick picture while it is being turned.
import type { Bounds } from '../../core/numeric/plane.js';
import type { LayerRequest } from '../../protocol/messages.js';
import type { Outcome, SceneItem } from '../common/outcome.js';
import type { Progress } from '../common/steps.js';
import type { Work } from '../common/tool.js';
import { viewFor } from './camera.js';
import { plotLayer } from './layers.js';
import { sceneFor } from './scene.js';
import type { PlotSettings } from './settings.js';
import { type PathLayer, type Scene, type View, lineLayers, renderPicture, shadedLayers } from './view/index.js';

/** Pixels along the quick picture. More is sharper, and slower to follow the pointer. */
const PICTURE_SIZE = 420;
/** The automatic tolerance of the outlines, as a share of the size: 0.25 px at 400 px. */
const TOLERANCE_SHARE = 1 / 1600;
const INK = '#1e1e1e';
/** Lines this dark are previewed in the theme's ink, so that they show in the dark theme too. */
const NEAR_BLACK = /^#([0-3].){3}$/;
const SEAM_COLOR = '#f24822';

function pictureItem(scene: Scene, view: View, seams: boolean): SceneItem {
  const { bounds, width, height, pixels } = renderPicture(scene, view, PICTURE_SIZE, {
    seamColor: SEAM_COLOR,
    hideSeams: !seams,
  });
  const [x0, y0, x1, y1] = bounds;
  const picture = { width, height, pixels: new Uint8Array(pixels.buffer) };
  return {
    role: 'result',
    form: 'area',
    pathData: `M ${x0} ${y0} H ${x1} V ${y1} H ${x0} Z`,
    nodes: 4,
    tolerance: 0,
    picture,
  };
}

function vectorItems(
  scene: Scene,
  view: View,
  group: string,
  settings: PlotSettings,
  onProgress: Progress,
): SceneItem[] {
  const { shades, size } = settings;
  const shaded = settings.style === 'shaded';
  const tolerance = settings.tolerance ?? TOLERANCE_SHARE * size;
  const item = (name: string, { pathData, nodes }: PathLayer, style: Partial<LayerRequest>): SceneItem => ({
    role: 'result',
    form: style.strokeWeight === undefined ? 'area' : 'line',
    pathData,
    nodes,
    tolerance,
    solid: true,
    tint: style.strokeWeight && NEAR_BLACK.test(style.color!) ? '--ink' : style.color,
    layer: plotLayer(name, { group, ...style }),
  });
  const fills = shaded
    ? shadedLayers(scene, view, { shades, tolerance, onProgress: (done) => onProgress(done / 2) })
    : [];
  const { parameterLines, silhouette, others, seams } = lineLayers(scene, view, {
    lines: shaded ? 0 : settings.lines,
    tolerance,
    onProgress: (done) => onProgress(shaded ? (1 + done) / 2 : done),
  });
  const drawing = [
    item('Parameter lines', parameterLines, { color: INK, strokeWeight: 0.5 }),
    item('Silhouette', silhouette, { color: INK, strokeWeight: 1.25 }),
  ];
  return [
    ...fills.map((fill, i) => item(`Shade ${i + 1}`, fill, { color: fill.color, opacity: fill.opacity })),
    ...(shaded ? [] : drawing),
    ...others.map((line, i) => item(`Line ${i + 1}`, line, { color: line.color, strokeWeight: 1.25 })),
    ...(settings.seams ? [item('Seams', seams, { color: SEAM_COLOR, strokeWeight: 1.5, topmost: true })] : []),
  ].filter(({ pathData }) => pathData !== '');
}

export async function computeSurface(settings: PlotSettings, { steps, draft = false }: Work): Promise<Outcome<string>> {
  const half = settings.size / 2;
  const frame: Bounds = [-half, -half, half, half];
  // Meshing is the first half of the progress bar. It is kept, so the step is cheap to run again.
  const [{ items, data }] = await steps([settings], (_, onProgress) => {
    const { name, scene, summary } = sceneFor(settings, draft, (done) => onProgress(done / 2));
    const view = viewFor(scene, settings);
    if (!view) return {};
    const drawn = draft
      ? [pictureItem(scene, view, settings.seams)]
      : vectorItems(scene, view, name, settings, (done) => onProgress((1 + done) / 2));
    return { items: drawn, data: summary };
  });
  if (items?.length) return { items, frame, data };
  const text = items
    ? 'The surface is seen edge on. Turn it a little.'
    : 'No part of the surface is in the box. Make the box larger.';
  return { items: [], frame, notice: { tone: 'warning', text } };
}
