import type { Outcome } from '../common/outcome.js';
import { quickLength } from '../common/quick.js';
import { type SettingsOf, startingAt } from '../common/settings.js';
import type { Tool, Work } from '../common/tool.js';
import { distanceOf } from '../growth/distance.js';
import { grow } from '../growth/grow.js';
import { GROWTH_SCHEMA, growthFields, growthOf } from '../growth/settings.js';
import { type PictureFacts, SUBJECT_SCHEMA, readingOf, withSubjects } from '../sources/subjects.js';

/** How far the last ring reaches by itself, as a share of the artwork's size. */
const OF_SIZE = 1 / 4;

export const RINGS_SCHEMA = {
  ...growthFields('distance', 'spacing', 'join', 'miterLimit', 'cap', 'side', 'crossings', 'fillHoles'),
  ...SUBJECT_SCHEMA,
  steps: startingAt(5, GROWTH_SCHEMA.steps),
  layers: startingAt('united', GROWTH_SCHEMA.layers),
};

export type RingsSettings = SettingsOf<typeof RINGS_SCHEMA>;

function compute(settings: RingsSettings, work: Work): Promise<Outcome<PictureFacts>> {
  const growth = growthOf(settings);
  return withSubjects(growth, work, async (selected) => {
    const distance = distanceOf(growth, selected.subjects, OF_SIZE);
    return { ...(await grow(selected, { ...growth, distance }, work)), chosen: { distance } };
  });
}

export const ringsTool: Tool<RingsSettings, PictureFacts> = {
  id: 'rings',
  label: 'Rings',
  group: 'add',
  summary: 'Rings from one colour to another',
  emptyHint: 'Select a word or a shape to draw rings round it.',
  schema: RINGS_SCHEMA,
  ...quickLength<RingsSettings>('distance', ['40', '-10']),
  styled: () => true,
  asOneShape: { layers: 'united' },
  reading: (settings) => readingOf(growthOf(settings)),
  compute,
};
