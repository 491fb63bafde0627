import type { Box3, SurfaceFormulas } from '../../core/mesh/mesh.js';

export interface SurfacePreset extends SurfaceFormulas {
  readonly id: string;
  readonly name: string;
  readonly box: Box3;
}

function over(denominator: string, x: string, y: string, z: string): SurfaceFormulas {
  return { x: `${x}/(${denominator})`, y: `${y}/(${denominator})`, z: `${z}/(${denominator})` };
}

/** The first five are Bajaj and Royappa's. Their hyperboloid is printed with 2s for 2t in z, which is not on it. */
export const SURFACE_PRESETS: readonly SurfacePreset[] = [
  {
    id: 'hyperboloid',
    name: 'Hyperboloid of one sheet',
    ...over('s^2 + t^2 - 1', '(t^2 - s^2 + 1)', '2*s*t', '2*t'),
    box: [-2.5, -2.5, -2, 2.5, 2.5, 2],
  },
  {
    id: 'elbow',
    name: 'Cubic elbow',
    ...over(
      '-4*t^2 + 8*t - 2*s^2 - 8*s - 16',
      '(-8*t^2 + (-2*s^2 - 12*s - 8)*t + 8*s + 16)',
      '(-8*t^2 + (2*s^2 + 12*s + 40)*t - 4*s^2 - 16*s - 32)',
      '((-4*s - 12)*t^2 + (8*s + 24)*t + 2*s^2 + 8*s)',
    ),
    box: [-4, -4, -4, 5, 5, 4],
  },
  {
    id: 'singular-cubic',
    name: 'Singular cubic',
    ...over(
      't^3 + s^3 + 1',
      '(t^3 + 2*t + s^3 - 7*s^2 + 1)',
      '(2*t^3 + 2*t^2 - 7*s^2*t + 2*s^3 + 2)',
      '(2*s*t - 7*s^3)',
    ),
    box: [-0.25, 0.75, -1.25, 2.25, 3.25, 1.25],
  },
  {
    id: 'steiner',
    name: 'Steiner surface',
    ...over('s^2 + t^2 + 1', '2*s', '2*t', '2*s*t'),
    box: [-1.1, -1.1, -1.1, 1.1, 1.1, 1.1],
  },
  {
    id: 'two-sheets',
    name: 'Hyperboloid of two sheets',
    ...over('5*t^2 + 6*s*t + 5*s^2 - 1', '4*s', '4*t', '(5*t^2 + 6*s*t - 2*t + 5*s^2 - 2*s + 1)'),
    box: [-6, -6, -3, 6, 6, 3],
  },
  {
    id: 'sphere',
    name: 'Sphere',
    ...over('s^2 + t^2 + 1', '2*s', '2*t', '(s^2 + t^2 - 1)'),
    box: [-1.1, -1.1, -1.1, 1.1, 1.1, 1.1],
  },
  {
    id: 'torus',
    name: 'Torus',
    x: '(3 + t^2)*(1 - s^2)/((1 + s^2)*(1 + t^2))',
    y: '(3 + t^2)*2*s/((1 + s^2)*(1 + t^2))',
    z: '2*t/(1 + t^2)',
    box: [-3.2, -3.2, -1.2, 3.2, 3.2, 1.2],
  },
];
