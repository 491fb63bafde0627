// Short ways to describe a document. Children of groups and booleans are placed in the container, as in Figma.
import type { BooleanOperation } from './geometry/boolean.js';
import { readPath, tightBounds, writeGeometry } from './geometry/path.js';
import type { LayerSpec } from './model/load.js';
import { solid } from './model/properties.js';

/** Figma's properties, with `fill` and `stroke` as '#rrggbb' (or null for none) in place of paint lists. */
export type Props = Partial<LayerSpec> & { fill?: string | null; stroke?: string | null };

export function layer(type: string, { fill, stroke, ...props }: Props = {}, children?: LayerSpec[]): LayerSpec {
  const paints = (hex: string | null): object[] => (hex ? [solid(hex)] : []);
  return {
    type,
    ...(fill !== undefined && { fills: paints(fill) }),
    ...(stroke !== undefined && { strokes: paints(stroke) }),
    ...props,
    ...(children && { children }),
  };
}

export const rectangle = (props?: Props): LayerSpec => layer('RECTANGLE', props);
export const ellipse = (props?: Props): LayerSpec => layer('ELLIPSE', props);
export const polygon = (props?: Props): LayerSpec => layer('POLYGON', props);
export const star = (props?: Props): LayerSpec => layer('STAR', props);
export const line = (props?: Props): LayerSpec => layer('LINE', props);
export const frame = (props: Props, children: LayerSpec[] = []): LayerSpec => layer('FRAME', props, children);
export const component = (props: Props, children: LayerSpec[]): LayerSpec => layer('COMPONENT', props, children);
export const componentSet = (props: Props, variants: LayerSpec[]): LayerSpec => layer('COMPONENT_SET', props, variants);
/** With `main`, the id or name of a component, it mirrors that. Otherwise it has the children that it is given. */
export const instance = (props: Props, children: LayerSpec[] = []): LayerSpec => layer('INSTANCE', props, children);
export const group = (props: Props, children: LayerSpec[]): LayerSpec => layer('GROUP', props, children);

export const boolean = (booleanOperation: BooleanOperation, props: Props, children: LayerSpec[]): LayerSpec =>
  layer('BOOLEAN_OPERATION', { booleanOperation, ...props }, children);

/** Absolute M, L, Q, C and Z, drawn from (x, y). Data with a Z is filled; other data is stroked. */
export function vector(data: string, { windingRule, ...props }: Props = {}): LayerSpec {
  const closed = data.includes('Z');
  return layer('VECTOR', {
    vectorPaths: [{ windingRule: windingRule ?? (closed ? 'NONZERO' : 'NONE'), data }],
    ...(closed && { fill: '#d9d9d9', stroke: null }),
    ...props,
  });
}

/** A rectangle that is filled with a PNG file, which is given in base 64. */
export function picture(png: string, { paint, ...props }: Props = {}): LayerSpec {
  const imageHash = `${png.length}-${png.slice(-32)}`;
  return rectangle({
    fills: [{ type: 'IMAGE', scaleMode: 'FILL', imageHash, ...paint }],
    images: { [imageHash]: png },
    ...props,
  });
}

/** The host has no fonts: `glyphs` is the outline of the characters, as path data. */
export function text(characters: string, glyphs: string, props: Props = {}): LayerSpec {
  const contours = readPath(glyphs);
  const { x, y, width, height } = tightBounds(contours);
  const fillGeometry = contours.length > 0 ? [{ windingRule: 'NONZERO', data: writeGeometry(contours) }] : [];
  return layer('TEXT', { name: characters, characters, width: x + width, height: y + height, fillGeometry, ...props });
}
