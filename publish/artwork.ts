// The icon and the cover. Every ring in them is the library's own output.
import { offset, shape } from '../core/index.js';
import { INTER_CSS, lettering } from './lettering.js';
import { TAGLINE } from './listing.js';

export const COLOURS = {
  cream: '#fff7e8',
  amber: '#ffc23c',
  orange: '#ff8a3d',
  coral: '#ff5470',
  magenta: '#d93a9c',
  violet: '#8b3fe0',
  indigo: '#5230b8',
  night: '#1b1145',
};
const { cream, amber, orange, coral, magenta, violet, indigo, night } = COLOURS;

export interface Artwork {
  width: number;
  height: number;
  html: string;
}

/** The shape on its offsets, which are given as distance and colour, nearest first. */
function rings(pathData: string, fill: string, steps: [number, string][]): string {
  const source = shape(pathData);
  const paths = steps.map(([distance, colour]) => `<path fill="${colour}" d="${offset(source, distance).pathData}"/>`);
  return `${paths.reverse().join('')}<path fill="${fill}" d="${pathData}"/>`;
}

function artwork(width: number, height: number, background: string, drawing: string): Artwork {
  const style = `${INTER_CSS} body { margin: 0; background: ${background}; } svg { display: block; }`;
  const box = `width="${width}" height="${height}" viewBox="${-width / 2} ${-height / 2} ${width} ${height}"`;
  return { width, height, html: `<!doctype html><style>${style}</style><svg ${box}>${drawing}</svg>` };
}

export function icon(): Artwork {
  const spark = 'M 0 -29 Q 4 -4 29 0 Q 4 4 0 29 Q -4 4 -29 0 Q -4 -4 0 -29 Z';
  const steps = [amber, coral, violet].map((colour, i): [number, string] => [9 * (i + 1), colour]);
  return artwork(128, 128, night, rings(spark, night, steps));
}

export function cover(): Artwork {
  const colours = [cream, amber, orange, coral, magenta, violet, indigo, '#36218a', '#271866'];
  const steps = colours.map((colour, i): [number, string] => [24 + 24 * i + 1.6 * i * i, colour]);
  const title = `<g transform="translate(0 -70)">${rings(lettering('Equidist', 330), night, steps)}</g>`;
  const line = `<text y="440" text-anchor="middle" fill="${cream}" style="font: 800 68px Listing; letter-spacing: -1px">${TAGLINE}</text>`;
  return artwork(1920, 1080, night, title + line);
}
