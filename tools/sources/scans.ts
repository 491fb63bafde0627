// Pictures for the tools that redraw what is drawn in them.
import type { LayerSnapshot, PictureSnapshot } from '../../protocol/messages.js';
import { nameLayers } from '../common/outcome.js';
import { type SettingsOf, choice, formerly } from '../common/settings.js';
import { type Tracing, knownTrace } from './pictures.js';
import type { Reading } from './sources.js';

export const SCAN_SCHEMA = {
  /** What a picture counts as: what is drawn on its paper or on a clear ground, or its layer's shape. */
  picture: formerly('box', choice(['ink', 'box'] as const)),
};

export type ScanSettings = SettingsOf<typeof SCAN_SCHEMA>;

const INK: Tracing = { threshold: 0.5, dropBackground: false, followsInk: true };

export const scanReading = ({ picture }: ScanSettings, includeStrokes = false): Reading =>
  picture === 'box' ? { includeStrokes } : { includeStrokes, tracing: INK };

/** The colour of a picture that has been traced. */
export const inkOf = (picture: PictureSnapshot | undefined, { tracing }: Reading): string | undefined =>
  picture && tracing && knownTrace(picture, tracing)?.ink;

/** The same for the first such picture in a layer. */
export const inkIn = ({ looks = [] }: LayerSnapshot, reading: Reading): string | undefined =>
  looks.map(({ picture }) => inkOf(picture, reading)).find(Boolean);

export function noInkNote(layers: readonly LayerSnapshot[], reading: Reading): string | false {
  const blank = layers.filter(({ looks = [] }) =>
    looks.some(({ picture }) => picture?.png && !inkOf(picture, reading)),
  );
  return (
    reading.tracing !== undefined &&
    blank.length > 0 &&
    `No drawing stands out from plain paper in ${nameLayers(blank)}, so the picture counts by its box.`
  );
}
