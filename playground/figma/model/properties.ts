// The plain properties of each type of node: their first values, and what may be written to them.
import type { Dynamic } from '../dynamic.js';
import { FRAME_TYPES } from './layer.js';

type Check = (value: Dynamic) => boolean;
type Table = Record<string, [initial: unknown, check?: Check]>;

const oneOf =
  (choices: string): Check =>
  (value) =>
    choices.split(' ').includes(value);
const isFlag: Check = (value) => typeof value === 'boolean';
const isText: Check = (value) => typeof value === 'string';
const isSize: Check = (value) => Number.isFinite(value) && value >= 0;
const isShare: Check = (value) => isSize(value) && value <= 1;
const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(check);

const isPaint: Check = (paint) => {
  if (!isShare(paint?.opacity ?? 1)) return false;
  if (paint?.type === 'SOLID')
    return ['r', 'g', 'b'].every((key) => isShare(paint.color?.[key])) && !('a' in paint.color);
  if (paint?.type === 'IMAGE') return oneOf('FILL FIT CROP TILE')(paint.scaleMode) && 'imageHash' in paint;
  if (/^GRADIENT_/.test(paint?.type))
    return Array.isArray(paint.gradientStops) && Array.isArray(paint.gradientTransform);
  return oneOf('VIDEO PATTERN')(paint?.type);
};

export function solid(hex: string): object {
  const [r, g, b] = [1, 3, 5].map((at) => Math.fround(parseInt(hex.slice(at, at + 2), 16) / 255));
  return { type: 'SOLID', visible: true, opacity: 1, blendMode: 'NORMAL', color: { r, g, b } };
}

const isBlendMode = oneOf(
  'PASS_THROUGH NORMAL DARKEN MULTIPLY LINEAR_BURN COLOR_BURN LIGHTEN SCREEN LINEAR_DODGE COLOR_DODGE OVERLAY ' +
    'SOFT_LIGHT HARD_LIGHT DIFFERENCE EXCLUSION HUE SATURATION COLOR LUMINOSITY',
);
const isConstraint = oneOf('MIN CENTER MAX STRETCH SCALE');

const SCENE: Table = {
  name: ['', isText],
  visible: [true, isFlag],
  locked: [false, isFlag],
  opacity: [1, isShare],
  blendMode: ['PASS_THROUGH', isBlendMode],
  isMask: [false, isFlag],
  maskType: ['ALPHA', oneOf('ALPHA VECTOR LUMINANCE')],
  exportSettings: [[], listOf((setting) => oneOf('PNG JPG SVG PDF')(setting?.format))],
  effects: [[], listOf((effect) => isText(effect?.type))],
  effectStyleId: [''],
  explicitVariableModes: [{}],
  componentPropertyReferences: [null, (value) => value === null || Object.values(value).every(isText)],
  layoutPositioning: ['AUTO', oneOf('AUTO ABSOLUTE')],
};
const PAINTED: Table = {
  ...SCENE,
  fills: [[solid('#d9d9d9')], listOf(isPaint)],
  strokes: [[], listOf(isPaint)],
  fillStyleId: [''],
  strokeStyleId: [''],
  strokeWeight: [1, isSize],
  strokeAlign: ['INSIDE', oneOf('CENTER INSIDE OUTSIDE')],
  strokeJoin: ['MITER', oneOf('MITER BEVEL ROUND')],
  strokeCap: [
    'NONE',
    oneOf('NONE ROUND SQUARE ARROW_LINES ARROW_EQUILATERAL DIAMOND_FILLED TRIANGLE_FILLED CIRCLE_FILLED'),
  ],
  strokeMiterLimit: [4, (value) => isSize(value) && value >= 1 && value <= 16],
  dashPattern: [[], listOf(isSize)],
  complexStrokeProperties: [{ type: 'BASIC' }, (value) => isText(value?.type) && value.brushName !== 'CUSTOM'],
  variableWidthStrokeProperties: [null, (value) => value === null || isText(value.widthProfile)],
};
const CONSTRAINED: Table = {
  ...PAINTED,
  constraints: [
    { horizontal: 'MIN', vertical: 'MIN' },
    (value) => isConstraint(value?.horizontal) && isConstraint(value.vertical),
  ],
};
const RADIUS: Table = { cornerRadius: [0, isSize], cornerSmoothing: [0, isShare] };
const ROUNDED: Table = { ...CONSTRAINED, ...RADIUS };
const STROKED: Table = { fills: [[], listOf(isPaint)], strokes: [[solid('#000000')], listOf(isPaint)] };
const CENTRED: Table = { strokeAlign: ['CENTER', PAINTED.strokeAlign[1]] };

