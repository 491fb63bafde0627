// What Apply writes: a group of markers, or a group of split paths.
import { type Contour, controlBounds } from '../../core/curve/shape.js';
import type { Intersections, ShapePair } from '../../core/intersect/contact.js';
import { type Cut, splitShape } from '../../core/intersect/split.js';
import { extent } from '../../core/numeric/plane.js';
import type { Mending } from '../../core/redraw/close-gaps.js';
import type { LayerSnapshot } from '../../protocol/messages.js';
import { contourItem } from '../common/contour-item.js';
import { GLYPHS, markerShape } from '../common/marker.js';
import type { SceneItem } from '../common/outcome.js';
import type { Outline } from '../sources/read-outlines.js';
import { type Finding, VERDICTS } from './findings.js';
import { wordsFor } from './words.js';

/** A written marker's radius as a share of the artwork's size: about what the preview shows. */
const MARKER_SHARE = 1 / 80;
/** Beyond this many, markers of one verdict share a vector, which keeps Figma and its layer list quick. */
const MAX_MARKER_LAYERS = 500;
/** How far a cubic may be from the arc that it stands for, in px: half a pixel at full zoom. */
export const TOLERANCE = 0.002;

type Look = Pick<NonNullable<SceneItem['layer']>, 'name' | 'color' | 'opacity' | 'strokeWeight' | 'styleSourceId'>;
type Writer = (contours: readonly Contour[], form: SceneItem['form'], look: Look) => SceneItem;

/** Makes the items of one group above the top layer. Both outputs have one role, so Update can turn one into the other. */
export function groupWriter(layers: readonly LayerSnapshot[], suffix: string): Writer {
  const top = layers[layers.length - 1];
  const group = `${top.name}${layers.length > 1 ? ` and ${layers.length - 1} more` : ''} ${suffix}`;
  const sourceIds = layers.map(({ id }) => id);
  return (contours, form, look) => ({
    ...contourItem(contours, TOLERANCE),
    role: 'result',
    form,
    unseen: true,
    layer: { ...look, group, sourceIds, anchorId: top.id, placement: 'above', paint: 'stroke' },
  });
}

export function markerItems(
  findings: readonly Finding[],
  courses: readonly Contour[][],
  outlines: readonly Outline[],
  write: Writer,
): SceneItem[] {
  const radius = MARKER_SHARE * extent(controlBounds(outlines.map(({ shape }) => shape)));
  const markersOf = (some: readonly Finding[], name: string): SceneItem =>
    write(
      some.flatMap(({ marker }) => markerShape(marker, radius).contours),
      'area',
      { name, color: GLYPHS[some[0].marker.glyph].color, opacity: 1 },
    );
  const look = { name: 'Overlapping stretches', color: GLYPHS.square.color, opacity: 1, strokeWeight: radius / 1.5 };
  const stretches = courses.length > 0 ? [write(courses.flat(), 'line', look)] : [];
  if (findings.length <= MAX_MARKER_LAYERS)
    return [...stretches, ...findings.map((finding) => markersOf([finding], wordsFor(finding).join(': ')))];
  return stretches.concat(
    Object.entries(VERDICTS).flatMap(([verdict, { plural }]) => {
      const alike = findings.filter((finding) => finding.verdict === verdict);
      return alike.length > 0 ? [markersOf(alike, plural)] : [];
    }),
  );
}

/** Paths that nothing meets are there too, so that the group can stand in for the artwork. */
export function splitItems(
  { points, overlaps }: Intersections<ShapePair>,
  outlines: readonly Outline[],
  precision: number,
  write: Writer,
): SceneItem[] {
  const sites = [
    ...points,
    ...overlaps.flatMap(({ from, to, ...pair }) => [from, to].map((end) => ({ ...end, ...pair }))),
  ];
  if (sites.length === 0) return [];
  const cuts = outlines.map((): Cut[] => []);
  for (const { shapeA, segmentA, s, shapeB, segmentB, t } of sites) {
    cuts[shapeA].push({ segment: segmentA, t: s });
    cuts[shapeB].push({ segment: segmentB, t });
  }
  return outlines.flatMap(({ id, name, shape }, i) =>
    splitShape(shape, cuts[i], precision).map((piece, k) =>
      write([piece], 'line', { name: `${name} ${k + 1}`, styleSourceId: id }),
    ),
  );
}

/** A copy of each drawn layer. */
export function mendedItems({ shapes }: Mending, outlines: readonly Outline[], write: Writer): SceneItem[] {
  return outlines.map(({ id, name, filled }, i) => {
    const item = write(shapes[i].contours, filled ? 'area' : 'line', { name, styleSourceId: id });
    return { ...item, unseen: false, layer: { ...item.layer!, paint: filled ? 'fill' : 'stroke', stroked: true } };
  });
}

/** The same, as a result for each of the layers, which depends on all of them. */
export function mendedLayers(items: readonly SceneItem[], owners: readonly LayerSnapshot[]): SceneItem[] {
  return items.map((item, i) => {
    const { id, name } = owners[i];
    const isAlone = owners[i - 1] !== owners[i] && owners[i + 1] !== owners[i];
    const own = isAlone ? { name: `${name} closed`, group: undefined } : { group: `${name} closed` };
    return { ...item, layer: { ...item.layer!, ...own, anchorId: id } };
  });
}
