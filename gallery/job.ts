// What a job of the gallery is made of. All geometry is in page space, in px.
import type { Mark, Point } from './measure/marks.js';
import type { Random } from './pieces/random.js';

export interface Piece {
  name: string;
  /** An icon's side or a font's size. */
  size: number;
  backdrop: string;
  /** The selected layers, bottom first, each as what is drawn in it. */
  layers: Mark[][];
}

/** A layer that Apply would write. */
export interface Made extends Mark {
  behind: boolean;
  nodes: number;
  /** The weight that it is in, and the name of its icon. */
  variant?: { name: string; of: string };
}

export interface Result {
  /** Bottom first. */
  made: Made[];
  hidesOriginal: boolean;
  /** The settings, with the values that were chosen for automatic ones. */
  settings: Record<string, unknown>;
  markers: Point[];
}

export interface Fault {
  reason: string;
  at?: Point;
}

/** Runs a tool at its defaults, apart from `changes`. It throws if the tool reports an error. */
export type Use = (tool: string, piece: Piece, changes?: Record<string, unknown>) => Promise<Result>;

export interface Verdict {
  result: Result;
  faults: Fault[];
  /** What the sheet shows, where the canvas would hide what is judged. */
  view?: Mark[];
}

export interface Job<P extends Piece = Piece> {
  number: number;
  name: string;
  /** How many pieces a default run tries. */
  count: number;
  choose(random: Random): P;
  judge(piece: P, use: Use): Promise<Verdict>;
}

export const layerName = (index: number): string => `Art ${index + 1}`;

export const artOf = ({ layers }: Piece): Mark[] => layers.flat();

/** What the canvas shows after Apply. */
export const shown = (piece: Piece, { made, hidesOriginal }: Result): Mark[] => [
  ...made.filter(({ behind }) => behind),
  ...(hidesOriginal ? [] : artOf(piece)),
  ...made.filter(({ behind }) => !behind),
];

export function lengthOf({ settings }: Result, key: string): number {
  const value = settings[key];
  if (typeof value !== 'number') throw new Error(`the tool does not tell its ${key}`);
  return value;
}

export const unless = (holds: boolean, reason: string): Fault[] => (holds ? [] : [{ reason }]);

export const faultAt = (at: Point | undefined, reason: string): Fault[] => (at ? [{ reason, at }] : []);
