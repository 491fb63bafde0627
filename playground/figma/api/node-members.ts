// What a node offers beyond its plain properties, by type.
import type { Dynamic } from '../dynamic.js';
import { float32, placement, roundMatrix, type Matrix } from '../geometry/matrix.js';
import { type Drawing, networkFromDrawings, pathsOf, type Network } from '../geometry/network.js';
import { readWrittenPath, type PathEntry } from '../geometry/path.js';
import { copy } from '../model/components.js';
import { insert, remove, setNetwork } from '../model/edits.js';
import { fillGeometry, strokeGeometry } from '../model/layer-geometry.js';
import { absoluteBox, absoluteTransform, descendants, FRAME_TYPES, frozenCopy } from '../model/layer.js';
import { DECK_TYPES, GROUP_TYPES, hasAutoLayout, isInInstance, MIXED, pageOf, type Layer } from '../model/layer.js';
import { arrangeUpward, setTransform } from '../model/layout.js';
import { CORNER_NAMES, propertyTable } from '../model/properties.js';
import { rescale, resize } from '../model/resize.js';
import { resolvedModes, resolvedPaints } from '../model/variables.js';
import { componentMembers } from './component-members.js';
import { exportPng } from './export.js';
import type { Member, Members, Nodes } from './nodes.js';

const MAX_PLUGIN_DATA_BYTES = 100_000;
/** Writing one of these outdates the geometry that came with the document. */
const SHAPING = /Radius$|^pointCount$|^booleanOperation$/;
const PER_VERTEX = ['cornerRadius', 'strokeCap', 'strokeJoin'];
const STYLED: Record<string, string> = { fills: 'fillStyleId', strokes: 'strokeStyleId', effects: 'effectStyleId' };

function plainMembers({ scene }: Nodes, layer: Layer): Members {
  const store = (values: object, given = layer.given): void =>
    scene.update(layer, { props: { ...layer.props, ...frozenCopy(values) }, given });
  const members: Members = {};
  for (const [key, [, check]] of Object.entries(propertyTable(layer.type))) {
    const set = (value: unknown): void => {
      if (!check!(value)) throw new Error(`Property "${key}" failed validation`);
      if (key === 'layoutPositioning' && value === 'ABSOLUTE' && !hasAutoLayout(layer.parent)) {
        throw new Error('Can only set layoutPositioning = ABSOLUTE if the parent node has layoutMode !== NONE');
      }
      if (
        key === 'complexStrokeProperties' &&
        (value as Dynamic).type === 'BRUSH' &&
        !scene.brushes.has((value as Dynamic).brushType)
      )
        throw new Error('Call figma.loadBrushesAsync first');
      if (key === 'gridRowCount' && layer.props.gridAutoTracks === 'ROWS') throw new Error('The rows are automatic');
      const keys = key === 'cornerRadius' && 'topLeftRadius' in layer.props ? [key, ...CORNER_NAMES] : [key];
      const given = key.startsWith('stroke') ? { ...layer.given, strokeGeometry: undefined } : layer.given;
      store(Object.fromEntries(keys.map((name) => [name, value])), SHAPING.test(key) ? {} : given);
      if (layer.type === 'VECTOR' && PER_VERTEX.includes(key)) {
        const network: Network = layer.props.vectorNetwork;
        store({ vectorNetwork: { ...network, vertices: network.vertices.map((old) => ({ ...old, [key]: value })) } });
      }
      if (Object.hasOwn(STYLED, key)) store({ [STYLED[key]]: '' });
      if (SHAPING.test(key) || /^(layout|padding|itemSpacing|visible)|SizingMode$/.test(key)) {
        arrangeUpward(scene, key === 'visible' || key === 'layoutPositioning' ? layer.parent : layer);
      }
    };
    members[key] = { get: () => frozenCopy(layer.props[key]), set: check && set };
    const method = `set${key[0].toUpperCase()}${key.slice(1)}Async`;
    if (key === 'fills' || key === 'strokes') {
      members[method] = { write: set };
      members[key].get = () => frozenCopy(resolvedPaints(layer, layer.props[key], scene.variables));
      members[key].set = (paints) => {
        if (check!(paints) && paints.some(({ type }: Dynamic) => type === 'PATTERN'))
          throw new Error(`Use ${method} for patterns`);
        set(paints);
      };
    }
    if (key.endsWith('StyleId')) {
      members[key].set = () => {
        throw new Error(`Cannot call with documentAccess: dynamic-page. Use node.${method} instead.`);
      };
      members[method] = {
        write: (id: unknown) => {
          if (typeof id !== 'string') throw new Error('Expected a style id');
          store({ [key]: id });
        },
      };
    }
  }
  if ('cornerRadius' in layer.props) members.cornerRadius.get = () => shared(layer, 'cornerRadius');
  if (layer.type === 'VECTOR') for (const key of PER_VERTEX) members[key].get = () => shared(layer, key);
  return members;
}

