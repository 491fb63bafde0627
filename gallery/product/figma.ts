// Puts a piece in the simulated Figma, and has the plugin's own main thread read it.
import { readFileSync } from 'node:fs';
import { Host, type LayerSpec, component, frame, layer, picture, solid } from '../../playground/figma/index.js';
import type { LayerSnapshot, MainMessage } from '../../protocol/messages.js';
import { type Piece, layerName } from '../job.js';
import { strokeOutline } from '../measure/canvas.js';
import type { Mark } from '../measure/marks.js';
import { boundsOf, moved } from '../measure/path.js';

const CAPS = { butt: 'NONE', round: 'ROUND', square: 'SQUARE' };

const manifest = JSON.parse(readFileSync('manifest.json', 'utf8'));
// run.mjs builds it beside this bundle.
const main = readFileSync(new URL('plugin.js', import.meta.url), 'utf8');

function specOf(mark: Mark): LayerSpec {
  const { path: data, fill, evenOdd, stroke, png } = mark;
  if (png) {
    const [x, y, right, bottom] = boundsOf([mark]);
    return picture(Buffer.from(png).toString('base64'), { x, y, width: right - x, height: bottom - y });
  }
  return layer('VECTOR', {
    vectorPaths: [{ windingRule: !fill ? 'NONE' : evenOdd ? 'EVENODD' : 'NONZERO', data }],
    fill: fill ?? null,
    stroke: stroke?.color ?? null,
    ...(stroke && {
      strokeWeight: stroke.width,
      strokeAlign: 'CENTER',
      strokeCap: CAPS[stroke.cap],
      strokeJoin: stroke.join.toUpperCase(),
    }),
  });
}

/** The simulated Figma pinches its outline of a stroke along an S-curve, and tools would be blamed for following it. */
function useTrueStrokes(parts: LayerSnapshot['parts'], marks: readonly Mark[]): void {
  const stroked = marks.filter(({ stroke }) => stroke);
  const strokedParts = parts.filter(({ stroke }) => stroke);
  if (strokedParts.length !== stroked.length) throw new Error('the main thread did not read every stroke');
  strokedParts.forEach(({ stroke, transform: [[, , x], [, , y]] }, i) => {
    const data = moved(strokeOutline(stroked[i].path, stroked[i].stroke!), -x, -y);
    stroke!.paths = [{ data, fillRule: 'nonzero' }];
  });
}

/** With `asIcons`, each layer is a component, and is read as Family reads it. */
export async function snapshotsOf({ layers, size, backdrop }: Piece, asIcons = false): Promise<LayerSnapshot[]> {
  const box = { width: size, height: size, clipsContent: false };
  // As Figma imports an SVG file: in a frame whose own fill is hidden.
  const imported = (marks: Mark[]): LayerSpec =>
    frame({ ...box, fills: [{ ...solid('#ffffff'), visible: false }] }, marks.map(specOf));
  const names = layers.map((_, i) => layerName(i));
  const specs = layers.map((marks, i) => ({
    ...(asIcons
      ? component({ ...box, fill: null }, marks.map(specOf))
      : marks.length > 1
        ? imported(marks)
        : specOf(marks[0])),
    name: names[i],
  }));
  const host = new Host({ manifest, layers: [frame({ ...box, fill: backdrop }, specs)] });
  host.select(...names);
  host.launch({ main, html: '' });
  const ask = async <T extends MainMessage['type']>(
    message: object,
    type: T,
  ): Promise<Extract<MainMessage, { type: T }>> => {
    host.messages.length = 0;
    host.send(message);
    await host.settled();
    const answer = host.messages.find((each) => each.type === type);
    if (!answer) throw new Error(`the main thread sent no ${type} message`);
    return answer;
  };
  if (asIcons) host.send({ type: 'read-targets', wanted: 'icons' });
  const selection = await ask({ type: 'ready' }, 'selection');
  for (const { picture: image } of selection.layers.flatMap(({ looks }) => looks ?? []))
    if (image) image.png = (await ask({ type: 'export', id: image.id, key: image.key }, 'exported')).png;
  layers.forEach((marks, i) => {
    const own = selection.layers[i].icons ?? [selection.layers[i]];
    useTrueStrokes(
      own.flatMap(({ parts }) => parts),
      marks,
    );
  });
  return selection.layers.flatMap((snapshot) => snapshot.icons ?? snapshot);
}
