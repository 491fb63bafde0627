// What follows from an edit: groups and booleans fit their children, and auto layout places them.
import { apply, boxAround, corners, float32, invert, minus, multiply, plus } from '../geometry/matrix.js';
import { roundMatrix, translation, type Box, type Matrix, type Point } from '../geometry/matrix.js';
import { tightBounds } from '../geometry/path.js';
import { fillDrawings } from './layer-geometry.js';
import { boxUnder, hasAutoLayout, isGroupLike, type Layer } from './layer.js';
import type { Scene } from './scene.js';

/** A group's children are placed in its container, so they have to move with it. */
export function setTransform(scene: Scene, layer: Layer, transform: Matrix): void {
  if (isGroupLike(layer)) {
    const change = multiply(transform, invert(layer.transform));
    for (const child of layer.children) setTransform(scene, child, multiply(change, child.transform));
  }
  scene.update(layer, { transform: roundMatrix(transform) });
}

/** Makes `box`, given in the layer's own space, the layer's bounds. */
export function rebase(scene: Scene, layer: Layer, box: Box): void {
  const transform = roundMatrix(multiply(layer.transform, translation(box.x, box.y)));
  scene.update(layer, { transform, width: float32(box.width), height: float32(box.height) });
}

function fitChildren(scene: Scene, group: Layer): void {
  if (group.type === 'BOOLEAN_OPERATION') {
    scene.update(group, { given: {} });
    return rebase(scene, group, tightBounds(fillDrawings(group).flatMap(({ contours }) => contours)));
  }
  const toGroup = invert(group.transform);
  const points = group.children.flatMap((child) =>
    corners(child).map((p) => apply(toGroup, apply(child.transform, p))),
  );
  rebase(scene, group, boxAround(points));
}

/** How far each child in the flow is from its place, and the size that would hug them. */
export function planFlow({ children, props }: Layer): { moves: Map<Layer, Point>; width: number; height: number } {
  const moves = new Map<Layer, Point>();
  const next = { x: props.paddingLeft, y: props.paddingTop };
  const far = { ...next };
  for (const child of children) {
    if (!child.props.visible || child.props.layoutPositioning === 'ABSOLUTE') continue;
    const box = boxUnder(child, child.transform);
    moves.set(child, minus(plus(next, child.layoutShift), box));
    [far.x, far.y] = [Math.max(far.x, next.x + box.width), Math.max(far.y, next.y + box.height)];
    if (props.layoutMode === 'HORIZONTAL') next.x += box.width + props.itemSpacing;
    else next.y += box.height + props.itemSpacing;
  }
  return { moves, width: far.x + props.paddingRight, height: far.y + props.paddingBottom };
}

function flow(scene: Scene, frame: Layer): void {
  const plan = planFlow(frame);
  for (const [child, { x, y }] of plan.moves) {
    if (x !== 0 || y !== 0) setTransform(scene, child, multiply(translation(x, y), child.transform));
  }
  const [along, across] = frame.props.layoutMode === 'HORIZONTAL' ? ['width', 'height'] : ['height', 'width'];
  const hug = (side: string): void => scene.update(frame, { [side]: float32(plan[side as 'width']), given: {} });
  if (frame.props.primaryAxisSizingMode === 'AUTO') hug(along);
  if (frame.props.counterAxisSizingMode === 'AUTO') hug(across);
}

/** A grid gains the rows that its children need, and loses them only if rows are automatic. Cells are not modelled. */
function fitRows(scene: Scene, grid: Layer): void {
  const { children, props } = grid;
  const cells = children.filter((child) => child.props.layoutPositioning !== 'ABSOLUTE').length;
  const least = props.gridAutoTracks === 'ROWS' ? 1 : props.gridRowCount;
  const gridRowCount = Math.max(least, Math.ceil(cells / props.gridColumnCount));
  if (gridRowCount !== props.gridRowCount) scene.update(grid, { props: { ...props, gridRowCount } });
}

export function arrange(scene: Scene, layer: Layer): void {
  if (isGroupLike(layer)) fitChildren(scene, layer);
  else if (layer.props.layoutMode === 'GRID') fitRows(scene, layer);
  else if (hasAutoLayout(layer)) flow(scene, layer);
}

export function arrangeUpward(scene: Scene, from: Layer | null): void {
  for (let layer = from; layer; layer = layer.parent) arrange(scene, layer);
}
