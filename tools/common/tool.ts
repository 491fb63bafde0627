// What a tool gives the panel and the command, and what it gets.
import type { Point } from '../../core/numeric/plane.js';
import type { Reading, Sources } from '../sources/sources.js';
import type { Outcome } from './outcome.js';
import { type Schema, type Settings, loadSettings } from './settings.js';

/** Takes the share done, from 0 to 1. It throws when the work is to stop. */
export type Progress = (done: number) => void;

export interface Work {
  readonly sources: Sources;
  /** The user is still orbiting, so a quick picture will do. A draft is never written. */
  readonly draft?: boolean;
  /** Maps items through a slow function, with progress and cancelling. A step may be stopped and run again. */
  steps<Item, Result>(items: readonly Item[], step: (item: Item, onProgress: Progress) => Result): Promise<Result[]>;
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

/** A job that designers come to do, as the settings that do it. */
export interface Preset<S> {
  /** The value of the tool's `preset` setting, and the end of its command in the manifest. */
  readonly id: string;
  readonly label: string;
  readonly hint: string;
  /** The others take their defaults. */
  readonly settings: Partial<S>;
}

export interface Tool<S extends Settings = Settings, Data = unknown> {
  /** Settings are stored under it, so it never changes. */
  readonly id: string;
  readonly label: string;
  /** Shown while nothing is selected. */
  readonly emptyHint: string;
  readonly schema: Schema<S>;
  /** True for a tool that draws from its settings alone. It gets no sources, and its layers have no anchor. */
  readonly needsNoSelection?: boolean;
  /** Settings from the text typed in a quick action, or null if the text is not understood. */
  quick?(text: string, preset?: Preset<S>): Partial<S> | null;
  /** Texts that `quick` understands, offered while nothing is typed and named when the text is not understood. */
  readonly quickExamples?: readonly string[];
  readonly presets?: readonly Preset<S>[];
  /** The settings with which several layers give one result, if they do not always. */
  readonly asOneShape?: Partial<S>;
  /** Whether the settings of `STYLE_SCHEMA` apply, which the schema then has. */
  styled?(settings: S): boolean;
  /** Whether `hideOriginal` applies. By default wherever the style does. */
  mayHide?(settings: S): boolean;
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

/** What a preset leaves as it is. */
const PERSONAL = ['unit', 'tolerance'];

/** The changes that choose a preset, or with none go back to the defaults. */
export function presetChanges({ schema }: Tool, preset?: Preset<Settings>): Settings {
  const defaults = Object.entries(loadSettings(schema, undefined)).filter(([key]) => !PERSONAL.includes(key));
  return { ...Object.fromEntries(defaults), ...preset?.settings, ...(preset && { preset: preset.id }) };
}

export const presetOf = ({ presets }: Tool, settings: Settings): Preset<Settings> | undefined =>
  presets?.find(({ id }) => id === settings.preset);
