// Where a transform group draws its contents again. Figma's typings name the settings but not the geometry, so this
// follows what has been measured in its SVG exports: above all, a radial offset is a diameter.
import { compose, invert, translation } from '../../protocol/transform.js';
import { MAX_LAYERS } from '../limits.js';
import { Refusal } from '../refusal.js';

const place = ([[a, c, e], [b, d, f]]: Transform, x: number, y: number): Vector => ({
  x: a * x + c * y + e,
  y: b * x + d * y + f,
});

function boxOfContents(group: TransformGroupNode, inward: Transform): Rect {
  const [low, high] = [
    { x: Infinity, y: Infinity },
    { x: -Infinity, y: -Infinity },
  ];
  for (const { absoluteTransform, width, height } of group.children)
    for (let corner = 0; corner < 4; corner++) {
      const { x, y } = place(compose(inward, absoluteTransform), (corner & 1) * width, (corner >> 1) * height);
      [low.x, low.y, high.x, high.y] = [
        Math.min(low.x, x),
        Math.min(low.y, y),
        Math.max(high.x, x),
        Math.max(high.y, y),
      ];
    }
  return { ...low, width: high.x - low.x, height: high.y - low.y };
}

interface Repeat {
  /** Moves the contents to the n-th place. */
  move(n: number): Transform;
  /** What a further modifier takes for the contents. */
  box: Rect;
}

function inLine({ axis, unitType, offset, count }: LinearRepeatModifier, box: Rect): Repeat {
  const side = axis === 'VERTICAL' ? 'height' : 'width';
  const step = unitType === 'RELATIVE' ? offset * box[side] : offset;
  return {
    move: (n) => (side === 'width' ? translation(n * step, 0) : translation(0, n * step)),
    box: { ...box, [side]: box[side] + (count - 1) * Math.max(0, step) },
  };
}

/** The circle's centre lies straight below the middle of the contents. */
function inCircle({ unitType, offset, count }: RadialRepeatModifier, { x, y, width, height }: Rect): Repeat {
  const radius = (unitType === 'RELATIVE' ? offset * height : offset) / 2;
  const centre = { x: x + width / 2, y: y + height / 2 + radius };
  const outer = Math.hypot(width / 2, height / 2 + Math.abs(radius));
  return {
    move(n) {
      const [cos, sin] = [Math.cos, Math.sin].map((of) => of((2 * Math.PI * n) / count));
      return compose(
        [
          [cos, -sin, centre.x],
          [sin, cos, centre.y],
        ],
        translation(-centre.x, -centre.y),
      );
    },
    box: { x: centre.x - outer, y: centre.y - outer, width: 2 * outer, height: 2 * outer },
  };
}

/** Moves on the page, one for each copy but the contents themselves. Undefined if they cannot be told. */
export function repeatsOf(group: TransformGroupNode): Transform[] | undefined {
  const { absoluteTransform } = group;
  const inward = invert(absoluteTransform);
  const contents = boxOfContents(group, inward);
  let [moves, box] = [[translation(0, 0)], contents];
  for (const modifier of group.transformModifiers) {
    const { type, repeatType, count, offset } = modifier;
    if (type !== 'REPEAT' || !['LINEAR', 'RADIAL'].includes(repeatType) || !(count >= 1) || !Number.isFinite(offset))
      return undefined;
    if (moves.length * count > MAX_LAYERS)
      throw new Refusal(`“${group.name}” repeats more than ${MAX_LAYERS / 1000},000 times.`);
    const repeat = repeatType === 'LINEAR' ? inLine(modifier, box) : inCircle(modifier, box);
    const earlier = moves;
    moves = Array.from({ length: count * earlier.length }, (_, i) =>
      compose(repeat.move(Math.floor(i / earlier.length)), earlier[i % earlier.length]),
    );
    box = repeat.box;
  }
  return moves.slice(1).map((move) => compose(absoluteTransform, move, inward));
}
