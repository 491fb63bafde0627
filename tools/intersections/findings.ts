// Core's contacts, overlaps and near misses as one list of verdicts.
import { jetAt, portion } from '../../core/curve/bezier.js';
import { type Contour, controlBounds } from '../../core/curve/shape.js';
import type { Contact, ContactKind, Intersections, ShapePair, Site } from '../../core/intersect/contact.js';
import { type Bounds, type Point, extent } from '../../core/numeric/plane.js';
import type { Glyph, Marker } from '../common/marker.js';
import type { Outline } from '../sources/read-outlines.js';

/** In order of concern. */
export const VERDICTS = {
  gap: { glyph: 'cross', plural: 'Gaps' },
  fragile: { glyph: 'triangle', plural: 'Fragile crossings' },
  overlapping: { glyph: 'square', plural: 'Overlaps' },
  touching: { glyph: 'diamond', plural: 'Touches' },
  solid: { glyph: 'dot', plural: 'Solid crossings' },
} satisfies Record<string, { glyph: Glyph; plural: string }>;

export type Verdict = keyof typeof VERDICTS;

/** A crossing that moves this many times as far as a path does is fragile. Lower would flag ordinary acute angles. */
const FRAGILE = 10;
/** Figma's viewport shows this share of the artwork round a point, and this many times the width of a gap. */
const VIEW_OF_ART = 1 / 6;
const VIEW_OF_GAP = 60;

export interface Finding extends Partial<Pick<Contact, 'angle' | 'sensitivity' | 'condition' | 'radius' | 'proven'>> {
  verdict: Verdict;
  kind: ContactKind | 'overlap' | 'near-miss';
  /** On the page. Of an overlap, where it begins. */
  site: Site;
  /** Where an overlap ends, on the page. */
  end?: Point;
  layers: [string, string];
  layerIds: [string, string];
  self: boolean;
  gap?: number;
  length?: number;
  /** These two are in the scene. */
  marker: Marker;
  view: Bounds;
}

/** The course of each overlap, in the scene. */
export function overlapContours({ overlaps }: Intersections<ShapePair>, outlines: readonly Outline[]): Contour[][] {
  const segments = outlines.map(({ shape }) => shape.contours.flatMap((contour) => contour.segments));
  return overlaps.map(({ shapeA, ranges }) => [
    { segments: ranges.map(({ segmentA, s }) => portion(segments[shapeA][segmentA], ...s)), closed: false },
  ]);
}

/** `found` is on the page, and the outlines and `courses` of the overlaps are measured from `origin`. */
export function listFindings(
  found: Intersections<ShapePair>,
  courses: readonly Contour[][],
  outlines: readonly Outline[],
  origin: Point,
): Finding[] {
  const span = VIEW_OF_ART * extent(controlBounds(outlines.map(({ shape }) => shape)));
  const describe = (
    verdict: Verdict,
    { shapeA, shapeB }: ShapePair,
    site: Site,
    width = span,
  ): Omit<Finding, 'kind'> => {
    const [x, y] = [site.x - origin.x, site.y - origin.y];
    return {
      verdict,
      site: { x: site.x, y: site.y, segmentA: site.segmentA, s: site.s, segmentB: site.segmentB, t: site.t },
      layers: [outlines[shapeA].name, outlines[shapeB].name],
      layerIds: [outlines[shapeA].id, outlines[shapeB].id],
      self: shapeA === shapeB,
      marker: { x, y, glyph: VERDICTS[verdict].glyph },
      view: [x - width / 2, y - width / 2, x + width / 2, y + width / 2],
    };
  };
  return [
    ...found.points.map((contact): Finding => {
      const { kind, angle, sensitivity, condition, radius, proven } = contact;
      const verdict = kind !== 'crossing' ? 'touching' : sensitivity < FRAGILE ? 'solid' : 'fragile';
      return { ...describe(verdict, contact, contact), kind, angle, sensitivity, condition, radius, proven };
    }),
    ...found.overlaps.map((overlap, i): Finding => {
      const { from, to, length } = overlap;
      const [{ segments }] = courses[i];
      const { x, y } = jetAt(segments[segments.length >> 1], (segments.length % 2) / 2);
      return {
        ...describe('overlapping', overlap, from),
        kind: 'overlap',
        end: { x: to.x, y: to.y },
        length,
        marker: { x, y, glyph: VERDICTS.overlapping.glyph },
        view: controlBounds([{ contours: courses[i] }]),
      };
    }),
    ...found.nearMisses.map((miss): Finding => ({
      ...describe('gap', miss, miss, Math.min(span, VIEW_OF_GAP * miss.gap)),
      kind: 'near-miss',
      gap: miss.gap,
    })),
  ];
}
