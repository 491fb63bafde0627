// Sources and scene items as styled paper.js items.
import { readPath } from '../../core/curve/read-path.js';
import type { Picture, Role, SceneItem } from '../../tools/common/outcome.js';
import { paper, pathsOf, shapeToItem } from './paths.js';

/** Gives the value of a CSS variable. */
export type Palette = (name: string) => string;

/** Each role's colours are the variables --<role>-area and --<role>-line. Widths are in screen pixels. */
const LOOKS: Record<Role, { lineWidth: number; edged: boolean; showsNodes: boolean }> = {
  source: { lineWidth: 1.5, edged: false, showsNodes: false },
  result: { lineWidth: 1.25, edged: true, showsNodes: true },
  proof: { lineWidth: 0.5, edged: true, showsNodes: false },
  guide: { lineWidth: 1, edged: true, showsNodes: false },
  highlight: { lineWidth: 4, edged: true, showsNodes: false },
};

/** Beyond this many in view, dots are slow to draw and hide the outline that they are on. */
const MAX_NODE_DOTS = 2000;
const NODE_RADIUS = 2;

export function styled(
  item: paper.CompoundPath,
  role: Role,
  form: SceneItem['form'],
  palette: Palette,
): paper.CompoundPath {
  const { lineWidth, edged } = LOOKS[role];
  item.data = { role };
  if (form === 'area') item.fillColor = new paper.Color(palette(`--${role}-area`));
  if (form === 'line' || edged)
    item.set({
      strokeColor: palette(`--${role}-line`),
      strokeWidth: lineWidth,
      strokeScaling: false,
      strokeJoin: 'round',
    });
  return item;
}

function drawPicture({ width, height, pixels }: Picture, bounds: paper.Rectangle, role: Role): paper.Raster {
  const raster = new paper.Raster(new paper.Size(width, height));
  const data = raster.createImageData(raster.size);
  data.data.set(pixels);
  raster.putImageData(data, new paper.Point(0, 0));
  return raster.set({ bounds, smoothing: 'high', data: { role } });
}

export function drawItem({ pathData, role, form, layer, picture }: SceneItem, palette: Palette): paper.Item {
  if (picture) return drawPicture(picture, shapeToItem(readPath(pathData)).bounds, role);
  const item = styled(shapeToItem(readPath(pathData)), role, form, palette);
  // Stacked rings would otherwise add up to a solid that hides the source.
  if (item.fillColor) item.fillColor.alpha *= Math.min(1, 2 * (layer?.opacity ?? 1));
  return item;
}

/** Dots on the nodes in view of items from `drawItem`. */
export function drawNodes(items: readonly paper.Item[], view: paper.View, palette: Palette): paper.Item[] {
  const { bounds, zoom } = view;
  // Dots would cover the boxes of a proof.
  if (items.some((item) => item.data.role === 'proof')) return [];
  const points = items
    .filter((item) => !(item instanceof paper.Raster) && LOOKS[item.data.role as Role].showsNodes)
    .flatMap((item) => pathsOf((item instanceof paper.Group ? item.firstChild : item) as paper.CompoundPath))
    .flatMap(({ segments }) => segments.filter(({ point }) => bounds.contains(point)));
  if (points.length > MAX_NODE_DOTS) return [];
  const style = { fillColor: palette('--node'), strokeColor: palette('--result-line'), strokeWidth: 1 / zoom };
  return points.map(({ point }) => new paper.Shape.Circle({ center: point, radius: NODE_RADIUS / zoom, ...style }));
}
