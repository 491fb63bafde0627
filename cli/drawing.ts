// A tool's outcome as an SVG file.
import { type Shape, controlBounds } from '../core/curve/shape.js';
import { extent } from '../core/numeric/plane.js';
import { strokeArea } from '../formats/svg/figure.js';
import type { SvgItem } from '../formats/svg/read.js';
import { type SvgLayer, writeSvg } from '../formats/svg/write.js';
import { contourItem } from '../tools/common/contour-item.js';
import type { Outcome, SceneItem } from '../tools/common/outcome.js';
import type { Artwork } from './artwork.js';
import type { Context } from './command.js';
import { Failure } from './failure.js';
import { type Values, color, flag, length } from './options.js';

export const LOOK_OPTIONS = {
  'keep-source': flag('Draw the source’s shapes too.', { short: 'k' }),
  color: color('The result’s colour. By default the source’s, or blue beside the source.'),
  'stroke-width': length('positive', 'The width of lines in the result.'),
};
type Look = Values<typeof LOOK_OPTIONS>;

const CONTRAST = '#0d99ff';
/** As shares of the artwork's size: a line that has no source to take after, and the error in a copy of the source. */
const LINE_SHARE = 1 / 200;
const COPY_SHARE = 1e-5;

export type Written = SceneItem & Required<Pick<SceneItem, 'layer'>>;

const sizeOf = (items: readonly SvgItem[]): number => extent(controlBounds(items.map(({ shape }) => shape))) || 1;

/** The items that the panel would write. It passes on the tool's notice, and fails if there are none. */
export function written({ items, notice }: Outcome, { warn }: Context): Written[] {
  const results = items.filter((item): item is Written => item.layer !== undefined);
  if (results.length === 0) throw new Failure(`The result is empty. ${notice?.text ?? ''}`.trim());
  // Hints speak of the panel's controls.
  if (notice && notice.tone !== 'hint') warn(notice.text);
  return results;
}

export function svgLayer({ form, pathData, layer }: Written, paint: string, strokeWidth?: number): SvgLayer {
  const { name, opacity } = layer;
  return { name, pathData, opacity, ...(form === 'area' ? { fill: paint } : { stroke: paint, strokeWidth }) };
}

/** Strokes become areas, which keeps their joins, caps and stretch. */
function sourceLayers(items: readonly SvgItem[], tolerance: number): SvgLayer[] {
  const data = ({ contours }: Shape): string => contourItem(contours, tolerance).pathData;
  return items.flatMap(({ name, shape, fill, fillRule, stroke, opacity }): SvgLayer[] => [
    ...(fill ? [{ name, pathData: data(shape), fill, fillRule, opacity }] : []),
    ...(stroke ? [{ name, pathData: data(strokeArea(shape, stroke)), fill: stroke.color, opacity }] : []),
  ]);
}

export function draw(results: readonly Written[], artwork: Artwork, look: Look, { document }: Context): string {
  const size = sizeOf(document.items);
  const keeps = look['keep-source'];
  const layerOf = (result: Written): SvgLayer => {
    const { layer } = result;
    const [{ fill, stroke }] = artwork.itemsOf(layer.styleSourceId ?? layer.anchorId!);
    const inherited = layer.paint === 'fill' ? (fill ?? stroke?.color) : (stroke?.color ?? fill);
    const paint = look.color ?? layer.color ?? (keeps ? CONTRAST : (inherited ?? CONTRAST));
    // Beside its source, a line as wide as the source's would hide it.
    const width = look['stroke-width'] ?? layer.strokeWeight ?? ((!keeps && stroke?.width) || LINE_SHARE * size);
    return svgLayer(result, paint, width);
  };
  const placed = (placement: string): SvgLayer[] =>
    results.filter(({ layer }) => layer.placement === placement).map(layerOf);
  const source = keeps ? sourceLayers(document.items, COPY_SHARE * size) : [];
  return writeSvg(document, [...placed('behind'), ...source, ...placed('above')]);
}
