// How a result will look once the main thread has styled it, for the preview.
import type { LayerSnapshot, Look } from '../../protocol/messages.js';
import type { Paintwork, SceneItem } from '../common/outcome.js';

/** What Figma's layers get where the source has no paint. */
const [PLAIN_FILL, PLAIN_STROKE] = ['#d9d9d9', '#000000'];

/** The look that stands for a layer: that of the part which is named, or else of its largest painted one. */
export function leadingLook({ looks = [], members }: LayerSnapshot, memberId?: string): Look | undefined {
  const painted = looks.filter(({ fills, strokes }) => fills.length + strokes.length > 0);
  const named = looks[members?.findIndex(({ id }) => id === memberId) ?? -1];
  return named ?? painted.reduce((best, look) => (look.size > best.size ? look : best), painted[0]);
}

export function paintworkOf({ form, layer }: SceneItem, anchor: LayerSnapshot | undefined): Paintwork {
  const { color, opacity, strokeWeight, paint, network, stroked, styleSourceId } = layer!;
  const look = color === undefined ? anchor && leadingLook(anchor, styleSourceId) : undefined;
  const { fills = [], strokes = [] } = look ?? {};
  const wantsStroke = (form === 'line' && !network) || paint === 'stroke';
  const inherited = (wantsStroke ? [strokes, fills] : [fills, strokes]).find(({ length }) => length > 0);
  const plain = [{ color: color ?? (form === 'line' ? PLAIN_STROKE : PLAIN_FILL), opacity: 1 }];
  const paints = (inherited ?? plain).map((each) => ({ ...each, opacity: opacity ?? each.opacity }));
  const weight = strokeWeight ?? (strokes.length > 0 ? look!.strokeWeight : 1);
  if (form === 'line') return { fills: [], strokes: paints, strokeWeight: weight };
  return { fills: paints, strokes: stroked ? strokes : [], strokeWeight: weight };
}