/** The value that all corners or vertices have, or `figma.mixed`. */
function shared({ props }: Layer, key: string): unknown {
  if (props[key] === MIXED) return MIXED;
  let values: unknown[] = 'topLeftRadius' in props ? CORNER_NAMES.map((name) => props[name]) : [];
  if (props.vectorNetwork) {
    const { vertices, segments }: Network = props.vectorNetwork;
    const uses = vertices.map(() => 0);
    for (const { start, end } of segments) for (const vertex of [start, end]) uses[vertex]++;
    const concerned = vertices.filter((_, i) => (uses[i] === 1) === (key === 'strokeCap'));
    values = concerned.map((vertex: Dynamic) => vertex[key] ?? props[key]);
  }
  return new Set(values).size > 1 ? MIXED : (values[0] ?? props[key]);
}

function baseMembers(nodes: Nodes, layer: Layer): Members {
  const { scene } = nodes;
  return {
    parent: { get: () => layer.parent && nodes.wrap(layer.parent) },
    getPluginData: { read: (key: string) => (Object.hasOwn(layer.pluginData, key) ? layer.pluginData[key] : '') },
    getPluginDataKeys: { read: () => Object.keys(layer.pluginData) },
    setPluginData: {
      write: (key: unknown, value: unknown) => {
        if (typeof key !== 'string' || typeof value !== 'string') throw new Error('Expected strings');
        if (new Blob([nodes.manifest.id ?? '', key, value]).size > MAX_PLUGIN_DATA_BYTES)
          throw new Error('An entry cannot exceed 100 kB');
        const entries = Object.entries({ ...layer.pluginData, [key]: value }).filter(([, text]) => text !== '');
        scene.update(layer, { pluginData: Object.fromEntries(entries) });
      },
    },
    getRelaunchData: { read: () => ({ ...layer.relaunchData }) },
    setRelaunchData: {
      write: (data: Record<string, string>) => {
        for (const [command, text] of Object.entries(data)) {
          if (typeof text !== 'string' || text.length > 1000) throw new Error('Expected a short description');
          if (!nodes.manifest.relaunchButtons?.some((button) => button.command === command)) {
            throw new Error(`The command "${command}" is not in the manifest's relaunchButtons`);
          }
        }
        scene.update(layer, { relaunchData: { ...data } });
      },
    },
  };
}

function placedMembers(nodes: Nodes, layer: Layer): Members {
  const { scene } = nodes;
  const place = (matrix: Matrix): void => {
    if (matrix.length !== 2 || !matrix.every((row) => row.length === 3 && row.every(Number.isFinite))) {
      throw new Error('Expected finite numbers');
    }
    if ([0, 1].some((axis) => Math.abs(Math.hypot(matrix[0][axis], matrix[1][axis]) - 1) > 1e-4)) {
      throw new Error('A transform has axes of unit length: it cannot scale');
    }
    if (isInInstance(layer)) throw new Error('This property cannot be overridden in an instance');
    setTransform(scene, layer, matrix);
    arrangeUpward(scene, layer.parent);
  };
  const coordinate = (row: number): Member => ({
    get: () => layer.transform[row][2],
    set: (value) => place(layer.transform.map((old, i) => (i === row ? [old[0], old[1], value] : old)) as Matrix),
  });
  const setMode = (collection: Dynamic, mode?: string): void => {
    if (typeof collection !== 'object')
      throw new Error('Cannot call with a collection id under documentAccess: dynamic-page');
    const modes = Object.entries({ ...layer.props.explicitVariableModes, [collection.id]: mode }).filter(
      ([, each]) => each,
    );
    scene.update(layer, { props: { ...layer.props, explicitVariableModes: Object.fromEntries(modes) } });
  };
  const sizing = (withConstraints: boolean): Member => ({
    write: (width, height) => resize(scene, layer, { width, height }, withConstraints),
  });
  const box = {
    get: () => Object.fromEntries(Object.entries(absoluteBox(layer)).map(([key, value]) => [key, float32(value)])),
  };
  return {
    x: coordinate(0),
    y: coordinate(1),
    width: { get: () => layer.width },
    height: { get: () => layer.height },
    rotation: {
      get: () => (Math.atan2(-layer.transform[1][0], layer.transform[0][0]) * 180) / Math.PI + 0,
      set: (degrees) => place(placement(layer.transform[0][2], layer.transform[1][2], degrees)),
    },
    relativeTransform: { get: () => frozenCopy(layer.transform), set: place },
    absoluteTransform: { get: () => frozenCopy(roundMatrix(absoluteTransform(layer))) },
    absoluteBoundingBox: box,
    resolvedVariableModes: { get: () => resolvedModes(layer) },
    setExplicitVariableModeForCollection: { write: setMode },
    clearExplicitVariableModeForCollection: { write: setMode },
    resize: sizing(true),
    resizeWithoutConstraints: sizing(false),
    rescale: { write: (factor) => rescale(scene, layer, factor) },
    exportAsync: { read: (settings) => exportPng(layer, scene.images, settings) },
    remove: { write: () => remove(scene, layer) },
    clone: { write: () => nodes.addToPage(copy(scene, layer)) },
  };
}

