// An SVG document in the form of a selection, so that the panel's own tools compute on it.
import type { Figure } from '../core/curve/shape.js';
import { type SvgItem, paintedFigure } from '../formats/svg/read.js';
import type { LayerSnapshot } from '../protocol/messages.js';
import type { Work } from '../tools/common/tool.js';
import { unite } from '../tools/sources/read-layer.js';
import { Sources } from '../tools/sources/sources.js';
import type { Context } from './command.js';
import { Failure, suggestion } from './failure.js';
import { type Option, choice, flag, text } from './options.js';

const STROKES = {
  painted: 'as the area they paint',
  paths: 'as bare paths',
  ignore: 'not at all',
};
export type Strokes = keyof typeof STROKES;

/** The first is the default. */
export function strokesOption(...ways: Strokes[]): Option<Strokes> {
  return choice(ways, `How strokes count: ${ways.map((way) => STROKES[way]).join(', or ')}.`);
}

export const STROKES_OPTION = strokesOption('painted', 'paths', 'ignore');
export const EACH = flag('Treat each element by itself, instead of all as one shape.');
export const ONLY = text('NAMES', 'Use only the elements with these labels or ids, parted by commas.');

/** Of a given tolerance, the share spent on turning strokes into areas. The rest sets the number of nodes. */
const STROKE_SHARE = 0.1;

interface Piece {
  items: readonly SvgItem[];
  figure: Figure;
}

export class Artwork extends Sources {
  constructor(
    private readonly pieces: readonly (Piece & { name: string })[],
    /** What is left of the user's tolerance for the tool. */
    readonly tolerance?: number,
  ) {
    const destination: LayerSnapshot['destination'] = [
      [1, 0, 0],
      [0, 1, 0],
    ];
    super(pieces.map(({ name }, i) => ({ id: String(i), name, destination, parts: [], clips: [] })));
  }

  itemsOf(id: string): readonly SvgItem[] {
    return this.pieces[Number(id)].items;
  }

  override figure(layers: readonly LayerSnapshot[] = this.layers): Figure {
    const figures = layers.map(({ id }) => this.pieces[Number(id)].figure);
    return figures.length === 1 ? figures[0] : unite(figures);
  }

  override usable(): { layers: LayerSnapshot[] } {
    return { layers: [...this.layers] };
  }
}

function chosenItems({ items }: Context['document'], only?: string): SvgItem[] {
  if (only === undefined) return items;
  const present = [...new Set(items.map(({ name }) => name))];
  const names = present.includes(only) ? [only] : only.split(',').map((name) => name.trim());
  const missing = names.find((name) => !present.includes(name));
  if (missing === undefined) return items.filter(({ name }) => names.includes(name));
  throw new Failure(`No drawn element is named “${missing}”. ${suggestion(missing, present) ?? ''}`.trim());
}

interface Reading {
  strokes?: Strokes;
  each?: boolean;
  only?: string;
  tolerance?: number;
}

export async function readArtwork(reading: Reading, context: Context): Promise<Work & { sources: Artwork }> {
  const { strokes = 'painted', each, only, tolerance } = reading;
  const { document, name, steps } = context;
  const chosen = chosenItems(document, only);
  const items = strokes === 'ignore' ? chosen.map((item) => ({ ...item, stroke: null })) : chosen;
  const expands = strokes === 'painted' && items.some(({ stroke }) => stroke);
  const options = { strokes: expands, tolerance: tolerance && STROKE_SHARE * tolerance };
  const read = (item: SvgItem): Piece & { name: string } => ({
    name: item.name,
    items: [item],
    figure: paintedFigure([item], options),
  });
  const all = expands ? await steps(items, read) : items.map(read);
  const drawn = all.filter(({ figure }) => figure.fills.length + figure.curves.length > 0);
  if (drawn.length === 0)
    throw new Failure(`“${name}” has no ${strokes === 'ignore' ? 'filled' : 'visible'} shapes to work on.`);
  const whole = { name, items, figure: unite(drawn.map(({ figure }) => figure)) };
  const left = tolerance && tolerance * (expands ? 1 - STROKE_SHARE : 1);
  return { sources: new Artwork(each ? drawn : [whole], left), steps };
}
