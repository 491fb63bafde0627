// A screenshot of the canvas, and what can be measured in it. Sets of pixels are arrays of 0 and 1.
import { decode } from 'fast-png';

export const rgb = (hex: string) => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
export const not = (flags: Uint8Array) => flags.map((flag) => 1 - flag);

export class Shot {
  /** The colour of the page. */
  readonly page: number[];
  private readonly width: number;
  private readonly size: number;
  private readonly data;
  private readonly channels: number;

  /** `zoom` is pixels for each px of the document. */
  constructor(
    png: Uint8Array,
    readonly zoom: number,
  ) {
    ({ width: this.width, data: this.data, channels: this.channels } = decode(png));
    this.size = this.data.length / this.channels;
    this.page = [...this.data.subarray(0, 3)];
  }

  /** The most that a channel of this pixel differs by: from a colour, or from the same pixel of another shot. */
  off(pixel: number, other: number[] | Shot): number {
    const at = this.channels * pixel;
    const values = other instanceof Shot ? other.data : other;
    const from = other instanceof Shot ? at : 0;
    let most = 0;
    for (let c = 0; c < 3; c++) most = Math.max(most, Math.abs(this.data[at + c] - values[from + c]));
    return most;
  }

  where(holds: (pixel: number) => unknown): Uint8Array {
    const flags = new Uint8Array(this.size);
    for (let pixel = 0; pixel < this.size; pixel++) if (holds(pixel)) flags[pixel] = 1;
    return flags;
  }

  count(holds: Uint8Array | ((pixel: number) => unknown)): number {
    return (typeof holds === 'function' ? this.where(holds) : holds).reduce((sum, flag) => sum + flag, 0);
  }

  /** Whatever is not the page. */
  ink(): Uint8Array {
    return this.where((pixel) => this.off(pixel, this.page) > 4);
  }

  /** Whatever is nearer to this colour than to the page's, which places an edge to half a pixel. */
  painted(hex: string): Uint8Array {
    const own = rgb(hex);
    return this.where((pixel) => this.off(pixel, own) < this.off(pixel, this.page));
  }

  /** The number of separate areas. A few pixels, as where two edges meet, are none. */
  pieces(flags: Uint8Array): number {
    const left = flags.slice();
    const steps = [-1, 1, -this.width, this.width];
    let count = 0;
    for (let start = left.indexOf(1); start >= 0; start = left.indexOf(1, start)) {
      const area = [start];
      left[start] = 0;
      for (const pixel of area)
        for (const step of steps) if (left[pixel + step]) left[area[area.push(pixel + step) - 1]] = 0;
      if (area.length > 8) count++;
    }
    return count;
  }

  /** For each pixel, the distance in px to the nearest flagged one, to within 3%. */
  distancesTo(flags: Uint8Array): Float64Array {
    const distances = new Float64Array(flags).map((flag) => (flag ? 0 : Infinity));
    const moves = [
      [1, 0],
      [1, 1],
      [0, 1],
      [-1, 1],
      [2, 1],
      [1, 2],
      [-1, 2],
      [-2, 1],
    ];
    const lengths = moves.map(([x, y]) => Math.hypot(x, y) / this.zoom);
    const margin = 2 * this.width + 2;
    for (const way of [1, -1]) {
      const steps = moves.map(([x, y]) => way * (x + y * this.width));
      for (let k = margin, pixel = way > 0 ? k : this.size - 1 - k; k < this.size; k++, pixel += way)
        for (let i = 0; i < steps.length; i++)
          distances[pixel] = Math.min(distances[pixel], distances[pixel - steps[i]] + lengths[i]);
    }
    return distances;
  }
}
