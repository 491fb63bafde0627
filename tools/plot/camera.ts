import { type Point, clamp } from '../../core/numeric/plane.js';
import type { PlotSettings } from './settings.js';
import type { Scene, View } from './view/index.js';

/** The scene's ball fills the size, so neither centre nor scale changes as it turns. Undefined for an empty scene. */
export function viewFor({ meshes, lines }: Scene, { yaw, pitch, size }: PlotSettings): View | undefined {
  const lists = [...meshes.map(({ mesh }) => mesh.positions), ...lines.map(({ points }) => points)];
  const [x, y, z] = [0, 1, 2].map((axis) => {
    let [low, high] = [Infinity, -Infinity];
    for (const list of lists)
      for (let i = axis; i < list.length; i += 3) {
        low = Math.min(low, list[i]);
        high = Math.max(high, list[i]);
      }
    return (low + high) / 2;
  });
  let radius = 0;
  for (const list of lists)
    for (let i = 0; i < list.length; i += 3)
      radius = Math.max(radius, Math.hypot(list[i] - x, list[i + 1] - y, list[i + 2] - z));
  return radius > 0 ? { yaw, pitch, centre: [x, y, z], scale: size / (2 * radius) } : undefined;
}

/** The near side follows the pointer, so the camera goes the other way. Angles stay whole degrees. */
export function turned({ yaw, pitch }: PlotSettings, by: Point): Partial<PlotSettings> {
  const round = Math.round(yaw - by.x);
  return { yaw: round - 360 * Math.round(round / 360), pitch: clamp(Math.round(pitch + by.y), -90, 90) };
}
