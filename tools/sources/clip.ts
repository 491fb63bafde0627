// Masks and clipping frames. A fill has room for one clip, so those that cut nothing are weeded out first.
import { jetAt } from '../../core/curve/bezier.js';
import { type Figure, type Fill, type Shape, controlBounds } from '../../core/curve/shape.js';
import type { Bounds, Point } from '../../core/numeric/plane.js';

/** In px. Figma's float32 positions and six-digit paths make contents that fit exactly stick out by about this. */
const OVERHANG = 1e-3;
/** Chords for each curve of a clip. More of them let contents close to a round corner count as uncut. */
const CHORDS = 8;

interface Clip {
  areas: readonly Fill[];
  bounds: Bounds;
  /** A convex polygon inside the clip, turning left, if the clip is that simple. */
  core: Point[] | null;
}

/** Several fills as one. Right where they do not overlap, or overlap as nonzero shapes of one direction. */
export function mergeFills(fills: readonly Fill[]): Fill {
  return {
    shape: { contours: fills.flatMap((fill) => fill.shape.contours) },
    fillRule: fills.every((fill) => fill.fillRule === 'nonzero') ? 'nonzero' : 'evenodd',
  };
}

/** Whether the point is on the left of every side, give or take the overhang. */
function holds(polygon: readonly Point[], x: number, y: number): boolean {
  return polygon.every((a, i) => {
    const b = polygon[(i + 1) % polygon.length];
    return (b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x) >= -OVERHANG * Math.hypot(b.x - a.x, b.y - a.y);
  });
}

function convexCore(areas: readonly Fill[]): Point[] | null {
  if (areas.length !== 1 || areas[0].clip || areas[0].shape.contours.length !== 1) return null;
  const { segments } = areas[0].shape.contours[0];
  // The test below is quadratic, and frames, even with smoothed corners, have fewer segments than this.
  if (segments.length > 32) return null;
  const polygon = segments.flatMap((segment) => {
    const count = segment.points.length === 4 ? 1 : CHORDS;
    return Array.from({ length: count }, (_, i) => jetAt(segment, i / count));
  });
  if (polygon.length < 3) return null;
  const turns = [polygon, polygon.slice().reverse()];
  return turns.find((turn) => turn.every(({ x, y }) => holds(turn, x, y))) ?? null;
}

export function readClip(areas: readonly Fill[]): Clip {
  return { areas, bounds: controlBounds(areas.map((area) => area.shape)), core: convexCore(areas) };
}

function isHeld({ core }: Clip, shape: Shape): boolean {
  if (!core) return false;
  for (const { segments } of shape.contours)
    for (const { points } of segments)
      for (let i = 0; i < points.length; i += 2) if (!holds(core, points[i], points[i + 1])) return false;
  return true;
}

/** The clips that may cut the shape, or null if one of them hides it altogether. */
function cutting(shape: Shape, clips: readonly Clip[]): Clip[] | null {
  if (clips.length === 0) return [];
  const [x0, y0, x1, y1] = controlBounds([shape]);
  if (clips.some(({ bounds }) => x0 > bounds[2] || y0 > bounds[3] || x1 < bounds[0] || y1 < bounds[1])) return null;
  return clips.filter((clip) => !isHeld(clip, shape));
}

/** What the clips leave of a figure. It is not `exact` where a cut could not be expressed. */
export function clipFigure(figure: Figure, clips: readonly Clip[]): { fills: Fill[]; curves: Shape[]; exact: boolean } {
  const fills: Fill[] = [];
  const curves: Shape[] = [];
  let exact = true;
  for (const fill of figure.fills) {
    const all = cutting(fill.shape, clips);
    if (!all) continue;
    // An inside stroke shows no further than the shape that it lines.
    const cuts = all.filter((clip) => !(fill.clip?.keep === 'inside' && isHeld(clip, fill.clip.shape)));
    if (cuts.length > (fill.clip ? 0 : 1)) exact = false;
    if (fill.clip || cuts.length === 0) fills.push(fill);
    else
      for (const { shape, fillRule, clip } of cuts[cuts.length - 1].areas) {
        fills.push({ ...fill, clip: { shape, fillRule, keep: 'inside' } });
        if (clip) exact = false;
      }
  }
  for (const curve of figure.curves) {
    const contours = curve.contours.filter((contour) => {
      const cuts = cutting({ contours: [contour] }, clips);
      if (cuts?.length) exact = false;
      return cuts !== null;
    });
    if (contours.length > 0) curves.push({ contours });
  }
  return { fills, curves, exact };
}
