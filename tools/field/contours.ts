// The field as lines: true offsets, inside and out.
import { EquidistError } from '../../core/errors.js';
import { offsetFigure } from '../../core/offset/offset.js';
import { nameLength } from '../common/lengths.js';
import type { SceneItem } from '../common/outcome.js';
import { type Subject, layerFor } from '../common/subject.js';
import type { Progress } from '../common/steps.js';
import { lineColour } from './paint.js';
import type { FieldSettings, Scale } from './settings.js';

/** Each way. Every line is a whole offset, and more would run together on screen. */
const MAX_LINES = 100;
/** A line is 1 px wide, but no more than this share of the spacing. */
const WEIGHT_SHARE = 1 / 6;
/** Keeps the last line where the range is a multiple of the spacing but for rounding. */
const ROUNDING = 1e-9;

/** From the outermost inwards. Open paths alone have no inside, and no edge but themselves. */
export function contourLevels({ range, spacing }: Scale, sides: FieldSettings['sides'], filled: boolean): number[] {
  const count = Math.floor(range / spacing + ROUNDING);
  if (count > MAX_LINES)
    throw new EquidistError(
      'too-large',
      `That is ${count} lines each way, and the limit is ${MAX_LINES}. Use a wider spacing or a shorter range.`,
    );
  return Array.from({ length: 2 * count + 1 }, (_, i) => (count - i) * spacing).filter((level) =>
    level > 0 ? sides !== 'inside' : filled && (level === 0 || sides !== 'outside'),
  );
}

/** No item where nothing lies that deep. */
export function contourItems(subject: Subject, level: number, scale: Scale, onProgress: Progress): SceneItem[] {
  const result = offsetFigure(subject.figure, level, { onProgress });
  if (!result.pathData) return [];
  const layer = {
    ...layerFor(subject, `contour ${level > 0 ? '+' : ''}${nameLength(level, 'px')}`, 'above', 'stroke'),
    group: layerFor(subject, 'contours', 'above', 'stroke').name,
    color: lineColour(level / scale.range),
    strokeWeight: Math.min(1, WEIGHT_SHARE * scale.spacing),
  };
  return [
    {
      ...result,
      role: 'result',
      form: 'line',
      tint: layer.color,
      layer,
      ramp: Math.min(1, Math.abs(level) / scale.range),
    },
  ];
}
