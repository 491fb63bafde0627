// Automatic lengths, which suit the size of the artwork or the thickness of its strokes.
import { type Figure, controlBounds, shapesOf } from '../../core/curve/shape.js';
import { clamp } from '../../core/numeric/plane.js';
import { areaAndLength } from '../common/edges.js';
import { PX_PER } from '../common/lengths.js';
import { median, roundAmount } from '../common/numbers.js';
import type { Subject } from '../common/subject.js';
import { leadingLook } from '../style/paintwork.js';
import { keepsStroke } from './plan.js';
import { shrinks } from './presets.js';
import { type FullSettings, OFFSET_SCHEMA, type OffsetSettings } from './settings.js';

/** The distance as a share of the size, and at most as a share of the thickness. All were chosen by eye. */
const SHARES: Record<OffsetSettings['preset'], { ofSize: number; ofThickness?: number }> = {
  none: { ofSize: 1 / 25 },
  sticker: { ofSize: 1 / 18 },
  bolder: { ofSize: 1 / 50, ofThickness: 1 / 8 },
  lighter: { ofSize: 1 / 50, ofThickness: 1 / 8 },
  inline: { ofSize: 1 / 12, ofThickness: 0.4 },
  rings: { ofSize: 1 / 4 },
  'cut-line': { ofSize: 1 / 30 },
};
/** A blade's radius, in borders and at least in sizes. Less leaves nicks between letters, and more loses the shape. */
const [BLADE_OF_DISTANCE, BLADE_OF_SIZE] = [1.5, 1 / 10];
/** A corner radius, as a share of the size. Half the stem of regular lettering, so that it is seen to be rounded. */
const FILLET_OF_SIZE = 1 / 30;
/** A stroked copy of a path stands this many weights from it, so that the two strokes are apart. */
const CLEAR_OF_STROKE = 2;
/** A long, thin thing counts as at least this share of its length in size. */
const LEAST_OF_LENGTH = 1 / 4;
/** Thickness is slow to measure, and so many subjects tell it well enough. */
const MEASURED = 12;
/** In px: the shortest automatic length. */
const SHORTEST = 0.001;

/** The side of a square with the area of the figure's bounds, so that a word's height counts as well as its length. */
export function sizeOf(figure: Figure): number {
  const [x0, y0, x1, y1] = controlBounds(shapesOf(figure));
  return x0 <= x1 ? Math.max(Math.sqrt((x1 - x0) * (y1 - y0)), LEAST_OF_LENGTH * Math.max(x1 - x0, y1 - y0)) : 0;
}

/** Line art tells its weight. For anything else, a band's width is twice its area over the length of its edges. */
function thicknessOf({ layers, figure }: Subject): number {
  const look = leadingLook(layers[0]);
  if (look && look.fills.length === 0) return look.strokeWeight;
  const { area, length } = areaAndLength(figure);
  return length > 0 ? (2 * area) / length : Infinity;
}

export function withLengths(settings: OffsetSettings, subjects: readonly Subject[]): FullSettings {
  const { preset, unit } = settings;
  const round = (px: number): number =>
    clamp(roundAmount(Math.max(SHORTEST, px) / PX_PER[unit]) * PX_PER[unit], SHORTEST, OFFSET_SCHEMA.distance.max);
  const size = median(subjects.map(({ figure }) => sizeOf(figure))) || 1;
  const automatic = (): number => {
    const { ofSize, ofThickness } = SHARES[preset];
    const most = ofThickness ? ofThickness * median(subjects.slice(0, MEASURED).map(thicknessOf)) : Infinity;
    const weight = keepsStroke(subjects[0], settings) ? (leadingLook(subjects[0].layers[0])?.strokeWeight ?? 0) : 0;
    const length = Math.min(Math.max(ofSize * size, CLEAR_OF_STROKE * weight), most);
    // An inline is what two insets leave, so its width is lost in a coarse rounding of theirs.
    return (shrinks(preset) ? -1 : 1) * (preset === 'inline' ? Number(length.toPrecision(2)) : round(length));
  };
  const distance = settings.distance ?? automatic();
  return {
    ...settings,
    distance,
    radius: settings.radius ?? round((settings.mode === 'fillet' ? FILLET_OF_SIZE : SHARES.none.ofSize) * size),
    bladeRadius: settings.bladeRadius ?? round(Math.max(BLADE_OF_DISTANCE * distance, BLADE_OF_SIZE * size)),
  };
}
