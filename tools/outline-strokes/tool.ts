import { combineOperands } from '../../core/redraw/combine.js';
import { type Outcome, type SceneItem, blaming } from '../common/outcome.js';
import { type SettingsOf, automaticNumber } from '../common/settings.js';
import type { Progress } from '../common/steps.js';
import { type Subject, layerFor, layerForCoat, sayOf } from '../common/subject.js';
import type { Tool, Work } from '../common/tool.js';
import { warning } from '../common/warning.js';
import type { Coat } from '../sources/coats.js';
import { type PictureFacts, SUBJECT_SCHEMA, withSubjects } from '../sources/subjects.js';
import { REPLACING_SCHEMA } from '../style/settings.js';
import { byColour, colourOf } from './by-colour.js';

export const OUTLINE_STROKES_SCHEMA = {
  layers: SUBJECT_SCHEMA.layers,
  tolerance: automaticNumber({ min: 0.0001, max: 100 }),
  ...REPLACING_SCHEMA,
};

export type OutlineStrokesSettings = SettingsOf<typeof OUTLINE_STROKES_SCHEMA>;

const AS_PAINTED = { includeStrokes: true, keepsStroke: false, picture: 'box', threshold: 50 } as const;

interface Outlined {
  items: SceneItem[];
  repeatsColour: boolean;
}

function outlined(subject: Subject, coats: readonly Coat[], tolerance: number | undefined, tell: Progress): Outlined {
  const stack = byColour(coats.filter(({ paints }) => paints.length > 0));
  const drawn = stack.flatMap((coat, i) => {
    const onProgress: Progress = (done) => tell((i + done) / stack.length);
    const result = combineOperands('union', [coat.figure.fills], { tolerance, onProgress });
    return result.pathData ? { coat, result } : [];
  });
  const items = drawn.map(({ coat, result }, i): SceneItem => {
    const whole = { ...layerFor(subject, 'outlined', 'above', coat.kind), styleSourceId: coat.memberId };
    const layer = drawn.length > 1 ? layerForCoat(subject, whole.name, coat, i) : whole;
    return { ...result, role: 'result', form: 'area', layer };
  });
  return { items, repeatsColour: new Set(stack.map(colourOf)).size < stack.length };
}

function compute({ layers, tolerance }: OutlineStrokesSettings, work: Work): Promise<Outcome<PictureFacts>> {
  return withSubjects({ ...AS_PAINTED, layers }, work, async ({ subjects }) => {
    const results = await work.steps(subjects, (subject, onProgress) => {
      const coats = work.sources.coatsOf(subject.layers);
      return blaming(subject.layers, () => outlined(subject, coats, tolerance ?? undefined, onProgress));
    });
    const bare = subjects.filter((_, i) => results[i].items.length === 0);
    const layered = subjects.filter((_, i) => results[i].repeatsColour);
    return {
      items: results.flatMap(({ items }) => items),
      notice: warning(
        bare.length > 0 && sayOf(bare, ['has', 'have'], 'no stroke or fill to outline.'),
        layered.length > 0 &&
          sayOf(
            layered,
            ['has', 'have'],
            'a see-through colour both under and over another. It stays in separate paths.',
          ),
      ),
      wish: { style: 'source' },
    };
  });
}

export const outlineStrokesTool: Tool<OutlineStrokesSettings, PictureFacts> = {
  id: 'outline-strokes',
  label: 'Outline strokes',
  group: 'redraw',
  summary: 'Turn strokes into fills, with one path for each colour',
  emptyHint: 'Select icons to turn their strokes into filled paths.',
  schema: OUTLINE_STROKES_SCHEMA,
  styled: () => true,
  asOneShape: { layers: 'united' },
  reading: () => ({ includeStrokes: true }),
  compute,
};
