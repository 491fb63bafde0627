// The pixels of the selection's pictures, which Figma exports only when a tool needs them.
import type { LayerSnapshot, MainMessage, PanelMessage, PictureSnapshot } from '../../protocol/messages.js';
import type { Progress } from '../../tools/common/steps.js';
import type { Tool } from '../../tools/common/tool.js';
import { drawPicture } from '../../tools/sources/draw-picture.js';
import { decodeImage } from './decode-image.js';
import type { Engine, Job, Listener } from './job.js';

type Export = Pick<PictureSnapshot, 'png' | 'problem'>;

/** In one selection. Each is an export, and a screen full of photographs is rarely meant to be traced. */
const MAX_PICTURES = 50;
/** Exports that are kept: one selection's and the one's before. */
const KEPT = 2 * MAX_PICTURES;

export const picturesIn = (layers: readonly LayerSnapshot[]): PictureSnapshot[] =>
  layers.flatMap(({ looks = [] }) => looks.flatMap(({ picture }) => picture ?? []));

export class Pictures {
  private readonly exports = new Map<string, Promise<Export>>();
  private readonly waiting = new Map<string, (answer: Export) => void>();
  private readonly filled = new WeakMap<Job['layers'], Job['layers']>();

  constructor(private readonly send: (message: PanelMessage) => void) {}

  receive({ key, png, parts, problem }: Extract<MainMessage, { type: 'exported' }>): void {
    if (!parts) return this.finish(key, png ? { png } : { problem: `Figma would not export it (${problem})` });
    drawPicture(parts, decodeImage).then(
      (drawn) => this.finish(key, { png: drawn }),
      () => this.finish(key, { problem: 'its image cannot be read' }),
    );
  }

  private finish(key: string, answer: Export): void {
    this.waiting.get(key)?.(answer);
    this.waiting.delete(key);
    // A picture that was still loading may do better the next time.
    if (!answer.png) this.exports.delete(key);
  }

  private exportOf({ id, key }: PictureSnapshot): Promise<Export> {
    const answer =
      this.exports.get(key) ??
      new Promise<Export>((resolve) => {
        this.waiting.set(key, resolve);
        this.send({ type: 'export', id, key });
      });
    this.exports.delete(key);
    this.exports.set(key, answer);
    if (this.exports.size > KEPT) this.exports.delete(this.exports.keys().next().value!);
    return answer;
  }

  /** The layers with each picture's `png`, or its `problem`. Null once they are not `isWanted`. */
  async fill(layers: Job['layers'], isWanted: () => boolean, onProgress?: Progress): Promise<Job['layers'] | null> {
    if (this.filled.has(layers)) return this.filled.get(layers)!;
    const pictures = picturesIn(layers);
    const answers = new Map<PictureSnapshot, Export>();
    for (const picture of pictures) {
      if (!isWanted()) return null;
      if (pictures.length > 1) onProgress?.(answers.size / pictures.length);
      const tooMany = { problem: `at most ${MAX_PICTURES} are traced at a time` };
      answers.set(picture, pictures.length > MAX_PICTURES ? tooMany : await this.exportOf(picture));
    }
    const filled = layers.map((layer) => ({
      ...layer,
      looks: layer.looks?.map((look) =>
        look.picture ? { ...look, picture: { ...look.picture, ...answers.get(look.picture) } } : look,
      ),
    }));
    if (!this.filled.has(layers)) this.filled.set(layers, filled);
    return this.filled.get(layers)!;
  }
}

/** Fetches the pixels that a job needs before it runs. */
export class PictureEngine implements Engine {
  private current: Job | null = null;

  constructor(
    private readonly engine: Engine,
    private readonly pictures: Pictures,
    private readonly tools: readonly Tool[],
  ) {}

  start(job: Job, listener: Listener): void {
    this.current = job;
    const needsPixels =
      picturesIn(job.layers).length > 0 && this.tools.find(({ id }) => id === job.tool)?.reading(job.settings).tracing;
    if (!needsPixels) return this.engine.start(job, listener);
    const isWanted = (): boolean => this.current === job;
    void this.pictures.fill(job.layers, isWanted, listener.progress).then((layers) => {
      if (layers && isWanted()) this.engine.start({ ...job, layers }, listener);
    });
  }

  stop(): void {
    this.current = null;
    this.engine.stop();
  }
}
