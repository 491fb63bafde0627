import { automaticLength } from '../common/lengths.js';
import { roundLength, typicalSize, typicalThickness } from '../common/measures.js';
import type { Outcome } from '../common/outcome.js';
import { quickLength } from '../common/quick.js';
import { type SettingsOf, choice } from '../common/settings.js';
import type { Subject } from '../common/subject.js';
import type { Tool, Work } from '../common/tool.js';
import { grow } from '../growth/grow.js';
import { growthFields, growthOf } from '../growth/settings.js';
import { type PictureFacts, readingOf, withSubjects } from '../sources/subjects.js';
import { REPLACING_SCHEMA } from '../style/settings.js';

/** The automatic amount, as a share of the strokes' thickness and at most of the artwork's size. */
const [OF_THICKNESS, OF_SIZE] = [1 / 8, 1 / 50];
export const WEIGHT_GROWTH = { byColour: true };

export const WEIGHT_SCHEMA = {
  ...growthFields('distanceY', 'penAngle', 'join', 'miterLimit'),
  ...REPLACING_SCHEMA,
  direction: choice(['bolder', 'lighter'] as const),
  /** How far each edge moves. */
  amount: automaticLength(0),
};

export type WeightSettings = SettingsOf<typeof WEIGHT_SCHEMA>;

const amountFor = (subjects: readonly Subject[], { unit }: WeightSettings): number =>
  roundLength(Math.min(OF_THICKNESS * typicalThickness(subjects), OF_SIZE * typicalSize(subjects)), unit);

function compute(settings: WeightSettings, work: Work): Promise<Outcome<PictureFacts>> {
  const growth = growthOf(settings, WEIGHT_GROWTH);
  return withSubjects(growth, work, async (selected) => {
    const amount = settings.amount ?? amountFor(selected.subjects, settings);
    const distance = settings.direction === 'lighter' ? -amount : amount;
    return { ...(await grow(selected, { ...growth, distance }, work)), chosen: { amount } };
  });
}

export const weightTool: Tool<WeightSettings, PictureFacts> = {
  id: 'weight',
  label: 'Weight',
  group: 'redraw',
  summary: 'Make an icon or lettering bolder or lighter',
  emptyHint: 'Select icons or lettering to make them bolder or lighter.',
  schema: WEIGHT_SCHEMA,
  ...quickLength<WeightSettings>('amount', ['0.25', '1'], (px) =>
    px < 0 ? { amount: -px, direction: 'lighter' } : {},
  ),
  styled: () => true,
  reading: (settings) => readingOf(growthOf(settings)),
  compute,
};
