// The selection as the preview draws it.
import { useEffect, useMemo, useState } from 'preact/hooks';
import { type Figure, controlBounds, shapesOf } from '../../core/curve/shape.js';
import { extent } from '../../core/numeric/plane.js';
import type { Reading, Sources } from '../../tools/sources/sources.js';
import { type Job, sourcesFor } from '../run/job.js';
import { type Pictures, picturesIn } from '../run/pictures.js';
import type { Artwork } from '../scene/artwork.js';

/** Pixels on a picture's longer side: sharp in the largest panel, and light enough to redraw at each step of a drag. */
const PREVIEW_SIDE = 1024;
const NO_IMAGES: Artwork['images'] = new Map();

interface Showing {
  reading: Reading;
  /** In its own colours, and not in grey. */
  isPainted: boolean;
  hidden: boolean;
}

export const AS_PAINTED: Showing = { reading: { includeStrokes: true }, isPainted: true, hidden: false };

/** Read here, not in the worker, so that the source shows while long work runs. */
function sourceFigure(layers: Job['layers'] | null, reading: Reading): Figure | null {
  try {
    return layers?.length ? sourcesFor(layers).figure(layers, { ...reading, tracing: undefined }) : null;
  } catch {
    // The tool meets the same fault, and its answer reports it.
    return null;
  }
}

async function canvasOf(png: Uint8Array): Promise<HTMLCanvasElement> {
  const bitmap = await createImageBitmap(new Blob([png as BlobPart]));
  const scale = Math.min(1, PREVIEW_SIDE / Math.max(bitmap.width, bitmap.height));
  const [width, height] = [bitmap.width, bitmap.height].map((side) => Math.ceil(scale * side));
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  Object.assign(canvas.getContext('2d')!, { imageSmoothingQuality: 'high' }).drawImage(bitmap, 0, 0, width, height);
  bitmap.close();
  return canvas;
}

function useImages(layers: Job['layers'] | null, pictures: Pictures): Artwork['images'] {
  const [images, setImages] = useState(NO_IMAGES);
  useEffect(() => {
    let wanted = true;
    const load = async (some: Job['layers']): Promise<void> => {
      const loaded = new Map<string, HTMLCanvasElement>();
      for (const { key, png } of picturesIn((await pictures.fill(some, () => wanted)) ?? []))
        if (png && wanted) loaded.set(key, images.get(key) ?? (await canvasOf(png)));
      if (wanted) setImages(loaded);
    };
    // A picture that cannot be decoded stays a grey box.
    if (layers && picturesIn(layers).length > 0) load(layers).catch(() => undefined);
    return () => void (wanted = false);
  }, [layers]);
  return images;
}

/** Null while there is nothing to draw. `size` is its longer side. */
export function useArtwork(
  layers: Job['layers'] | null,
  { reading, isPainted, hidden }: Showing,
  pictures: Pictures,
): (Artwork & { size: number }) | null {
  const figure = sourceFigure(layers, reading);
  const images = useImages(isPainted ? layers : null, pictures);
  return useMemo(() => {
    if (!figure || !layers) return null;
    const sources = sourcesFor(layers);
    const size = extent(controlBounds(shapesOf(figure)));
    const paint = isPainted && {
      coats: paintedCoats(sources),
      backdrop: layers.find(({ backdrop }) => backdrop)?.backdrop,
    };
    return { figure, size, origin: sources.origin, images, hidden, ...paint };
  }, [figure, isPainted, images, hidden]);
}

function paintedCoats(sources: Sources): Artwork['coats'] {
  try {
    return sources.layers.flatMap((layer) => sources.coats(layer));
  } catch {
    // A malformed stroke, which this reading does not use. The plain figure is drawn instead.
    return undefined;
  }
}
