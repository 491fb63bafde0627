import { controlBounds, transformShape } from '../../core/curve/shape.js';
import { intersectAll } from '../../core/intersect/intersect.js';
import { extent } from '../../core/numeric/plane.js';
import { contourItem } from '../common/contour-item.js';
import { type Notice, type Outcome, type SceneItem, blaming } from '../common/outcome.js';
import type { Work } from '../common/tool.js';
import { AS_DRAWN } from '../sources/sources.js';
import { type Finding, listFindings, overlapContours } from './findings.js';
import { TOLERANCE, groupWriter, markerItems, splitItems } from './layers.js';
import { farOutNote, precisionOf } from './precision.js';
import { type IntersectionsSettings, gapFor } from './settings.js';

function whyNothing({ self }: IntersectionsSettings, paths: number, findings: number): Notice {
  if (findings > 0)
    return { tone: 'hint', text: 'These paths come close but do not meet, so there is nothing to split.' };
  if (paths > 1) return { tone: 'hint', text: 'These paths do not meet.' };
  const text = self
    ? 'This path does not meet itself. Select more layers to compare it with.'
    : 'Select more layers, or turn on Self-intersections.';
  return { tone: 'hint', text };
}

export async function computeIntersections(
  settings: IntersectionsSettings,
  { sources, steps }: Work,
): Promise<Outcome<Finding[]>> {
  const { self, output } = settings;
  const { layers, notice } = sources.usable(AS_DRAWN);
  if (layers.length === 0) return { items: [], notice };

  const { origin } = sources;
  const outlines = layers.flatMap((layer) => sources.outlines(layer));
  const precision = precisionOf(outlines);
  const drawn = outlines.map(({ shape }) => shape);
  const gap = settings.gap ?? gapFor(extent(controlBounds(drawn)));
  // The condition number depends on the origin, and the page's is the one that the user knows.
  const onPage = outlines.map(({ shape }) => transformShape(shape, [1, 0, 0, 1, origin.x, origin.y]));
  const [found] = await steps([onPage], (shapes, onProgress) =>
    blaming(layers, () => intersectAll(shapes, { gap, self, precision, onProgress })),
  );

  const courses = overlapContours(found, outlines);
  const findings = listFindings(found, courses, outlines, origin);
  const written = {
    markers: () => markerItems(findings, courses, outlines, groupWriter(layers, 'intersections')),
    split: () => splitItems(found, outlines, precision, groupWriter(layers, 'split')),
  }[output]();
  const stretches: SceneItem[] =
    courses.length > 0 ? [{ ...contourItem(courses.flat(), TOLERANCE), role: 'highlight', form: 'line' }] : [];
  const nothing = written.length === 0 ? whyNothing(settings, outlines.length, findings.length) : undefined;
  const warning = [notice?.text, farOutNote(layers)].filter(Boolean).join(' ');
  return {
    items: [...stretches, ...written],
    markers: findings.map(({ marker }) => marker),
    data: findings,
    notice: warning ? { tone: 'warning', text: nothing ? `${warning} ${nothing.text}` : warning } : nothing,
    chosen: { gap },
  };
}