export const CORNER_NAMES = ['topLeftRadius', 'topRightRadius', 'bottomRightRadius', 'bottomLeftRadius'];
const sizes = (names: string[]): Table => Object.fromEntries(names.map((name) => [name, [0, isSize]]));

const RECTANGLE: Table = { ...ROUNDED, ...sizes(CORNER_NAMES) };
const FOLDING: Table = { expanded: [true, isFlag] };
const FRAME: Table = {
  ...RECTANGLE,
  ...FOLDING,
  ...sizes(['itemSpacing', 'paddingLeft', 'paddingRight', 'paddingTop', 'paddingBottom']),
  fills: [[solid('#ffffff')], listOf(isPaint)],
  clipsContent: [false, isFlag],
  layoutMode: ['NONE', oneOf('NONE HORIZONTAL VERTICAL GRID')],
  gridRowCount: [1, isSize],
  gridColumnCount: [1, isSize],
  gridAutoTracks: ['NONE', oneOf('NONE ROWS')],
  primaryAxisSizingMode: ['FIXED', oneOf('FIXED AUTO')],
  counterAxisSizingMode: ['FIXED', oneOf('FIXED AUTO')],
  itemReverseZIndex: [false, isFlag],
};
const PUBLISHABLE: Table = { ...FRAME, remote: [false], ownProperties: [{}], description: ['', isText] };
const NAMED: Table = { name: SCENE.name };

const TABLES: Record<string, Table> = {
  DOCUMENT: NAMED,
  PAGE: { ...NAMED, backgrounds: [[solid('#f5f5f5')], listOf(isPaint)] },
  SLICE: { ...NAMED, visible: SCENE.visible, locked: SCENE.locked },
  GROUP: { ...SCENE, ...FOLDING },
  TRANSFORM_GROUP: { ...SCENE, ...FOLDING, transformModifiers: [[], Array.isArray] },
  BOOLEAN_OPERATION: {
    ...PAINTED,
    ...RADIUS,
    ...FOLDING,
    booleanOperation: ['UNION', oneOf('UNION SUBTRACT INTERSECT EXCLUDE')],
  },
  RECTANGLE,
  ELLIPSE: { ...ROUNDED, arcData: [{ startingAngle: 0, endingAngle: 2 * Math.PI, innerRadius: 0 }] },
  POLYGON: { ...ROUNDED, pointCount: [3, isSize] },
  STAR: { ...ROUNDED, pointCount: [5, isSize], innerRadius: [0.382, isShare] },
  LINE: { ...CONSTRAINED, ...STROKED, ...CENTRED },
  VECTOR: { ...ROUNDED, ...STROKED, ...CENTRED, vectorNetwork: [{ vertices: [], segments: [], regions: [] }] },
  TEXT: {
    ...CONSTRAINED,
    fills: [[solid('#000000')], listOf(isPaint)],
    characters: [''],
    hasMissingFont: [false],
    segments: [[]],
  },
  SECTION: {
    ...NAMED,
    visible: SCENE.visible,
    locked: SCENE.locked,
    ...RADIUS,
    ...sizes(CORNER_NAMES),
    fills: [[], PAINTED.fills[1]],
    fillStyleId: [''],
    strokes: PAINTED.strokes,
    strokeWeight: PAINTED.strokeWeight,
  },
  ...Object.fromEntries(FRAME_TYPES.map((type) => [type, FRAME])),
  COMPONENT: PUBLISHABLE,
  COMPONENT_SET: { ...PUBLISHABLE, fills: [[], listOf(isPaint)] },
};

/** Types that the host does not know, such as widgets, have only what every layer has. */
export const propertyTable = (type: string): Table => TABLES[type] ?? SCENE;
