import type { Outcome } from '../common/outcome.js';
import { quickLength } from '../common/quick.js';
import type { SettingsOf } from '../common/settings.js';
import type { Tool, Work } from '../common/tool.js';
import { distanceOf } from '../growth/distance.js';
import { grow } from '../growth/grow.js';
import { growthFields, growthOf } from '../growth/settings.js';
import { type PictureFacts, SUBJECT_SCHEMA, readingOf, withSubjects } from '../sources/subjects.js';

/** The automatic distance, as a share of the artwork's size. */
const OF_SIZE = 1 / 25;

export const OFFSET_SCHEMA = {
  ...growthFields('distance', 'distanceY', 'penAngle', 'join', 'miterLimit', 'cap', 'side', 'crossings'),
  ...growthFields('byColour', 'fillHoles', 'showProof', 'writeProof'),
  ...SUBJECT_SCHEMA,
};

export type OffsetSettings = SettingsOf<typeof OFFSET_SCHEMA>;

function compute(settings: OffsetSettings, work: Work): Promise<Outcome<PictureFacts>> {
  const growth = growthOf(settings);
  return withSubjects(growth, work, async (selected) => {
    const distance = distanceOf(growth, selected.subjects, OF_SIZE);
    return { ...(await grow(selected, { ...growth, distance }, work)), chosen: { distance } };
  });
}

export const offsetTool: Tool<OffsetSettings, PictureFacts> = {
  id: 'offset',
  label: 'Offset',
  group: 'add',
  summary: 'Grow or shrink anything by a distance',
  emptyHint: 'Select a shape, text, picture or group to offset.',
  schema: OFFSET_SCHEMA,
  ...quickLength<OffsetSettings>('distance', ['8', '-4', '3 mm']),
  styled: () => true,
  asOneShape: { layers: 'united' },
  reading: (settings) => readingOf(growthOf(settings)),
  compute,
};
