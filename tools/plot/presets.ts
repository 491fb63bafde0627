// Starting points. A preset is only its settings, so a result never depends on the list.
import type { Settings } from '../common/settings.js';
import { SURFACE_PRESETS } from './surface-presets.js';

export type Preset = Record<string, string | boolean>;

const WHOLE_LINE = { from: '−∞', to: '∞' };
const FITTED = { fitWindow: true };
const turns = (to: string): Preset => ({ from: '0', to, ...FITTED });
const square = (half: number): Preset => {
  const [low, high] = [`−${half}`, `${half}`];
  return { fitWindow: false, left: low, right: high, bottom: low, top: high };
};
const parametric = (x: string, y: string, rest: Preset): Preset => ({ form: 'parametric', x, y, ...rest });
const polar = (r: string, rest: Preset): Preset => ({ form: 'polar', r, ...rest });

export const CURVES: Record<string, Preset> = {
  'Lissajous figure': parametric('sin(3t)', 'sin(2t)', turns('2π')),
  'Rational circle': parametric('(1 − t²)/(1 + t²)', '2t/(1 + t²)', { ...WHOLE_LINE, ...FITTED }),
  Hyperbola: parametric('t', '1/t', { ...WHOLE_LINE, ...square(4) }),
  'Folium of Descartes': parametric('3t/(1 + t³)', '3t²/(1 + t³)', { ...WHOLE_LINE, ...square(3) }),
  Lemniscate: parametric('(t + t³)/(1 + t⁴)', '(t − t³)/(1 + t⁴)', { ...WHOLE_LINE, ...FITTED }),
  Tangent: parametric('t', 'tan(t)', { from: '−5', to: '5', ...square(5) }),
  Heart: parametric('16 sin(t)³', '13cos(t) − 5cos(2t) − 2cos(3t) − cos(4t)', turns('2π')),
  Spirograph: parametric('4cos(t) + 5cos(4t/7)', '4sin(t) − 5sin(4t/7)', turns('14π')),
  Rose: polar('cos(5θ)', turns('π')),
  Cardioid: polar('1 − sin(θ)', turns('2π')),
  Spiral: polar('θ', turns('10π')),
  'Golden spiral': polar('1.618034^(2θ/π)', turns('6π')),
  Butterfly: polar('e^sin(θ) − 2cos(4θ) + sin((2θ − π)/24)^5', turns('24π')),
};

/** As a person would write it: 2st − t² for 2*s*t - t^2. */
function typeset(formula: string): string {
  return formula
    .replace(/\^([23])(?![\d.])/g, (_, power) => (power === '2' ? '²' : '³'))
    .replace(/\*(?=[st(])/g, '')
    .replace(/\*/g, '·')
    .replace(/-/g, '−');
}

export const SURFACES: Record<string, Preset> = Object.fromEntries(
  SURFACE_PRESETS.map(({ name, x, y, z, box }) => {
    const [xMin, yMin, zMin, xMax, yMax, zMax] = box.map((end) => typeset(String(end)));
    return [
      name,
      { surfaceX: typeset(x), surfaceY: typeset(y), surfaceZ: typeset(z), xMin, xMax, yMin, yMax, zMin, zMax },
    ];
  }),
);

/** The name of the preset that the settings agree with, or '' for the user's own. */
export function presetName(presets: Record<string, Preset>, settings: Settings): string {
  const agrees = (preset: Preset): boolean => Object.entries(preset).every(([key, value]) => settings[key] === value);
  return Object.keys(presets).find((name) => agrees(presets[name])) ?? '';
}
