import type { Outcome } from '../common/outcome.js';
import type { Work } from '../common/tool.js';
import { computeCurve } from './curve.js';
import { READERS, type TextKey, faultOf } from './formulas.js';
import type { PlotSettings } from './settings.js';
import { computeSurface } from './surface.js';

/** The formulas that are in use. */
function formulaKeys({ kind, form }: PlotSettings): TextKey[] {
  if (kind === 'curve') return form === 'polar' ? ['r'] : ['x', 'y'];
  return kind === 'surface' ? ['surfaceX', 'surfaceY', 'surfaceZ'] : [];
}

export async function computePlot(settings: PlotSettings, work: Work): Promise<Outcome<string>> {
  // The field itself says what is wrong, and where.
  if (formulaKeys(settings).some((key) => faultOf(READERS[key], settings[key])))
    return { items: [], notice: { tone: 'warning', text: 'Correct the marked formula to see the plot.' } };
  return settings.kind === 'curve' ? computeCurve(settings, work) : computeSurface(settings, work);
}
