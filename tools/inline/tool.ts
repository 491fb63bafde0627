import { automaticLength } from '../common/lengths.js';
import { typicalSize, typicalThickness } from '../common/measures.js';
import type { Outcome } from '../common/outcome.js';
import { quickLength } from '../common/quick.js';
import type { SettingsOf } from '../common/settings.js';
import type { Subject } from '../common/subject.js';
import type { Tool, Work } from '../common/tool.js';
import { grow } from '../growth/grow.js';
import { growthFields, growthOf } from '../growth/settings.js';
import { type PictureFacts, readingOf, withSubjects } from '../sources/subjects.js';

/** The automatic inset, as a share of the strokes' thickness and at most of the artwork's size. */
const [OF_THICKNESS, OF_SIZE] = [0.4, 1 / 12];

export const INLINE_SCHEMA = {
  ...growthFields('join', 'miterLimit', 'layers', 'picture', 'threshold'),
  /** From the edge to the inline. */
  inset: automaticLength(0),
};

export type InlineSettings = SettingsOf<typeof INLINE_SCHEMA>;

/** An inline is what two insets leave, so its width would be lost in a coarse rounding of theirs. */
const insetFor = (subjects: readonly Subject[]): number =>
  Number(Math.min(OF_THICKNESS * typicalThickness(subjects), OF_SIZE * typicalSize(subjects)).toPrecision(2));

function compute(settings: InlineSettings, work: Work): Promise<Outcome<PictureFacts>> {
  const growth = growthOf(settings);
  return withSubjects(growth, work, async (selected) => {
    const inset = settings.inset ?? insetFor(selected.subjects);
    return { ...(await grow(selected, { ...growth, distance: -inset }, work)), chosen: { inset } };
  });
}

export const inlineTool: Tool<InlineSettings, PictureFacts> = {
  id: 'inline',
  label: 'Inline',
  group: 'add',
  summary: 'A line of light inside lettering',
  emptyHint: 'Select lettering or a shape to draw a line inside it.',
  schema: INLINE_SCHEMA,
  ...quickLength<InlineSettings>('inset', ['4', '1.5'], (px) => ({ inset: Math.abs(px) })),
  styled: () => true,
  reading: (settings) => readingOf(growthOf(settings)),
  compute,
};
