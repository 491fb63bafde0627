// The quick picture for orbiting.
import { clamp, norm } from '../../../core/numeric/plane.js';
import { wholeNumber } from '../../../core/options.js';
import { Camera, readColor } from './camera.js';
import { DEPTH, Facets, type Grid, TONE, gridOver, isOpaque, screenBounds, seeMeshes } from './facets.js';
import { shade } from './light.js';
import { allowance } from './sight.js';
import type { Picture, PictureOptions, Scene, View } from './types.js';

const SEAM_COLOR = '#e5484d';
const [LEAST_SIZE, MOST_SIZE] = [16, 4096];
/** Pixels round the scene, which hold the width of its lines. */
const MARGIN = 3;
/** Half a line's width, in pixels. */
const PEN = 0.9;
/** Bulges within which a line lies on the surface. */
const LENIENCE = 1.5;
const TONES = 255;

/** Each tone as one RGBA word, in the machine's own byte order. */
function ramp(color: string): Uint32Array {
  const rgb = readColor(color);
  const bytes = new Uint8Array(4 * (TONES + 1)).fill(255);
  for (let i = 0; i <= TONES; i++) bytes.set(shade(rgb, i / TONES), 4 * i);
  return new Uint32Array(bytes.buffer);
}

/** Lays the colour at `from` in a list over a pixel. */
function blend(pixels: Uint8ClampedArray, at: number, colors: ArrayLike<number>, from: number, opacity: number): void {
  const alpha = opacity + ((1 - opacity) * pixels[4 * at + 3]) / 255;
  for (let k = 0; k < 3; k++) pixels[4 * at + k] += ((colors[from + k] - pixels[4 * at + k]) * opacity) / alpha;
  pixels[4 * at + 3] = 255 * alpha;
}

/** How much of each pixel a polyline covers where `shows` allows. */
function stroke(
  points: Float64Array,
  grid: Grid,
  shows: (at: number, x: number, y: number, z: number) => boolean,
): Map<number, number> {
  const cover = new Map<number, number>();
  for (let i = 3; i < points.length; i += 3) {
    const steps = Math.ceil((2 * norm(points[i] - points[i - 3], points[i + 1] - points[i - 2])) / grid.step) || 1;
    for (let step = 0; step <= steps; step++) {
      const along = (k: number): number => points[i + k] + (step / steps) * (points[i + k - 3] - points[i + k]);
      const column = (along(0) - grid.x) / grid.step;
      const row = (along(1) - grid.y) / grid.step;
      const [nearColumn, nearRow] = [Math.round(column), Math.round(row)];
      if (!shows(nearRow * grid.width + nearColumn, along(0), along(1), along(2))) continue;
      for (let y = nearRow - 1; y <= nearRow + 1; y++)
        for (let x = nearColumn - 1; x <= nearColumn + 1; x++) {
          const share = Math.min(1, PEN + 0.5 - norm(x - column, y - row));
          if (share > (cover.get(y * grid.width + x) ?? 0)) cover.set(y * grid.width + x, share);
        }
    }
  }
  return cover;
}

/** The whole scene, in a picture whose longer side has `size` pixels. */
export function renderPicture(scene: Scene, view: View, size: number, options: PictureOptions = {}): Picture {
  wholeNumber('size of the picture', size, LEAST_SIZE, MOST_SIZE);
  const camera = new Camera(view);
  const meshes = seeMeshes(scene, camera);
  const seamColor = options.seamColor ?? SEAM_COLOR;
  const seams = (options.hideSeams ? [] : meshes).flatMap(({ mesh }) =>
    (mesh.seams ?? []).map((points) => ({ points, color: seamColor })),
  );
  const lines = [...seams, ...scene.lines].map(({ points, color }) => ({ points: camera.points(points), color }));
  const grid = gridOver(screenBounds([...meshes, ...lines].map(({ points }) => points)), size, MARGIN);
  const { width, height, step } = grid;
  const pixels = new Uint8ClampedArray(4 * width * height);
  const words = new Uint32Array(pixels.buffer);
  if (options.background) words.fill(new Uint32Array(Uint8Array.of(...readColor(options.background), 255).buffer)[0]);
  const ramps = scene.meshes.map(({ color }) => ramp(color));
  const toneAt = (facets: Facets, facet: number, column: number, row: number): number =>
    clamp(TONES * facets.value(facet, TONE, grid.x + column * step, grid.y + row * step), 0, TONES) | 0;

  const solid = new Facets(meshes, isOpaque);
  const { front, depths } = solid.rasterise(grid);
  for (let row = 0, at = 0; row < height; row++)
    for (let column = 0; column < width; column++, at++)
      if (front[at] >= 0) words[at] = ramps[solid.owners[front[at]]][toneAt(solid, front[at], column, row)];

  meshes.forEach((veil, owner) => {
    if (isOpaque(veil) || !(veil.opacity > 0)) return;
    const facets = new Facets(meshes, (mesh) => mesh === veil);
    const own = facets.rasterise(grid);
    const colors = new Uint8Array(ramps[owner].buffer);
    for (let at = 0; at < front.length; at++)
      if (own.depths[at] > depths[at])
        blend(pixels, at, colors, 4 * toneAt(facets, own.front[at], at % width, Math.floor(at / width)), veil.opacity);
  });

  const shows = (at: number, x: number, y: number, z: number): boolean =>
    front[at] < 0 || solid.value(front[at], DEPTH, x, y) - z <= allowance(solid, front[at], LENIENCE, step / 2);
  for (const { points, color } of lines) {
    const rgb = readColor(color);
    for (const [at, share] of stroke(points, grid, shows)) blend(pixels, at, rgb, 0, share);
  }
  const [x, y] = [grid.x - step / 2, grid.y - step / 2];
  return { width, height, pixels, bounds: [x, y, x + width * step, y + height * step] };
}
