// Distances as colours.
import type { Scale } from './settings.js';

/** From the edge to the range. Blue against orange is told apart with any kind of colour vision. */
const OUTSIDE = [0xfff6e5, 0xffd699, 0xfca964, 0xec7454, 0xc2455c, 0x7d2a5e];
const INSIDE = [0xe8f7ff, 0xa5dcf7, 0x5db4ee, 0x2f86dc, 0x2758b3, 0x1f327a];
const INK = [0x22, 0x1e, 0x3a];
/** Colours worked out for each side: neighbours differ by no more than a few levels. */
const SHADES = 1024;
/** Below 1, more of the colours are spent near the edge, so that thin shapes show theirs. */
const EASING = 0.75;
/** Half widths of lines, as shares of the image's longer side, and how much a contour lightens the map. */
const EDGE_WIDTH = 1 / 400;
const CONTOUR_WIDTH = 1 / 600;
const CONTOUR_STRENGTH = 0.3;
/** Contours closer than this many pixels would shimmer, and are left out. */
const MIN_CONTOUR_GAP = 4;

/** Red, green and blue for a share of the range, from −1 to 1. */
function colourAt(share: number): number[] {
  const stops = share < 0 ? INSIDE : OUTSIDE;
  const at = Math.min(1, Math.abs(share)) ** EASING * (stops.length - 1);
  const stop = Math.min(Math.floor(at), stops.length - 2);
  return [16, 8, 0].map((shift) => {
    const [from, to] = [(stops[stop] >> shift) & 255, (stops[stop + 1] >> shift) & 255];
    return Math.round(from + (at - stop) * (to - from));
  });
}

/** The colour of a contour line: from the darker half of the map, so that it shows on white. */
export function lineColour(share: number): string {
  const colour = share === 0 ? INK : colourAt((Math.sign(share) + 2 * share) / 3);
  return `#${colour.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

/** RGBA. `side` is the image's longer side in pixels. */
export function paintMap(field: Float32Array, { range, spacing }: Scale, pixel: number, side: number): Uint8Array {
  const shades = Uint8Array.from(Array.from({ length: 2 * SHADES + 1 }, (_, i) => colourAt(i / SHADES - 1)).flat());
  const pixels = new Uint8Array(4 * field.length).fill(255);
  const [edgeReach, contourReach] = [EDGE_WIDTH, CONTOUR_WIDTH].map((width) => Math.max(0.5, width * side) + 0.5);
  const strength = spacing < MIN_CONTOUR_GAP * pixel ? 0 : CONTOUR_STRENGTH;
  // The field is flat beyond the range, where a line would cover all of it.
  const lastContour = range - contourReach * pixel;
  for (let i = 0; i < field.length; i++) {
    const away = Math.abs(field[i]);
    const contour = Math.round(away / spacing) * spacing;
    const cover = contour < lastContour ? contourReach - Math.abs(away - contour) / pixel : 0;
    const light = strength * Math.max(0, Math.min(1, cover));
    const dark = Math.max(0, Math.min(1, Math.min(edgeReach, range / pixel) - away / pixel));
    const shade = 3 * Math.round((field[i] / range + 1) * SHADES);
    for (let c = 0; c < 3; c++) {
      const lit = shades[shade + c] + light * (255 - shades[shade + c]);
      pixels[4 * i + c] = lit + dark * (INK[c] - lit) + 0.5;
    }
  }
  return pixels;
}

/** RGBA: white at the range inside, the middle grey on the edge, and black at the range outside. */
export function paintGrey(field: Float32Array, range: number): Uint8Array {
  const pixels = new Uint8Array(4 * field.length).fill(255);
  for (let i = 0; i < field.length; i++)
    pixels[4 * i] = pixels[4 * i + 1] = pixels[4 * i + 2] = Math.round(127.5 * (1 - field[i] / range));
  return pixels;
}
