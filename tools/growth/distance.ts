import { roundLength, typicalSize } from '../common/measures.js';
import type { Subject } from '../common/subject.js';
import { keepsStroke } from '../sources/subjects.js';
import { leadingLook } from '../style/paintwork.js';
import type { GrowthSettings } from './settings.js';

/** A stroked copy of a path stands this many weights from it, so that the two strokes are apart. */
const CLEAR_OF_STROKE = 2;

/** The distance that was asked for, or else this share of the artwork's size. */
export function distanceOf(settings: GrowthSettings, subjects: readonly Subject[], ofSize: number): number {
  const weight = keepsStroke(subjects[0], settings) ? (leadingLook(subjects[0].layers[0])?.strokeWeight ?? 0) : 0;
  return (
    settings.distance ?? roundLength(Math.max(ofSize * typicalSize(subjects), CLEAR_OF_STROKE * weight), settings.unit)
  );
}
