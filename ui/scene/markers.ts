// Markers as paper.js items, sized for the present zoom.
import type { Point } from '../../core/numeric/plane.js';
import { GLYPHS, type Glyph, type Marker, markerShape } from '../../tools/common/marker.js';
import type { Palette } from './drawing.js';
import { paper, shapeToItem } from './paths.js';

/** In screen pixels. Beyond CROWD markers in view they shrink, to leave the artwork visible. */
const RADIUS = 5;
const CROWDED_RADIUS = 3;
const CROWD = 150;
const RING_RADIUS = 11;

/** Of like markers that would cover one another only one is drawn, which bounds the work by the size of the view. */
export function drawMarkers(markers: readonly Marker[], { bounds, zoom }: paper.View, palette: Palette): paper.Item[] {
  const reach = bounds.expand((2 * RADIUS) / zoom);
  const cell = (at: number): number => Math.floor((at * zoom) / (2 * CROWDED_RADIUS));
  const inView = markers.filter((marker) => reach.contains(marker));
  const crowded = inView.length > CROWD;
  const shown = crowded
    ? [...new Map(inView.map((m) => [`${m.glyph} ${cell(m.x)} ${cell(m.y)}`, m])).values()]
    : inView;
  const radius = (crowded ? CROWDED_RADIUS : RADIUS) / zoom;
  return (Object.keys(GLYPHS) as Glyph[]).flatMap((glyph) => {
    const contours = shown.flatMap((marker) => (marker.glyph === glyph ? markerShape(marker, radius).contours : []));
    if (contours.length === 0) return [];
    const edge = crowded ? {} : { strokeColor: palette('--node'), strokeWidth: 1 / zoom };
    return [shapeToItem({ contours }).set({ fillColor: palette(`--marker-${glyph}`), ...edge })];
  });
}

export function drawSpotlight({ x, y }: Point, { zoom }: paper.View, palette: Palette): paper.Item[] {
  const ring = (color: string, width: number): paper.Item =>
    new paper.Shape.Circle({
      center: [x, y],
      radius: RING_RADIUS / zoom,
      strokeColor: palette(color),
      strokeWidth: width / zoom,
    });
  return [ring('--node', 4), ring('--spotlight', 2)];
}
