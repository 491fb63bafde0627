// Makes the layers of one Apply: all of them, or none.
import type { LayerRequest, Recipe } from '../../protocol/messages.js';
import { compose, translation } from '../../protocol/transform.js';
import { type Place, claimIndex, constraintsFor, destinationOf, placeFor } from '../destination.js';
import { type Written, remember } from '../live/remember.js';
import { styleStamp } from '../live/stamp.js';
import { ancestorsOf, attempt } from '../nodes.js';
import { siblingsIn } from '../siblings.js';
import { hideAll, hidingFor } from './hide.js';
import { Journal } from './journal.js';
import type { Pace } from './pace.js';
import { type Plan, anchorOf, findSources, planResults } from './plan.js';
import { draw, insert } from './position.js';
import { asStandIns, outerOf, placeOver, takeOver } from './stand-in.js';
import { copyStyle } from './style.js';

export interface Creation {
  sources: ReadonlyMap<string, SceneNode>;
  journal: Journal;
  pace: Pace;
  /** Called for each result as soon as it exists, and once it is finished. */
  onStart?(node: SceneNode): void;
  onFinish?(result: Written): void;
}

/** Returns the place. A slot that will not take the layer leaves it beside the slot's instance. */
function putBeside(node: VectorNode | GroupNode, anchor: SceneNode, placement: LayerRequest['placement']): Place {
  const put = (slotsAreOpen: boolean): Place => {
    const place = placeFor(anchor, placement, slotsAreOpen);
    insert(node, place.parent, claimIndex(place, placement));
    return place;
  };
  const isInSlot = ancestorsOf(anchor).some(({ type }) => type === 'SLOT');
  return (isInSlot && attempt(() => put(true))) || put(!isInSlot);
}

/** In Figma Slides, a layer that lay on the page would be on no slide. */
const slideInView = (): SlideNode | undefined =>
  (figma.editorType === 'slides' && figma.currentPage.focusedSlide) || undefined;

async function create(plan: Plan, { sources, journal, pace: { memo }, onStart }: Creation): Promise<Written> {
  const anchor = memo.use(() => anchorOf(plan, sources));
  const [{ placement }] = plan.requests;
  const replaced = plan.standsIn && anchor;
  // Before anything is added, so that the siblings are read as the user left them.
  if (anchor) memo.use(() => siblingsIn((replaced ? placeOver(anchor) : placeFor(anchor, placement)).parent));
  const vectors = plan.requests.map(() => journal.made(figma.createVector()));
  const node = plan.grouped ? journal.made(figma.group(vectors, figma.currentPage)) : vectors[0];
  if (plan.grouped) node.name = plan.name;
  onStart?.(node);
  const slide = anchor ? undefined : slideInView();
  if (slide) insert(node, slide, slide.children.length);
  if (replaced) memo.use(() => insert(node, placeOver(replaced).parent, claimIndex(placeOver(replaced), 'above')));
  const constraints = anchor && !replaced && memo.use(() => constraintsFor(putBeside(node, anchor, placement)));
  if (constraints) for (const vector of vectors) vector.constraints = constraints;
  const destination = anchor ? memo.use(() => destinationOf(anchor)) : (slide?.absoluteTransform ?? translation(0, 0));
  for (const [i, vector] of vectors.entries()) {
    vector.name = plan.requests[i].name;
    await draw(vector, plan.requests[i], destination);
    await copyStyle(vector, anchor, plan.requests[i], { journal, memo, within: anchor && outerOf(plan, anchor) });
  }
  const written = { node, plan, pieces: vectors.map((vector) => ({ vector, style: styleStamp(vector) })) };
  if (replaced) await takeOver(written, replaced, journal);
  return written;
}

/** Moves results that have no anchor, together, to the middle of the viewport or of the slide. */
function centre(results: Written[]): void {
  if (results.length === 0) return;
  const slide = slideInView();
  const middle = slide ? { x: slide.width / 2, y: slide.height / 2 } : figma.viewport.center;
  const nodes = results.map(({ node }) => node);
  const shift = (axis: 'x' | 'y', side: 'width' | 'height'): number => {
    const low = Math.min(...nodes.map((node) => node[axis]));
    const high = Math.max(...nodes.map((node) => node[axis] + node[side]));
    return Math.round(middle[axis] - (low + high) / 2);
  };
  const [x, y] = [shift('x', 'width'), shift('y', 'height')];
  for (const result of results) {
    for (const { vector } of result.pieces) vector.relativeTransform = translation(vector.x + x, vector.y + y);
    result.space = compose(slide?.absoluteTransform ?? translation(0, 0), translation(x, y));
  }
}

export async function createResults(plans: readonly Plan[], creation: Creation): Promise<Written[]> {
  const { pace, journal, onFinish } = creation;
  const finish = (result: Written): void => pace.memo.use(() => onFinish?.(result));
  const isFree = ({ plan }: Written): boolean => plan.requests[0].anchorId === undefined;
  const results: Written[] = [];
  for (const plan of plans) {
    await pace.before(plan.requests, journal);
    const result = await create(plan, creation);
    results.push(result);
    if (!isFree(result)) finish(result);
  }
  centre(results.filter(isFree));
  results.filter(isFree).forEach(finish);
  return results;
}

/** Returns the new results, which are left selected. */
export async function applyLayers(layers: unknown, recipe: Recipe | undefined, pace: Pace): Promise<SceneNode[]> {
  const asked = planResults(layers);
  for (const { requests } of asked) pace.expect(requests);
  const sources = await findSources(asked, pace.memo);
  const plans = recipe?.hides ? pace.memo.use(() => asStandIns(asked, sources)) : asked;
  const hidden = pace.memo.use(() => hidingFor(plans, sources, recipe));
  return Journal.run(async (journal) => {
    const onFinish = (result: Written): void => recipe && remember(result, recipe, sources, hidden, journal);
    const nodes = (await createResults(plans, { sources, journal, pace, onFinish })).map(({ node }) => node);
    hideAll(sources, hidden, journal);
    figma.currentPage.selection = nodes;
    return nodes;
  });
}
