import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Outcome } from '../../tools/common/outcome.js';
import { isDark } from '../../tools/style/colours.js';
import type { Artwork } from '../scene/artwork.js';
import { Stage } from '../scene/stage.js';

/** In screen pixels. */
const PADDING = { x: 4, top: 4, bottom: 4, snug: 0 };
/** More markers than this would bury a tile's artwork. */
const MAX_MARKERS = 12;

/** The selection with one job done. */
export function TilePicture({
  artwork,
  outcome,
  hidden,
}: {
  artwork: Artwork;
  outcome: Outcome;
  hidden: boolean;
}): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { origin, backdrop } = artwork;
  useEffect(() => {
    const { clientWidth, clientHeight } = canvas.current!.parentElement!;
    const stage = new Stage(canvas.current!, () => {}, PADDING);
    stage.showSource({ ...artwork, hidden }, true);
    stage.showOutcome({ items: outcome.items, markers: outcome.markers?.slice(0, MAX_MARKERS) }, origin, backdrop);
    stage.resize(clientWidth, clientHeight);
    return () => stage.remove();
  }, [artwork, outcome, hidden]);
  return (
    <span class={backdrop && isDark(backdrop) ? 'done on-dark' : 'done on-light'} style={{ background: backdrop }}>
      <canvas ref={canvas} />
    </span>
  );
}
