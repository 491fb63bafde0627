// What a tool gives the panel and the command, and what it gets.
import type { Point } from '../../core/numeric/plane.js';
import type { Reading, Sources } from '../sources/sources.js';
import { iconArtworkIn, targetsIn } from '../sources/targets.js';
import type { Outcome } from './outcome.js';
import type { Schema, Settings } from './settings.js';
import type { Steps } from './steps.js';

export interface Work {
  readonly sources: Sources;
  /** The user is still orbiting, so a quick picture will do. A draft is never written. */
  readonly draft?: boolean;
  /** The answer is to be written, so a sample will not do. */
  readonly whole?: boolean;
  readonly steps: Steps;
}

/** A point of the scene that the user can drag in the preview, or move with the arrow keys. */
export interface DragHandle<S> {
  label: string;
  at: Point;
  /** The settings that put it there. */
  moveTo(point: Point): Partial<S>;
  /** The settings without it, if it can go. */
  remove?(): Partial<S>;
}

/** A point where a press adds such a handle. */
export interface AddHandle<S> {
  label: string;
  at: Point;
  add(): Partial<S>;
}

export type Handle<S> = DragHandle<S> | AddHandle<S>;

/** The settings after turning the scene by so many degrees, rightwards and downwards. */
export type Orbit<S> = (by: Point) => Partial<S>;

/** The picker's headings. */
export const GROUPS = { add: 'Add to artwork', redraw: 'Redraw artwork', construct: 'Check and construct' };

export interface Tool<S extends Settings = Settings, Data = unknown> {
  /** Settings are stored under it, so it never changes. */
  readonly id: string;
  readonly label: string;
  readonly group: keyof typeof GROUPS;
  /** What it does, in one line. */
  readonly summary: string;
  /** Shown while nothing is selected. */
  readonly emptyHint: string;
  readonly schema: Schema<S>;
  /** True for a tool that draws from its settings alone. It gets no sources, and its layers have no anchor. */
  readonly needsNoSelection?: boolean;
  /** It works on whole icons, and gives a `family`. Its preview is a sheet of its own, which the canvas does not show. */
  readonly takesIcons?: boolean;
  /** Settings from the text typed in a quick action, or null if the text is not understood. */
  quick?(text: string): Partial<S> | null;
  /** Texts that `quick` understands, offered while nothing is typed and named when the text is not understood. */
  readonly quickExamples?: readonly string[];
  /** The settings with which several layers give one result, if they do not always. */
  readonly asOneShape?: Partial<S>;
  /** Whether the settings of `STYLE_SCHEMA` apply, which the schema then has. */
  styled?(settings: S): boolean;
  /** Whether the picker should show it done to this selection. By default it does. */
  suits?(sources: Sources): boolean;
  /** How the preview reads the selected layers. */
  reading(settings: S): Reading;
  /** Runs in the panel at each change, so it must be quick. */
  handles?(settings: S, sources: Sources): Handle<S>[];
  /** Given while the scene has three dimensions. Dragging the preview then turns it. */
  orbit?(settings: S): Orbit<S> | undefined;
  /** Whether `compute` keeps something slow for `before` that `after` needs too. Its worker is then given longer. */
  reuses?(before: S, after: S): boolean;
  /** Runs in the worker: no DOM and no paper.js. */
  compute(settings: S, work: Work): Promise<Outcome<Data>>;
}

/** `hideOriginal` applies wherever it is offered: with the style, or by itself in a tool that has none. */
export const hidesSources = (tool: Tool, settings: Settings): boolean =>
  settings.hideOriginal === true && (tool.styled?.(settings) ?? true);

/** The layers that the job works on, of those that are picked. Null while they have yet to be read. */
export const layersFor = (tool: Tool, settings: Settings, picked: Sources['layers']): Sources['layers'] | null =>
  tool.takesIcons ? iconArtworkIn(picked) : hidesSources(tool, settings) ? targetsIn(picked) : picked;
