// Walks a selected layer and gathers what it shows.
import type { PartSnapshot } from '../../protocol/messages.js';
import { compose } from '../../protocol/transform.js';
import { EDGE_CHARACTERS, MAX_LAYERS, MAX_PATH_CHARACTERS } from '../limits.js';
import { derivedFrom } from '../live/links.js';
import { read } from '../memo.js';
import { attempt, clipsContents, isContainer, isMask, isShown, opacityOf } from '../nodes.js';
import { isVisiblePaint, ownPaints } from '../paints.js';
import { Refusal } from '../refusal.js';
import { isTemporary } from '../temporary.js';
import { type DrawnNode, isFilled, readPart, readStroke } from './part.js';
import { repeatsOf } from './repeats.js';

const SHAPES = ['VECTOR', 'RECTANGLE', 'ELLIPSE', 'POLYGON', 'STAR', 'LINE', 'TEXT', 'TEXT_PATH', 'BOOLEAN_OPERATION'];

/** What one selection has cost so far. */
export interface Budget {
  layers: number;
  characters: number;
}

interface Contents {
  parts: PartSnapshot[];
  clips: PartSnapshot[][];
  owners: Map<PartSnapshot, { node: SceneNode; opacity: number; isRepeat?: boolean }>;
  unopened?: string;
  /** Sentences on what was left out. */
  omissions: string[];
}

function spend(budget: Budget, layers: number, part?: PartSnapshot): void {
  budget.layers += layers;
  budget.characters += EDGE_CHARACTERS * (part?.network?.edges.length ?? 0);
  for (const path of [...(part?.paths ?? []), ...(part?.stroke?.paths ?? [])]) budget.characters += path.data.length;
  if (budget.layers > MAX_LAYERS)
    throw new Refusal(`The selection holds more than ${MAX_LAYERS / 1000},000 layers. Select less at a time.`);
  if (budget.characters > MAX_PATH_CHARACTERS)
    throw new Refusal(
      `The selection holds more than ${MAX_PATH_CHARACTERS / 1e6} MB of outlines. Select less at a time.`,
    );
}

/** A mask that hides by transparency or brightness, where an outline cannot say the same. */
function isSoftMask(node: SceneNode): boolean {
  const type = 'maskType' in node ? node.maskType : 'ALPHA';
  if (type === 'VECTOR') return false;
  return type === 'LUMINANCE' || ownPaints(node, 'fill').some((p) => isVisiblePaint(p) && p.type !== 'SOLID');
}

/** Throws a Refusal once the budget is spent. */
export function readContents(root: SceneNode, budget: Budget): Contents {
  const contents: Contents = { parts: [], clips: [], owners: new Map(), omissions: [] };
  const ownResults = derivedFrom(root);
  const omit = (sentence: string): void => void contents.omissions.push(sentence);
  const addClip = (parts: PartSnapshot[]): number => contents.clips.push(parts) - 1;

  const readOwn = (node: SceneNode, clips: number[], opacity: number): PartSnapshot[] => {
    const part = attempt(() => readPart(node as DrawnNode, clips));
    if (!part) {
      omit(`Figma gave no outline for “${node.name}”. Try a flattened copy of it.`);
      return [];
    }
    if (ownPaints(node, 'stroke').length > 0) {
      const stroke = attempt(() => readStroke(node as DrawnNode));
      if (stroke) part.stroke = stroke;
      else omit(`Figma gave no outline for the stroke of “${node.name}”, so it is left out.`);
    }
    spend(budget, 0, part);
    contents.owners.set(part, { node, opacity });
    return part.paths.length > 0 || part.network?.edges.length || part.stroke?.paths.length ? [part] : [];
  };

  const visitChildren = (
    children: readonly SceneNode[],
    clips: number[],
    into: PartSnapshot[],
    opacity: number,
  ): void => {
    let current = clips;
    for (const child of children) {
      spend(budget, 1);
      if (ownResults.has(child.id) || isTemporary(child)) continue;
      if (isMask(child)) {
        // A mask is not drawn. It cuts the layers above it.
        const mask: PartSnapshot[] = [];
        visit(child, [], mask, true, 1);
        const soft = isSoftMask(child) || mask.some((part) => part.clips.length > 0);
        if (soft) omit(`The mask “${child.name}” counts by its outline alone.`);
        current = [...clips, addClip(mask)];
      } else if (isShown(child)) {
        if (current !== clips && clipsContents(child)) current = clips;
        visit(child, current, into, false, opacity * opacityOf(child));
      }
    }
  };

  /** Adds the copies of the parts and clips that a transform group's contents have just added. */
  const repeat = (group: TransformGroupNode, into: PartSnapshot[], firstPart: number, firstClip: number): void => {
    const moves = repeatsOf(group);
    if (!moves) omit(`“${group.name}” repeats its contents in a way that Equidist cannot read, so they count once.`);
    const [parts, clips] = [into.slice(firstPart), contents.clips.slice(firstClip)];
    for (const move of moves ?? []) {
      const shift = contents.clips.length - firstClip;
      const moved = (part: PartSnapshot): PartSnapshot => {
        const copy = {
          ...part,
          transform: compose(move, part.transform),
          clips: part.clips.map((clip) => (clip < firstClip ? clip : clip + shift)),
        };
        const owner = contents.owners.get(part);
        if (owner) contents.owners.set(copy, { ...owner, isRepeat: true });
        spend(budget, 1, copy);
        return copy;
      };
      for (const clip of clips) addClip(clip.map(moved));
      for (const part of parts) into.push(moved(part));
    }
  };

  const visit = (
    node: SceneNode,
    clips: number[],
    into: PartSnapshot[],
    evenUnpainted: boolean,
    opacity: number,
  ): void => {
    const filled = isFilled(node);
    const painted = filled || ownPaints(node, 'stroke').length > 0;
    if (SHAPES.includes(node.type)) {
      if (painted || evenUnpainted) into.push(...readOwn(node, clips, opacity));
    } else if (node.type === 'TRANSFORM_GROUP') {
      const [firstPart, firstClip] = [into.length, contents.clips.length];
      visitChildren(read(node, 'children'), clips, into, opacity);
      repeat(node, into, firstPart, firstClip);
    } else if (node.type === 'SLIDE') {
      omit(`“${node.name}” is a whole slide. Select the layers on it.`);
    } else if (isContainer(node)) {
      const clipping = clipsContents(node);
      const box = node.type !== 'GROUP' && (painted || clipping) ? readOwn(node, clips, opacity) : [];
      if (painted) into.push(...box);
      // Nothing in a filled frame that clips can add to its box.
      if (filled && clipping && box.length > 0) {
        if (read(node, 'children').length > 0) contents.unopened ??= node.name;
        return;
      }
      const edge = clipping ? box.map(({ transform, paths }) => ({ transform, paths, filled: true, clips: [] })) : [];
      visitChildren(read(node, 'children'), edge.length > 0 ? [...clips, addClip(edge)] : clips, into, opacity);
    } else if (node.type !== 'SLICE' || node === root) {
      const kind = node.type.toLowerCase().replace(/_/g, ' ');
      omit(`“${node.name}” is a kind of layer (${kind}) that has no outline to read. Use shapes, vectors or text.`);
    }
  };

  // What the user picked counts even if it is hidden or unpainted.
  spend(budget, 1);
  visit(root, [], contents.parts, true, opacityOf(root) || 1);
  return contents;
}
