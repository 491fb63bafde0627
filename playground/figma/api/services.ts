// The parts of the `figma` object that outlast a run: storage, the viewport and images.
import { boxAround, corners, type Box, type Point } from '../geometry/matrix.js';
import { absoluteBox, type Layer } from '../model/layer.js';
import { copyPlainData } from './plain-data.js';

const MAX_STORAGE_BYTES = 5_000_000;
const MAX_IMAGE_SIDE = 4096;
/** The share of the canvas that zoomed-to layers fill. */
const ZOOM_FILL = 0.9;

export function clientStorage(entries: Map<string, unknown>): object {
  return {
    getAsync: async (key: string) => copyPlainData(entries.get(key)),
    keysAsync: async () => [...entries.keys()],
    deleteAsync: async (key: string) => void entries.delete(key),
    setAsync: async (key: string, value: unknown) => {
      const stored = copyPlainData(value, key);
      const size = JSON.stringify([...new Map(entries).set(key, stored)]).length;
      if (size > MAX_STORAGE_BYTES) throw new Error('clientStorage is limited to 5 MB');
      entries.set(key, stored);
    },
  };
}

export class Viewport {
  center: Point = { x: 0, y: 0 };
  zoom = 1;
  /** Of the canvas, in screen pixels. */
  size = { width: 1200, height: 800 };

  constructor(private readonly onChange: () => void) {}

  get bounds(): Box {
    const [width, height] = [this.size.width / this.zoom, this.size.height / this.zoom];
    return { x: this.center.x - width / 2, y: this.center.y - height / 2, width, height };
  }

  look({ x, y }: Point, zoom: number): void {
    if (![x, y, zoom].every(Number.isFinite) || zoom <= 0)
      throw new Error('Expected a finite centre and a zoom above 0');
    this.center = { x, y };
    this.zoom = Math.min(256, Math.max(0.02, zoom));
    this.onChange();
  }

  show(layers: readonly Layer[]): void {
    if (layers.length === 0) return;
    const { x, y, width, height } = boxAround(layers.flatMap((layer) => corners(absoluteBox(layer))));
    const zoom = ZOOM_FILL * Math.min(this.size.width / (width || 1), this.size.height / (height || 1));
    this.look({ x: x + width / 2, y: y + height / 2 }, zoom);
  }
}

function pngSize(bytes: Uint8Array): { width: number; height: number } {
  if (bytes.length < 24 || String.fromCharCode(...bytes.subarray(0, 4)) !== '\x89PNG') {
    throw new Error('Image type is unsupported: the simulated host takes PNG');
  }
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  return { width: view.getUint32(16), height: view.getUint32(20) };
}

export function imageByHash(images: Map<string, Uint8Array>, hash: string): object | null {
  const bytes = images.get(hash);
  return bytes ? { hash, getBytesAsync: async () => bytes.slice(), getSizeAsync: async () => pngSize(bytes) } : null;
}

export function createImage(images: Map<string, Uint8Array>, data: unknown): object | null {
  const bytes = copyPlainData(data);
  if (!(bytes instanceof Uint8Array)) throw new Error('Expected a Uint8Array');
  const { width, height } = pngSize(bytes);
  if (Math.max(width, height) > MAX_IMAGE_SIDE) throw new Error('Image is too large');
  const hash = (images.size + 1).toString(16).padStart(40, '0');
  return imageByHash(images.set(hash, bytes), hash);
}
