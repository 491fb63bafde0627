// A formula curve as one vector, centred on its window, with y up.
import { readPath } from '../../core/curve/read-path.js';
import { transformShape } from '../../core/curve/shape.js';
import { ROUNDING_SHARE } from '../../core/curve/write-path.js';
import { type CurveFormulas, FormulaCurve } from '../../core/formula/curve.js';
import { plotCurve } from '../../core/formula/plot.js';
import { type Bounds, extent } from '../../core/numeric/plane.js';
import { contourItem } from '../common/contour-item.js';
import type { Outcome, SceneItem } from '../common/outcome.js';
import type { Work } from '../common/tool.js';
import { readEnd, readRange } from './formulas.js';
import { formulaName, plotLayer } from './layers.js';
import { CURVES, presetName } from './presets.js';
import type { PlotSettings } from './settings.js';

/** The automatic tolerance, as a share of the size: 0.1 px at 400 px, which no eye tells from the curve. */
const TOLERANCE_SHARE = 1 / 4000;
const STROKE_WEIGHT = 2;
/** Room round the window in the preview, as a share of the size. */
const MARGIN = 0.04;

function windowOf({ left, right, bottom, top }: PlotSettings): Bounds {
  const [x0, x1] = readRange('the window’s x', [left, right]);
  const [y0, y1] = readRange('the window’s y', [bottom, top]);
  return [x0, y0, x1, y1];
}

/** The axes that cross the window, and its edge if the user set it. The window is ±w by ±h, and (x, y) is the origin. */
function guides(w: number, h: number, x: number, y: number, edged: boolean): SceneItem[] {
  const pathData = [
    edged && `M ${-w} ${-h} H ${w} V ${h} H ${-w} Z`,
    Math.abs(x) < w && `M ${x} ${-h} V ${h}`,
    Math.abs(y) < h && `M ${-w} ${y} H ${w}`,
  ]
    .filter(Boolean)
    .join(' ');
  return pathData ? [{ role: 'guide', form: 'line', pathData, nodes: 0, tolerance: 1 }] : [];
}

export async function computeCurve(settings: PlotSettings, { steps }: Work): Promise<Outcome<never>> {
  const { form, x, y, r, from, to, size, fitWindow } = settings;
  const formulas: CurveFormulas = form === 'polar' ? { r } : { x, y };
  const range = readRange('the range', [from, to], readEnd);
  const tolerance = settings.tolerance ?? TOLERANCE_SHARE * size;
  const [plot] = await steps([formulas], (_, onProgress) => {
    // A tolerance in px needs the scale, and so the window, first.
    const bounds = fitWindow ? new FormulaCurve(formulas, { range }).bounds : windowOf(settings);
    const finer = (1 - 2 * ROUNDING_SHARE) * tolerance;
    return plotCurve(formulas, { range, bounds, tolerance: (finer * extent(bounds)) / size, onProgress });
  });

  const [x0, y0, x1, y1] = plot.bounds;
  const scale = size / extent(plot.bounds);
  const [w, h] = [(scale * (x1 - x0)) / 2, (scale * (y1 - y0)) / 2];
  const origin = [(-scale * (x0 + x1)) / 2, (scale * (y0 + y1)) / 2] as const;
  const items = guides(w, h, ...origin, !fitWindow);
  const margin = MARGIN * size;
  const frame: Bounds = [-w - margin, -h - margin, w + margin, h + margin];
  if (plot.nodes === 0)
    return {
      items,
      frame,
      notice: { tone: 'warning', text: 'No part of the curve is in the window. Widen the window or the range.' },
    };

  const { contours } = transformShape(readPath(plot.pathData), [scale, 0, 0, -scale, ...origin]);
  const layer = plotLayer(presetName(CURVES, settings) || formulaName(formulas), { strokeWeight: STROKE_WEIGHT });
  return { items: [...items, { ...contourItem(contours, tolerance), role: 'result', form: 'line', layer }], frame };
}
