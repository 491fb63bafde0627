// The gallery's one call into tools/.
import type { SceneItem } from '../../tools/common/outcome.js';
import { loadSettings } from '../../tools/common/settings.js';
import { type Work, hidesSources } from '../../tools/common/tool.js';
import { TOOLS } from '../../tools/index.js';
import { runTool } from '../../tools/run.js';
import { Sources } from '../../tools/sources/sources.js';
import { paintworkOf } from '../../tools/style/paintwork.js';
import type { Made, Use } from '../job.js';
import { roundPen } from '../measure/marks.js';
import { moved } from '../measure/path.js';
import { snapshotsOf } from './figma.js';

const steps: Work['steps'] = async (items, step) => items.map((item) => step(item, () => {}));

function madeOf(item: SceneItem, { origin: { x, y }, layers }: Sources): Made {
  const { pathData, nodes, layer, variant } = item;
  const anchor = layers.find(({ id }) => id === layer!.anchorId);
  // A tool with no Style row leaves its layers to take their source's paint.
  const paint = item.paint ?? paintworkOf(item, anchor);
  const [fill, stroke] = [paint.fills.at(-1), paint.strokes.at(-1)];
  return {
    path: moved(pathData, x, y),
    fill: fill?.color,
    stroke: stroke && roundPen(stroke.color, paint.strokeWeight),
    opacity: (fill ?? stroke)?.opacity,
    behind: layer!.placement === 'behind',
    nodes,
    ...(variant && { variant: { name: variant, of: anchor!.icon!.name } }),
  };
}

export const use: Use = async (id, piece, changes) => {
  const tool = TOOLS.find((each) => each.id === id);
  if (!tool) throw new Error(`there is no tool called ${id}`);
  const settings = { ...loadSettings(tool.schema, undefined), ...changes };
  const sources = new Sources(await snapshotsOf(piece, tool.takesIcons));
  const { items, markers = [], chosen, notice } = await runTool(tool, settings, { sources, steps, whole: true });
  if (notice?.tone === 'error') throw new Error(notice.text);
  const { x, y } = sources.origin;
  const made = items.filter(({ layer, pathData }) => layer && pathData).map((item) => madeOf(item, sources));
  return {
    made,
    hidesOriginal: made.length > 0 && hidesSources(tool, settings),
    settings: { ...settings, ...chosen },
    markers: markers.map((marker) => [marker.x + x, marker.y + y]),
  };
};
