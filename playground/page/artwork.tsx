// Draws layers as SVG, from the same geometry that the plugin reads.
import type { JSX } from 'preact';
import type { Dynamic } from '../figma/dynamic.js';
import { invert, multiply, type Matrix } from '../figma/geometry/matrix.js';
import { allContours } from '../figma/geometry/network.js';
import { writePath, type PathEntry } from '../figma/geometry/path.js';
import { fillGeometry, strokeGeometry } from '../figma/model/layer-geometry.js';
import { absoluteTransform, MIXED, visiblePaints, type Layer } from '../figma/model/layer.js';
import { solid } from '../figma/model/properties.js';

interface Outlines {
  fill: PathEntry[];
  stroke: PathEntry[];
  /** The line that a selection highlights. */
  spine: string;
}

const cache = new WeakMap<Layer, { keys: unknown[]; outlines: Outlines }>();
const imageUrls = new WeakMap<Uint8Array, string>();

export function outlinesOf(layer: Layer): Outlines {
  const keys = [layer.props, layer.given, layer.width, layer.height];
  const cached = cache.get(layer);
  if (cached?.keys.every((key, i) => key === keys[i])) return cached.outlines;
  const [fill, stroke] = 'strokes' in layer.props ? [fillGeometry(layer), strokeGeometry(layer)] : [[], []];
  let spine = layer.type === 'LINE' ? `M0 0H${layer.width}` : fill.map(({ data }) => data).join('');
  if (layer.type === 'VECTOR') spine = writePath(allContours(layer.props.vectorNetwork));
  cache.set(layer, { keys, outlines: { fill, stroke, spine } });
  return { fill, stroke, spine };
}

export const svgMatrix = ([[a, c, e], [b, d, f]]: Matrix): string => `matrix(${[a, b, c, d, e, f].join(' ')})`;

const css = ({ r, g, b, a = 1 }: Record<string, number>): string => `rgb(${r * 255} ${g * 255} ${b * 255} / ${a})`;

const paths = (entries: PathEntry[], attributes: object = {}): JSX.Element[] =>
  entries.map(({ data, windingRule }) => {
    const rule = windingRule === 'EVENODD' ? 'evenodd' : 'nonzero';
    return <path d={data} fill-rule={rule} clip-rule={rule} {...attributes} />;
  });

function paintServer(
  id: string,
  paint: Dynamic,
  { width, height }: Layer,
  image?: Uint8Array,
): JSX.Element | undefined {
  if (image) {
    if (!imageUrls.has(image)) imageUrls.set(image, URL.createObjectURL(new Blob([image.slice()])));
    if (paint.scaleMode === 'CROP' && paint.imageTransform) {
      const [[a, c, e], [b, d, f]] = invert(paint.imageTransform);
      const toLayer = `scale(${width} ${height}) matrix(${[a, b, c, d, e, f].join(' ')})`;
      return (
        <pattern id={id} patternUnits="userSpaceOnUse" width={width} height={height}>
          <image href={imageUrls.get(image)} width={1} height={1} preserveAspectRatio="none" transform={toLayer} />
        </pattern>
      );
    }
    const fit = `xMidYMid ${paint.scaleMode === 'FIT' ? 'meet' : 'slice'}`;
    return (
      <pattern id={id} patternUnits="userSpaceOnUse" width={width} height={height}>
        <image href={imageUrls.get(image)} width={width} height={height} preserveAspectRatio={fit} />
      </pattern>
    );
  }
  if (!paint.gradientStops || !paint.gradientTransform) return undefined;
  const size: Matrix = [
    [width, 0, 0],
    [0, height, 0],
  ];
  const gradientTransform = svgMatrix(multiply(size, invert(paint.gradientTransform)));
  const shared = { id, gradientUnits: 'userSpaceOnUse', gradientTransform };
  const stops = paint.gradientStops.map((stop: Dynamic) => (
    <stop offset={stop.position} stop-color={css(stop.color)} />
  ));
  return paint.type === 'GRADIENT_LINEAR' ? (
    <linearGradient {...shared} x2={1}>
      {stops}
    </linearGradient>
  ) : (
    <radialGradient {...shared} cx={0.5} cy={0.5} r={0.5}>
      {stops}
    </radialGradient>
  );
}

const drawings = new WeakMap<Layer, { keys: unknown[]; drawing: JSX.Element }>();

/** An unchanged layer gives the same element again, which Preact then skips. */
export function artworkOf(layer: Layer, images: Map<string, Uint8Array>): JSX.Element | null {
  if (!layer.props.visible || layer.props.isMask) return null;
  const contents = layer.children.map((child) => artworkOf(child, images));
  const transform = svgMatrix(absoluteTransform(layer));
  const keys = [layer.props, layer.given, layer.width, layer.height, transform, ...contents];
  const known = drawings.get(layer);
  if (known?.keys.length === keys.length && known.keys.every((key, i) => key === keys[i])) return known.drawing;
  const drawing = draw(layer, transform, contents, images);
  drawings.set(layer, { keys, drawing });
  return drawing;
}

function draw(
  layer: Layer,
  transform: string,
  contents: (JSX.Element | null)[],
  images: Map<string, Uint8Array>,
): JSX.Element {
  const { props, type } = layer;
  const { fill, stroke, spine } = outlinesOf(layer);
  const id = layer.id.replace(/\W/g, '_');
  const painted = (kind: 'fills' | 'strokes', entries: PathEntry[]): JSX.Element[] =>
    visiblePaints(props[kind] === MIXED ? [solid('#000000')] : props[kind]).map((paint, i) => {
      const server = paintServer(`${kind}${i}-${id}`, paint, layer, images.get(paint.imageHash));
      const color = server ? `url(#${kind}${i}-${id})` : paint.color ? css(paint.color) : '#b3b3b3';
      return (
        <g fill={color} opacity={paint.opacity}>
          {server}
          {paths(entries)}
        </g>
      );
    });
  const isAligned = stroke.length > 0 && fill.length > 0 && props.strokeAlign !== 'CENTER';
  const [within, beyond] = props.strokeAlign === 'INSIDE' ? ['white', 'black'] : ['black', 'white'];
  const margin = 4 * (Number(props.strokeWeight === MIXED ? 25 : props.strokeWeight) || 0);
  const room = { x: -margin, y: -margin, width: layer.width + 2 * margin, height: layer.height + 2 * margin };
  return (
    <g key={layer.id} data-layer={layer.id} opacity={props.opacity}>
      <g transform={transform}>
        {stroke.length > 0 && <path class="reach" d={spine} />}
        {type === 'TEXT' && <rect width={layer.width} height={layer.height} fill="transparent" />}
        {painted('fills', fill)}
      </g>
      {props.clipsContent && <clipPath id={`clip-${id}`}>{paths(fill, { transform })}</clipPath>}
      {type !== 'BOOLEAN_OPERATION' && (
        <g clip-path={props.clipsContent ? `url(#clip-${id})` : undefined}>{contents} </g>
      )}
      {isAligned && (
        <mask id={`side-${id}`} maskUnits="userSpaceOnUse" {...room}>
          <rect {...room} fill={beyond} />
          {paths(fill, { fill: within })}
        </mask>
      )}
      <g transform={transform} mask={isAligned ? `url(#side-${id})` : undefined}>
        {painted('strokes', stroke)}
      </g>
    </g>
  );
}
