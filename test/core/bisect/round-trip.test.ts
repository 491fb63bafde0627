import { expect, test } from '@jest/globals';
import { medialAxis, outline } from '../../../core/index.js';
import { iconPath } from '../../support/art.js';
import { distanceTo, samplesOf, worstOver } from '../../support/equidistance.js';
import { countSegments } from '../../support/path-data.js';

/** Lucide's stroke, at the size of the corpus. */
const WIDTH = 20;
const FLATNESS = 0.002;
const { abs, atan2, hypot, min } = Math;

/** Ends, corners, bends tighter than the pen, and places where two strokes merge. */
function specialPoints(icon) {
  const marks = icon.split(/(?=M)/).flatMap((data, stroke) => {
    const row = samplesOf(data, 2, FLATNESS);
    const steps = row.map(([x, y], i) => (i ? [x - row[i - 1][0], y - row[i - 1][1]] : [0, 0]));
    const total = steps.reduce((sum, step) => sum + hypot(...step), 0);
    const closed = hypot(row[0][0] - row.at(-1)[0], row[0][1] - row.at(-1)[1]) < 0.1;
    let at = 0;
    return row.map(([x, y], i) => {
      const [[ux, uy], [vx, vy]] = [steps[i || row.length - 1], steps[i + 1] ?? steps[1] ?? steps[0]];
      const turn = abs(atan2(ux * vy - uy * vx, ux * vx + uy * vy));
      const sharp = turn > 0.01 + (hypot(ux, uy) + hypot(vx, vy)) / WIDTH;
      const end = !closed && (i === 0 || i === row.length - 1);
      at += hypot(...steps[i]);
      return { x, y, stroke, at, lap: closed ? total : 1e9, end, corner: sharp && !end };
    });
  });
  const apart = (p, q) => p.stroke !== q.stroke || min(abs(p.at - q.at), p.lap - abs(p.at - q.at)) > 1.5 * WIDTH;
  const merges = (p) => marks.some((q) => (p.x - q.x) ** 2 + (p.y - q.y) ** 2 < WIDTH ** 2 && apart(p, q));
  return marks.flatMap((p) =>
    p.corner ? [{ ...p, reach: WIDTH }] : p.end || merges(p) ? [{ ...p, reach: WIDTH / 2 }] : [],
  );
}

const ICONS =
  `flag stroke-line-join-round ghost signal-high ticket-x hexagon slice book-open-text arrow-right box unfold-vertical
  chevrons-to-axis-dashed-horizontal tally-4 sticker chevron-right briefcase-plus factory cloud file-box move-left`.split(
    /\s+/,
  );

test.each(ICONS)('%s comes back from its outline', (name) => {
  const icon = iconPath('lucide', name).pathData;
  const axis = medialAxis(outline(icon, WIDTH / 2).pathData, { prune: 0.7, straighten: true });
  const special = specialPoints(icon);
  const isPlain = ([x, y]) => special.every((p) => (p.x - x) ** 2 + (p.y - y) ** 2 > p.reach ** 2);
  const [drawn, found] = [icon, axis.pathData].map((data) => samplesOf(data, 2, 0.02));
  const [toDrawn, toFound] = [icon, axis.pathData].map((data) => distanceTo(data, FLATNESS));
  expect(drawn.filter(isPlain).length).toBeGreaterThan(0);
  expect([
    ...worstOver('misses', drawn.filter(isPlain), toFound, 0.02 * WIDTH),
    ...worstOver('strays', found.filter(isPlain), toDrawn, 0.02 * WIDTH),
    ...worstOver('leaves the ink', found, toDrawn, WIDTH / 2),
  ]).toEqual([]);
  expect(abs(axis.strokeWidth - WIDTH)).toBeLessThan(0.02 * WIDTH);
  const strokes = icon.split('M').length - 1;
  expect(axis.nodes).toBeLessThanOrEqual(1.5 * (countSegments(icon) + strokes));
});
