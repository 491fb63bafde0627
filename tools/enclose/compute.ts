import { frameOf } from '../../core/curve/frame.js';
import { polygonArea } from '../../core/curve/polyline.js';
import { type Contour, controlBounds, nodeCount } from '../../core/curve/shape.js';
import { decimalsFor, writePath } from '../../core/curve/write-path.js';
import { contoursOf, widthsFor } from '../../core/enclose/width.js';
import { type Point, extent } from '../../core/numeric/plane.js';
import { median } from '../common/numbers.js';
import { type Outcome, type SceneItem, blaming, nameLayers } from '../common/outcome.js';
import { type Layer, type Subject, layerFor } from '../common/subject.js';
import type { Work } from '../common/tool.js';
import { warning } from '../common/warning.js';
import { enclose, finestWidth } from './enclosures.js';
import { KINDS } from './kinds.js';
import { TOLERANCE_IN_MARGINS, marginFor } from './margin.js';
import { type EncloseSettings, kindOf, measureOf } from './settings.js';

/** Over all layers. */
export interface Measures {
  /** The greatest, in px. */
  width: number;
  area: number;
  points: number;
  /** The greatest width that is chosen when the user gives none. */
  automatic: number;
}

/** The automatic width, as a share of a layer's median contour, so that it can be seen and yet suits lettering. */
const AUTOMATIC_OF_CONTOUR = 1 / 50;
/** Specks must not make it so fine that the rest is slow. */
const LEAST_AUTOMATIC_OF_SIZE = 1 / 2000;
/** What is drawn over its source is blue like the preview, with lines this share of the source's size wide. */
const OVERLAY_COLOR = '#0d99ff';
const LINE_OF_SIZE = 1 / 400;
const BAND_OPACITY = 0.5;

const sizeOf = ({ figure }: Subject): number => frameOf(figure).size || 1;

function automaticWidth(subject: Subject, origin: Point): number {
  const sizes = contoursOf(subject.figure).map((contour) => extent(controlBounds([{ contours: [contour] }])));
  const size = sizeOf(subject);
  // Twice the finest, so that rounding to one digit stays above it.
  const storable = 2 * finestWidth(marginFor(subject, origin, size));
  return Number(
    Math.max(AUTOMATIC_OF_CONTOUR * median(sizes), LEAST_AUTOMATIC_OF_SIZE * size, storable).toPrecision(1),
  );
}

/** A polygon can stand in for its source, and takes its paint. The others are there to be seen against it. */
function layerOf(subject: Subject, settings: EncloseSettings, form: SceneItem['form']): Layer {
  const kind = kindOf(settings);
  const layer = layerFor(
    subject,
    KINDS[kind].name,
    kind === 'outside' ? 'behind' : 'above',
    form === 'area' ? 'fill' : 'stroke',
  );
  if (settings.family === 'polygon') return layer;
  const look =
    form === 'area' ? { opacity: BAND_OPACITY } : { opacity: 1, strokeWeight: LINE_OF_SIZE * sizeOf(subject) };
  return { ...layer, color: OVERLAY_COLOR, ...look };
}

function innerNotes(subjects: readonly Subject[], empty: readonly Subject[], includeStrokes: boolean): string[] {
  const open = subjects.filter(({ figure }) => figure.curves.length > 0).flatMap(({ layers }) => layers);
  const thin = empty.filter(({ figure }) => figure.fills.length > 0).flatMap(({ layers }) => layers);
  const remedy = includeStrokes ? 'Give them a stroke.' : 'Turn on “Include visible strokes” under More options.';
  return [
    open.length > 0 ? `Open paths in ${nameLayers(open)} have no inside. ${remedy}` : '',
    thin.length > 0 ? `Nothing is left inside ${nameLayers(thin)}. Use a smaller width or more nodes.` : '',
  ];
}

export async function computeEnclose(settings: EncloseSettings, { sources, steps }: Work): Promise<Outcome<Measures>> {
  const { includeStrokes } = settings;
  const usable = sources.usable({ includeStrokes });
  const subjects = usable.layers.map((layer): Subject => ({
    layers: [layer],
    figure: sources.figure([layer], { includeStrokes }),
  }));
  const results = await steps(subjects, (subject, onProgress) => {
    const { figure, layers } = subject;
    const automatic = automaticWidth(subject, sources.origin);
    const width = settings.width ?? automatic;
    const reach = measureOf(settings) === 'width' ? Math.min(width, widthsFor(figure).coarsest) : sizeOf(subject);
    const margin = marginFor(subject, sources.origin, reach);
    return { automatic, margin, ...blaming(layers, () => enclose({ figure, settings, width, margin, onProgress })) };
  });

  const items: SceneItem[] = [];
  const data: Measures = { width: 0, area: 0, points: 0, automatic: 0 };
  results.forEach(({ areas, lines, width, margin, automatic }, i) => {
    const add = (contours: readonly Contour[], form: SceneItem['form']): void => {
      if (contours.length === 0) return;
      const tolerance = TOLERANCE_IN_MARGINS * margin;
      const nodes = nodeCount({ contours });
      const pathData = writePath({ contours }, decimalsFor(tolerance));
      const layer = layerOf(subjects[i], settings, form);
      items.push({ role: 'result', form, pathData, nodes, tolerance, layer });
      data.points += nodes;
      data.width = Math.max(data.width, width);
    };
    // Filled, overlapping pieces would merge into one.
    add(areas, settings.family === 'pieces' ? 'line' : 'area');
    add(lines, 'line');
    data.area += polygonArea({ contours: areas });
    data.automatic = Math.max(data.automatic, automatic);
  });
  const empty = subjects.filter((_, i) => results[i].areas.length + results[i].lines.length === 0);
  const notes =
    kindOf(settings) === 'inside'
      ? innerNotes(subjects, empty, includeStrokes)
      : [empty.length > 0 && `There is nothing to enclose in ${nameLayers(empty.flatMap(({ layers }) => layers))}.`];
  return { items, data, notice: warning(...notes, usable.notice?.text) };
}