function parentMembers(nodes: Nodes, layer: Layer): Members {
  const wrapAll = (layers: readonly Layer[]): Dynamic[] => {
    if (layer.type === 'PAGE' && !nodes.scene.loadedPages.has(layer)) throw new Error('Call page.loadAsync first');
    nodes.traffic.handles += layers.length;
    return layers.map((each) => nodes.wrap(each));
  };
  const insertChild = (index: number, child: unknown): void => insert(nodes.scene, layer, index, nodes.unwrap(child));
  type Test = (node: Dynamic) => boolean;
  return {
    children: { get: () => Object.freeze(wrapAll(layer.children)) },
    insertChild: { write: insertChild },
    appendChild: { write: (child) => insertChild(layer.children.length, child) },
    findChildren: { read: (test: Test = () => true) => wrapAll(layer.children).filter((node) => test(node)) },
    findAll: { read: (test: Test = () => true) => wrapAll(descendants(layer)).filter((node) => test(node)) },
    findOne: { read: (test: Test) => wrapAll(descendants(layer)).find((node) => test(node)) ?? null },
    findAllWithCriteria: {
      read: ({ types, pluginData }: { types?: string[]; pluginData?: { keys?: string[] } }) => {
        const hasData = (each: Layer): boolean =>
          Object.keys(each.pluginData).some((key) => pluginData?.keys?.includes(key) ?? true);
        const matches = (each: Layer): boolean =>
          (types?.includes(each.type) ?? true) && (!pluginData || hasData(each));
        nodes.traffic.searches.push({ type: layer.type, skipsInvisible: nodes.skipsInvisible });
        return wrapAll(descendants(layer).filter(matches));
      },
    },
  };
}

function vectorMembers({ scene }: Nodes, layer: Layer): Members {
  const draw = (network: Network): void => {
    if (isInInstance(layer)) throw new Error('This property cannot be overridden in an instance');
    setNetwork(scene, layer, frozenCopy(network));
    arrangeUpward(scene, layer.parent);
  };
  const toDrawing = ({ windingRule, data }: PathEntry): Drawing => {
    if (!['NONZERO', 'EVENODD', 'NONE'].includes(windingRule)) throw new Error('Expected a winding rule');
    return { windingRule, contours: readWrittenPath(data) };
  };
  return {
    vectorPaths: {
      get: () => frozenCopy(layer.given.vectorPaths ?? pathsOf(layer.props.vectorNetwork)),
      set: (paths: PathEntry[]) => draw(networkFromDrawings(paths.map(toDrawing))),
    },
    vectorNetwork: {
      get: () => frozenCopy(layer.props.vectorNetwork),
      set: () => {
        throw new Error('Cannot call with documentAccess: dynamic-page. Use node.setVectorNetworkAsync instead.');
      },
    },
    setVectorNetworkAsync: { write: draw },
  };
}

function pageMembers(nodes: Nodes, page: Layer): Members {
  const { scene } = nodes;
  return {
    // Figma promises no order. Reversing it catches code that counts on the order of clicks.
    selection: {
      get: () => Object.freeze(scene.selection.map((layer) => nodes.wrap(layer)).reverse()),
      set: (chosen: unknown[]) => {
        const layers = Array.from(chosen, (node) => nodes.unwrap(node));
        if (layers.some((layer) => pageOf(layer) !== page)) throw new Error('A page can only select its own nodes');
        scene.select(layers);
      },
    },
    focusedSlide: {
      get: () =>
        descendants(page)
          .filter(({ type }) => type === 'SLIDE')
          .map((slide) => nodes.wrap(slide))[0] ?? null,
    },
    remove: { write: () => remove(scene, page) },
    loadAsync: { read: () => void scene.loadedPages.set(page, scene.loadedPages.get(page) ?? []) },
    on: { read: (type, handler) => nodes.eventsOf(page).on(type, handler) },
    once: { read: (type, handler) => nodes.eventsOf(page).once(type, handler) },
    off: { read: (type, handler) => nodes.eventsOf(page).off(type, handler) },
  };
}

export function membersOf(nodes: Nodes, layer: Layer): Members {
  const { type } = layer;
  const isRoot = type === 'PAGE' || type === 'DOCUMENT';
  return {
    ...plainMembers(nodes, layer),
    ...baseMembers(nodes, layer),
    ...(!isRoot && placedMembers(nodes, layer)),
    ...((isRoot || [...FRAME_TYPES, ...GROUP_TYPES, ...DECK_TYPES, 'SECTION'].includes(type)) &&
      parentMembers(nodes, layer)),
    ...(type === 'TEXT' && { getStyledTextSegments: { read: () => frozenCopy(layer.props.segments) } }),
    ...('strokes' in layer.props &&
      type !== 'SECTION' && {
        fillGeometry: { get: () => frozenCopy(fillGeometry(layer)) },
        strokeGeometry: { get: () => frozenCopy(strokeGeometry(layer)) },
      }),
    ...(type === 'VECTOR' && vectorMembers(nodes, layer)),
    ...componentMembers(nodes, layer),
    ...(type === 'PAGE' && pageMembers(nodes, layer)),
  };
}
