// Writes and clears what a result remembers.
import { stamp } from '../../protocol/fingerprint.js';
import type { LayerRequest, Recipe } from '../../protocol/messages.js';
import { compose, translation } from '../../protocol/transform.js';
import { read } from '../memo.js';
import type { Journal } from '../write/journal.js';
import type { Plan } from '../write/plan.js';
import { carry } from './across.js';
import { routeTo } from './links.js';
import {
  ENTRY_CHARACTERS,
  type Hidden,
  type LiveRecord,
  PIECE_KEY,
  type Piece,
  type ResultNode,
  VERSION,
  piecesOf,
  readPiece,
  recordKey,
} from './record.js';
import { sizeOf, sumsOf } from './scaled.js';
import { leadOf, placeOf, poseIn, shapeStamp } from './stamp.js';

/** The relaunch buttons of the manifest. */
export const UPDATE_COMMAND = 'update-result';
export const EDIT_COMMAND = 'edit-result';

export interface Written {
  node: ResultNode;
  plan: Plan;
  /** For each of the plan's requests. `style` is the stamp of the style that we last gave it. */
  pieces: { vector: VectorNode; style: string }[];
  /** From the space that a result with no source is drawn in, to the page. */
  space?: Transform;
}

export const lookOf = ({ form, color, opacity, strokeWeight, styleSourceId, network, stroked }: LayerRequest): string =>
  stamp([form, color, opacity, strokeWeight, ...[styleSourceId, network, stroked && 'stroked'].filter(Boolean)]);

function store(node: SceneNode, key: string, text: string, journal: Journal): void {
  if (!journal.isNew(node)) {
    const before = node.getPluginData(key);
    journal.note(() => node.setPluginData(key, before));
  }
  node.setPluginData(key, text);
}

export function setRecord(node: ResultNode, text: string, journal: Journal): void {
  const isNew = journal.isNew(node);
  const buttons = isNew ? {} : node.getRelaunchData();
  if (!isNew) journal.note(() => node.setRelaunchData(buttons));
  const parts = text.match(new RegExp(`[^]{1,${ENTRY_CHARACTERS}}[\\udc00-\\udfff]?`, 'g')) ?? [];
  for (let i = 0; i < parts.length || (!isNew && node.getPluginData(recordKey(i)) !== ''); i++)
    store(node, recordKey(i), parts[i] ?? '', journal);
  node.setRelaunchData(text ? { [UPDATE_COMMAND]: '', [EDIT_COMMAND]: '' } : {});
}

/** Call once the result is finished. */
export function remember(
  { node, plan, pieces, space = translation(0, 0) }: Written,
  recipe: Recipe,
  sources: ReadonlyMap<string, SceneNode>,
  hidden: ReadonlyMap<string, Hidden | undefined>,
  journal: Journal,
): void {
  // A group finds its vectors by this mark, so it comes before any pose is taken.
  pieces.forEach(({ vector, style }, i) => {
    const request = plan.requests[i];
    const piece: Piece = {
      version: VERSION,
      name: request.name,
      shape: shapeStamp(vector),
      pose: poseIn(pieces[0].vector, read(vector, 'absoluteTransform')),
      form: request.form,
      look: lookOf(request),
      style,
      size: sizeOf(vector),
      sums: sumsOf(vector),
    };
    store(vector, PIECE_KEY, JSON.stringify(piece), journal);
  });
  const record: LiveRecord = {
    version: VERSION,
    tool: recipe.tool,
    settings: recipe.settings,
    self: node.id,
    sources: plan.sourceIds.map((id) => {
      const source = sources.get(id) as SceneNode;
      const { stamp, space, pictures, bundled } = recipe.bases[id] ?? { stamp: '', space: source.absoluteTransform };
      return {
        id,
        stamp,
        pose: poseIn(node, compose(carry(node, source, plan.across), space)),
        ...routeTo(node, source),
        type: source.type,
        name: read(source, 'name'),
        pictures,
        hidden: !plan.standsIn || plan.standsIn.ids.includes(id) ? hidden.get(id) : undefined,
        bundled,
        size: sizeOf(leadOf(source)),
        across: plan.across,
      };
    }),
    slot: plan.slot,
    slots: plan.slots,
    name: plan.name,
    placement: plan.requests[0].placement,
    standsIn: plan.standsIn && {
      anchor: plan.sourceIds.indexOf(plan.requests[0].anchorId as string),
      ownName: plan.standsIn.ownName,
    },
    count: pieces.length,
    place: placeOf(node),
    space: poseIn(node, space),
  };
  setRecord(node, JSON.stringify(record), journal);
}

export function forgetRecord(node: ResultNode, journal: Journal): void {
  setRecord(node, '', journal);
}

/** Makes a result an ordinary layer. */
export function detach(node: ResultNode, journal: Journal): void {
  for (const vector of piecesOf(node)) store(vector, PIECE_KEY, '', journal);
  forgetRecord(node, journal);
}

/** Gives a result another name of ours, unless the user has named it. */
export function rename(node: ResultNode, from: string, to: string, journal: Journal): void {
  if (node.name === from) journal.set(node, 'name', to);
  const piece = node.type === 'VECTOR' && readPiece(node);
  if (piece) store(node, PIECE_KEY, JSON.stringify({ ...piece, name: to }), journal);
}
