// The stops as handles beside the longest path, and between them the places where one can be added.
import { jetAtPlace } from '../../core/curve/bezier.js';
import { Ruler } from '../../core/curve/ruler.js';
import { type Contour, type Figure, shapesOf } from '../../core/curve/shape.js';
import { EquidistError } from '../../core/errors.js';
import { type Point, clamp, norm } from '../../core/numeric/plane.js';
import { type Profile, rampsOf, widthAlong } from '../../core/offset/varied/profile.js';
import type { Handle } from '../common/tool.js';
import type { Sources } from '../sources/sources.js';
import { subjectsOf, widthOf } from './compute.js';
import type { TaperSettings } from './settings.js';
import { MAX_STOP_WIDTH, readStops, writeStops } from './stops.js';

/** The nearest place is sought among this many, then again round the best, so many times. */
const [SAMPLES, ROUNDS] = [24, 4];
/** Only the first paths are measured, so that a large selection stays quick. */
const MEASURED = 50;
/** As shares of the length: a path may have no heading at its very ends, and stops this near have no room between them. */
const [INSIDE_END, LEAST_ROOM] = [1e-6, 0.04];

class Track {
  readonly ruler: Ruler;

  constructor(readonly contour: Contour) {
    this.ruler = new Ruler(contour.segments);
  }

  /** The point at a share of the length, and the unit vector to its left on a screen. */
  at(along: number): [Point, Point] {
    const { ruler, contour } = this;
    const place = ruler.placeAt(clamp(along, INSIDE_END, 1 - INSIDE_END) * ruler.length);
    const { x, y, dx, dy } = jetAtPlace(contour.segments, place);
    const speed = norm(dx, dy) || 1;
    return [
      { x, y },
      { x: dy / speed, y: -dx / speed },
    ];
  }

  nearest({ x, y }: Point, from: number, to: number): number {
    let [best, least] = [from, Infinity];
    for (let round = 0; round < ROUNDS; round++) {
      const step = (to - from) / SAMPLES;
      for (let i = 0; i <= SAMPLES; i++) {
        const [point] = this.at(from + i * step);
        const distance = norm(point.x - x, point.y - y);
        if (distance < least) [best, least] = [from + i * step, distance];
      }
      [from, to] = [Math.max(from, best - step), Math.min(to, best + step)];
    }
    return best;
  }
}

const tracks = new WeakMap<Figure, Track | undefined>();

function longestTrack(figure: Figure): Track | undefined {
  if (!tracks.has(figure)) {
    const contours = shapesOf(figure).flatMap((shape) => shape.contours);
    const measured = contours.slice(0, MEASURED).map((contour) => new Track(contour));
    tracks.set(
      figure,
      measured.filter(({ ruler }) => ruler.length > 0).sort((a, b) => b.ruler.length - a.ruler.length)[0],
    );
  }
  return tracks.get(figure);
}

/** None while the typed stops are malformed, which the result's error then says. */
function stopsOf({ stops }: TaperSettings): Profile {
  try {
    return readStops(stops);
  } catch (error) {
    if (error instanceof EquidistError) return [];
    throw error;
  }
}

export function taperHandles(settings: TaperSettings, sources: Sources): Handle<TaperSettings>[] {
  const [subjects, stops] = [subjectsOf(sources), stopsOf(settings)];
  const track = subjects[0] && longestTrack(subjects[0].figure);
  const radius = track && widthOf(settings, subjects) / 2;
  if (!track || !radius || stops.length === 0) return [];
  const widthAt = widthAlong(rampsOf(stops, { smooth: settings.between === 'smooth', wraps: track.contour.closed }));
  const beside = ([along, width]: Profile[number]): Point => {
    const [{ x, y }, out] = track.at(along);
    return { x: x + radius * width * out.x, y: y + radius * width * out.y };
  };
  const spliced = (index: number, removed: number, ...added: Profile): Partial<TaperSettings> => ({
    stops: writeStops([...stops.slice(0, index), ...added, ...stops.slice(index + removed)]),
  });
  return stops.flatMap((stop, i): Handle<TaperSettings>[] => {
    const [before, after] = [stops[i - 1], stops[i + 1]];
    const moveTo = (point: Point): Partial<TaperSettings> => {
      const along = track.nearest(point, before?.[0] ?? 0, after?.[0] ?? 1);
      const [{ x, y }, out] = track.at(along);
      const width = ((point.x - x) * out.x + (point.y - y) * out.y) / radius;
      return spliced(i, 1, [along, clamp(width, 0, MAX_STOP_WIDTH / 100)]);
    };
    const own = { label: `Stop ${i + 1}`, at: beside(stop), moveTo, remove: before && after && (() => spliced(i, 1)) };
    if (!after || after[0] - stop[0] < LEAST_ROOM) return [own];
    const middle = (stop[0] + after[0]) / 2;
    const added = [middle, widthAt(middle)] as const;
    return [own, { label: `Add a stop after stop ${i + 1}`, at: beside(added), add: () => spliced(i + 1, 0, added) }];
  });
}
