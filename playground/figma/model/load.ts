// Reads node trees in the JSON form of Figma's plugin API. What is left out takes Figma's default.
import type { Dynamic } from '../dynamic.js';
import { float32, placement, roundMatrix, type Matrix } from '../geometry/matrix.js';
import { type Drawing, networkFromDrawings } from '../geometry/network.js';
import { readPath, type PathEntry } from '../geometry/path.js';
import { setNetwork } from './edits.js';
import { frozenCopy, hasAutoLayout, isGroupLike, isRemote, MIXED, type Layer } from './layer.js';
import { arrange, arrangeUpward, planFlow } from './layout.js';
import { CORNER_NAMES } from './properties.js';
import type { Scene } from './scene.js';

export interface LayerSpec {
  type: string;
  id?: string;
  name?: string;
  /** In the container. `relativeTransform` overrides `x`, `y` and `rotation`. */
  x?: number;
  y?: number;
  rotation?: number;
  relativeTransform?: number[][];
  width?: number;
  height?: number;
  children?: LayerSpec[];
  pluginData?: Record<string, string>;
  /** The id or name of the component that an instance follows. */
  main?: string;
  /** The PNG files that its fills name, by hash, in base 64. */
  images?: Record<string, string>;
  /** Any other property by Figma's name. The string 'mixed' stands for `figma.mixed`. */
  [property: string]: Dynamic;
}

/** JSON drops symbols, so in a tree saved from Figma these are missing exactly where they were mixed. */
const MIXABLE = ['cornerRadius', 'strokeWeight', 'strokeJoin', 'strokeCap', 'fills', 'fillStyleId'];

function readProps(layer: Layer, spec: LayerSpec, savedFromFigma: boolean): Record<string, Dynamic> {
  const props = { ...layer.props };
  for (const key of Object.keys(props)) {
    const isMissing = savedFromFigma && key !== 'fillStyleId' && spec[key] === undefined;
    if (MIXABLE.includes(key) && (spec[key] === 'mixed' || isMissing)) props[key] = MIXED;
    else if (spec[key] !== undefined) props[key] = frozenCopy(spec[key]);
    else if (CORNER_NAMES.includes(key) && typeof spec.cornerRadius === 'number') props[key] = spec.cornerRadius;
  }
  return props;
}

function loadLayer(scene: Scene, parent: Layer, spec: LayerSpec, loaded: Map<Layer, LayerSpec>): void {
  const savedFromFigma = 'absoluteTransform' in spec;
  const layer = scene.create(spec.type, spec.id);
  loaded.set(layer, spec);
  const { x = 0, y = 0, rotation = 0, width = layer.width, height = layer.height } = spec;
  for (const [hash, text] of Object.entries(spec.images ?? {}))
    scene.images.set(
      hash,
      Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0)),
    );
  scene.update(parent, { children: [...parent.children, layer] });
  scene.update(layer, {
    parent,
    transform: roundMatrix((spec.relativeTransform as Matrix) ?? placement(x, y, rotation)),
    width: float32(width),
    height: float32(height),
    props: readProps(layer, spec, savedFromFigma),
    pluginData: { ...spec.pluginData },
  });
  // A saved network is in place already, and rebasing it again would change its last digits.
  if (layer.type === 'VECTOR' && !(spec.relativeTransform && spec.vectorNetwork)) {
    const toDrawing = ({ windingRule, data }: PathEntry): Drawing => ({
      windingRule,
      contours: readPath(data),
    });
    setNetwork(scene, layer, spec.vectorNetwork ?? networkFromDrawings((spec.vectorPaths ?? []).map(toDrawing)));
    const { variableWidthStrokeProperties = null } = spec;
    scene.update(layer, { props: { ...layer.props, variableWidthStrokeProperties } });
  }
  for (const child of spec.children ?? []) loadLayer(scene, layer, child, loaded);
  if (!savedFromFigma) {
    if (!isGroupLike(layer) || layer.children.length > 0) arrange(scene, layer);
  } else if (hasAutoLayout(layer)) {
    for (const [child, move] of planFlow(layer).moves) scene.update(child, { layoutShift: { x: -move.x, y: -move.y } });
  }
  const { fillGeometry, strokeGeometry } = spec;
  scene.update(layer, {
    given: { fillGeometry, strokeGeometry, ...(savedFromFigma && { vectorPaths: spec.vectorPaths }) },
  });
}

/** What the spec of an instance states is overridden. */
function link(scene: Scene, instance: Layer, spec: LayerSpec, components: Layer[]): void {
  const main = components.find(({ id, props }) => id === spec.main || props.name === spec.main);
  if (!main) throw new Error(`The document has no component "${spec.main}"`);
  const { width = main.width, height = main.height } = spec;
  const stated = Object.fromEntries(Object.keys(spec).map((key) => [key, true]));
  const overrides = { ...stated, size: width !== main.width || height !== main.height };
  scene.update(instance, { main, overrides, width: float32(width), height: float32(height) });
  arrangeUpward(scene, instance.parent);
}

export function loadLayers(scene: Scene, page: Layer, specs: LayerSpec[]): Layer[] {
  const loaded = new Map<Layer, LayerSpec>();
  for (const spec of specs) loadLayer(scene, page, spec, loaded);
  const components = [...scene.layers.values()].filter(({ type }) => type === 'COMPONENT');
  for (const [layer, spec] of loaded) if (spec.main !== undefined) link(scene, layer, spec, components);
  // A library's components are on no page of this file.
  for (const layer of page.children.filter(isRemote)) {
    scene.update(page, { children: page.children.filter((child) => child !== layer) });
    scene.update(layer, { parent: null });
    for (const variant of layer.children.filter(({ type }) => type === 'COMPONENT'))
      scene.update(variant, { props: { ...variant.props, remote: true } });
  }
  scene.settle();
  return page.children.filter((layer) => loaded.has(layer));
}
