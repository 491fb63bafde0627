import { type BisectorResult, bisector, siteShape, territories } from '../../core/bisect/bisector.js';
import { bisectorBoxes } from '../../core/bisect/certificate.js';
import { readPath } from '../../core/curve/read-path.js';
import type { Shape } from '../../core/curve/shape.js';
import type { Bounds } from '../../core/numeric/plane.js';
import { edges } from '../common/edges.js';
import { type Outcome, type SceneItem, blaming, nameLayers } from '../common/outcome.js';
import { proofItem, proofSize } from '../common/proof.js';
import { type Subject, layerFor } from '../common/subject.js';
import type { Work } from '../common/tool.js';
import { warning } from '../common/warning.js';
import type { BisectorSettings } from './settings.js';
import { placePoint, resultBounds } from './sites.js';

/** Hues that follow one another are far apart. They repeat after the last. */
const TINTS = ['#0d99ff', '#ffa629', '#14ae5c', '#ff24bd', '#9747ff', '#f24822', '#00b5ce', '#b3c213'];
/** Pale enough for the artwork to stand out from its territory. */
const TINT_OPACITY = 0.25;

function territoryItem(result: BisectorResult, index: number, subject: Subject): SceneItem {
  const tint = TINTS[index % TINTS.length];
  const { name: group, ...place } = layerFor(subject, 'territories', 'behind', 'fill');
  const layer = {
    ...place,
    group,
    name: `${subject.layers[index].name} territory`,
    color: tint,
    opacity: TINT_OPACITY,
  };
  return { ...result, role: 'result', form: 'area', tint, layer, ramp: index / (subject.layers.length - 1) };
}

/** Each site against all the others. The last one's borders are among those of the rest. */
async function proofBoxes(
  sites: readonly Shape[],
  results: readonly SceneItem[],
  bounds: Bounds,
  steps: Work['steps'],
): Promise<number[]> {
  const size = proofSize(
    results.map(({ pathData }) => readPath(pathData)),
    0,
  );
  const proofs = await steps([...sites.keys()].slice(0, -1), (index, onProgress) => {
    const others = { contours: sites.flatMap(({ contours }, i) => (i === index ? [] : contours)) };
    return bisectorBoxes(sites[index], others, { bounds, size, onProgress }).boxes;
  });
  const distinct = new Map<string, number[]>();
  for (const boxes of proofs)
    for (let i = 0; i < boxes.length; i += 4) {
      const box = [...boxes.slice(i, i + 4)];
      distinct.set(box.join(), box);
    }
  return [...distinct.values()].flat();
}

export async function computeBisector(settings: BisectorSettings, { sources, steps }: Work): Promise<Outcome> {
  const { includeStrokes, margin, showProof, writeProof } = settings;
  const { layers, notice } = sources.usable({ includeStrokes });
  const point = placePoint(settings, sources)?.at;
  // The point never stands in for a layer that shows nothing: a live result would become another curve.
  if (layers.length < (point ? 1 : 2)) return { items: [], notice };

  const tolerance = settings.tolerance ?? undefined;
  const subject = { layers, figure: sources.figure(layers, { includeStrokes }) };
  const bounds = resultBounds(subject.figure, point, margin);
  const sites = await steps(layers, (layer) => {
    const figure = sources.figure([layer], { includeStrokes });
    return blaming([layer], () => siteShape(edges(figure, tolerance)));
  });
  if (point) sites.push(siteShape(point));
  const isPair = sites.length === 2;
  const [results] = await steps([sites], (all, onProgress) => {
    const options = { bounds, tolerance, onProgress };
    return blaming(layers, () => (isPair ? [bisector(all[0], all[1], options)] : territories(all, options)));
  });

  const items = results.flatMap((result, i): SceneItem[] => {
    if (!result.pathData) return [];
    if (!isPair) return [territoryItem(result, i, subject)];
    return [{ ...result, role: 'result', form: 'line', layer: layerFor(subject, 'bisector', 'above', 'stroke') }];
  });
  const landless = layers.filter((_, i) => !isPair && !results[i].pathData);
  const missing = isPair
    ? items.length === 0 && 'Nothing within the margin is equally far from both. Try a wider margin.'
    : landless.length > 0 && `No area is nearest to ${nameLayers(landless)}.`;

  const boxes = showProof && items.length > 0 ? await proofBoxes(sites, items, bounds, steps) : [];
  if (boxes.length > 0)
    items.push(proofItem(boxes, writeProof ? layerFor(subject, 'proof', 'above', 'stroke') : undefined));
  return { items, notice: warning(missing, notice?.text) };
}
