// Gives one result new geometry, and keeps what the user gave it.
import type { LayerRequest } from '../../protocol/messages.js';
import { compose } from '../../protocol/transform.js';
import { destinationOf, claimIndex, placeFor } from '../destination.js';
import { carry } from '../live/across.js';
import type { Result } from '../live/inspect.js';
import { type ResultNode, piecesOf, readPiece } from '../live/record.js';
import { type Written, forgetRecord, lookOf } from '../live/remember.js';
import { leadOf, styleStamp } from '../live/stamp.js';
import { type Parent, indexOf, uniform } from '../nodes.js';
import { imagePaint, replaceImage } from './image.js';
import type { Journal } from './journal.js';
import { penOf, setPen } from './pen.js';
import type { Plan } from './plan.js';
import { draw, insert, outOfFlow } from './position.js';
import { handBack, moveTo, outerOf, placeOver, standAside, takeOver } from './stand-in.js';
import { type Styling, copyStyle } from './style.js';

/** A result that now shrinks would be hidden behind its source. It changes sides, unless the user put it elsewhere. */
function changeSides({ node, record }: Result, anchor: SceneNode, { placement }: LayerRequest, journal: Journal): void {
  if (record.placement === placement) return;
  const place = placeFor(anchor, placement);
  if (place.parent.id !== node.parent?.id || Math.abs(indexOf(node) - indexOf(place.neighbour)) !== 1) return;
  journal.keepPlace(node);
  place.parent.insertChild(claimIndex(place, placement), node);
}

/** A vector that is to have company stays, as the first in a group that takes over as the result. */
function wrap(vector: VectorNode, name: string, journal: Journal): GroupNode {
  const parent = vector.parent as Parent;
  const { selection } = figma.currentPage;
  journal.note(() => (figma.currentPage.selection = selection));
  journal.keepPlace(vector);
  forgetRecord(vector, journal);
  const group = outOfFlow(parent, () => figma.group([vector], parent, indexOf(vector)));
  group.name = name;
  figma.currentPage.selection = selection.map((node) => (node.id === vector.id ? group : node));
  return group;
}

/** A further vector for a group. It takes after the one beneath if the user has styled that. */
function addPiece(
  group: GroupNode,
  beneath: VectorNode | undefined,
  request: LayerRequest,
  journal: Journal,
): VectorNode {
  const piece = beneath && readPiece(beneath);
  const styled = beneath && piece?.form === request.form && piece.style !== styleStamp(beneath);
  const vector = journal.made(styled ? beneath.clone() : figma.createVector());
  vector.name = request.name;
  if (beneath) vector.constraints = beneath.constraints;
  insert(vector, group, beneath ? indexOf(beneath) + 1 : group.children.length);
  return vector;
}

/** Whether the group's top vector already has the job that the last request asks for. */
function keepsTop(vectors: readonly VectorNode[], requests: readonly LayerRequest[]): boolean {
  if (vectors.length < 2 || requests.length < 2) return false;
  const { name, topmost } = requests[requests.length - 1];
  return topmost === true && readPiece(vectors[vectors.length - 1])?.name === name;
}

/** Returns the stamp of the style that we last gave it. */
async function redraw(
  vector: VectorNode,
  request: LayerRequest,
  anchor: SceneNode | undefined,
  destination: Transform,
  { restyle, ...styling }: Styling & { restyle: boolean },
): Promise<string> {
  const { journal } = styling;
  const piece = readPiece(vector);
  const untouched = piece?.style === styleStamp(vector);
  if (piece?.name === vector.name) journal.set(vector, 'name', request.name);
  // Figma keeps these on the points, which are replaced.
  const pointStyle = uniform(vector, ['strokeCap', 'strokeJoin', 'cornerRadius']);
  const pen = penOf(vector);
  journal.keepDrawing(vector);
  await draw(vector, request, destination);
  Object.assign(vector, pointStyle);
  await setPen(vector, pen);
  const keepsStyle = !restyle && piece?.form === request.form && (!untouched || piece.look === lookOf(request));
  if (keepsStyle && !request.image) return piece.style;
  journal.keepStyle(vector);
  if (keepsStyle && request.image) await replaceImage(vector, imagePaint(request.image, request));
  else await copyStyle(vector, anchor, request, styling);
  return keepsStyle && !untouched ? piece.style : styleStamp(vector);
}

export async function rewrite(
  result: Result,
  plan: Plan,
  anchor: SceneNode | undefined,
  restyle: boolean,
  journal: Journal,
): Promise<Written> {
  const { requests } = plan;
  const space = anchor ? undefined : compose(leadOf(result.node).absoluteTransform, result.record.space);
  const destination =
    space ?? compose(carry(result.node, anchor as SceneNode, plan.across), destinationOf(anchor as SceneNode));
  const [stood, regroups] = [result.record.standsIn, result.node.type === 'VECTOR' && requests.length > 1];
  if (stood && !plan.standsIn) standAside(result.node, result.record, result.sources[stood.anchor], journal);
  if (anchor && !plan.standsIn) changeSides(result, anchor, requests[0], journal);
  else if (anchor && !stood) moveTo(result.node, placeOver(anchor), 'above', journal);
  else if (anchor && regroups) handBack(result.node, anchor, journal);

  let node: ResultNode = result.node;
  if (node.type === 'GROUP' && node.name === result.record.name) journal.set(node, 'name', plan.name);
  if (node.type === 'VECTOR' && requests.length > 1)
    node = wrap(node, node.name === result.record.name ? plan.name : node.name, journal);
  const vectors = piecesOf(node).slice();
  const top = keepsTop(vectors, requests) ? vectors.splice(-1) : [];
  const count = requests.length - top.length;
  for (const vector of vectors.splice(count)) journal.discard(vector);
  while (vectors.length < count)
    vectors.push(addPiece(node as GroupNode, vectors[vectors.length - 1], requests[vectors.length], journal));
  vectors.push(...top);

  const pieces: Written['pieces'] = [];
  const styling = { restyle, journal, within: anchor && outerOf({ ...plan, grouped: node.type === 'GROUP' }, anchor) };
  for (const [i, vector] of vectors.entries())
    pieces.push({ vector, style: await redraw(vector, requests[i], anchor, destination, styling) });
  const written = { node, plan: node.type === 'VECTOR' ? { ...plan, name: requests[0].name } : plan, pieces, space };
  if (anchor && plan.standsIn && (!stood || regroups)) await takeOver(written, anchor, journal);
  return written;
}
