// Art with a given number of segments, at a density that does not depend on that number.
import { type Art, countSegments, plainPath } from '../../test/support/path-data.js';
import { between, seeded } from '../../test/support/random.js';
import { ICON_SIZE } from './icons.js';

const PITCH = ICON_SIZE + 20;

/** The icons in turn, again and again, on a square grid, until there are at least this many segments. */
export function sheet(icons: readonly Art[], segments: number): Art {
  const cells: string[] = [];
  for (let total = 0; total < segments; total += countSegments(cells[cells.length - 1]))
    cells.push(icons[cells.length % icons.length].pathData);
  const columns = Math.ceil(Math.sqrt(cells.length));
  const placed = cells.map((cell, i) => plainPath(cell, 1, PITCH * (i % columns), PITCH * Math.floor(i / columns)));
  return { name: `sheet of ${cells.length} icons`, pathData: placed.join(' ') };
}

/** Points `spacing` apart around a circle, each moved in or out at random by up to `swing`. */
function wobblyRing(count: number, spacing: number, swing: number): number[][] {
  const random = seeded(1);
  return Array.from({ length: count }, (_, i) => {
    const radius = (count * spacing) / (2 * Math.PI) + between(random, -swing, swing);
    const angle = (2 * Math.PI * i) / count;
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  });
}

/** A closed Catmull–Rom spline, with many bends tighter than a few pixels. */
export function smoothContour(segments: number): Art {
  const points = wobblyRing(segments, 12, 8);
  const at = (i: number): number[] => points[(i + segments) % segments];
  const handle = (i: number, side: number): number[] =>
    at(i).map((value, k) => value + (side * (at(i + 1)[k] - at(i - 1)[k])) / 6);
  const curves = points.map((_, i) => `C${handle(i, 1)} ${handle(i + 1, -1)} ${at(i + 1)}`);
  return { name: 'smooth contour', pathData: plainPath(`M${at(0)}${curves.join('')}Z`) };
}

/** Like a traced scan: every vertex is a corner, and the sides are shorter than most distances. */
export function roughPolygon(segments: number): Art {
  return { name: 'rough polygon', pathData: plainPath(`M${wobblyRing(segments, 2, 3).join('L')}Z`) };
}
