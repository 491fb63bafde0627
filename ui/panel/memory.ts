// The settings that the panel remembers, for each tool and for itself.
import { controlBounds, shapesOf } from '../../core/curve/shape.js';
import { extent } from '../../core/numeric/plane.js';
import type { PanelMessage } from '../../protocol/messages.js';
import { median } from '../../tools/common/numbers.js';
import { type Schema, type Settings, loadSettings, storeSettings } from '../../tools/common/settings.js';
import { upgradeSaved } from '../../tools/released/upgrade.js';
import { BARE_PATHS } from '../../tools/sources/sources.js';
import { type Job, sourcesFor } from '../run/job.js';

/** Spares Figma's storage a write for each step of a drag. A change is lost if the panel closes sooner. */
const SAVE_DELAY_MS = 150;
/** A length carries over to artwork from this share of the size that it was set for, up to this many times that size. */
const [SMALLEST, LARGEST] = [1 / 2, 4];
/** A length that was set for no known size is kept only from icons, and only if it is over this share of them. */
const [ICON_SIDE, OF_ICON] = [50, 1 / 8];
/** So many layers tell the size of a selection's artwork well enough. */
const MEASURED = 12;

/** A tool, or the panel itself. */
interface Owner<S> {
  id: string;
  schema: Schema<S>;
}

/** The size of the artwork that each length was set for. */
type Sizes = Record<string, number | undefined>;

/** The longer side of a typical layer, if any can be read. */
function sizeOf(layers: Job['layers'] | null): number | undefined {
  try {
    const sides = (layers ?? [])
      .slice(0, MEASURED)
      .map((layer) => extent(controlBounds(shapesOf(sourcesFor(layers!).figure([layer], BARE_PATHS)))));
    return median(sides.filter((side) => side > 0)) || undefined;
  } catch {
    // The tool meets the same fault, and its answer reports it.
    return undefined;
  }
}

function suits(length: number, setFor: unknown, size: number): boolean {
  if (typeof setFor !== 'number') return size >= ICON_SIDE || Math.abs(length) <= OF_ICON * size;
  return length === 0 || (size >= SMALLEST * setFor && size <= LARGEST * setFor);
}

export class Memory {
  private stored: Record<string, unknown> = {};
  private readonly unsaved = new Map<string, unknown>();
  private isSaveDue = false;

  constructor(private readonly send: (message: PanelMessage) => void) {}

  /** What the user has changed meanwhile stands. */
  restore(saved: Record<string, unknown>): void {
    const upgraded = upgradeSaved(saved);
    // They go with the first save, which may replace the entry that they came from.
    for (const [id, entry] of Object.entries(upgraded)) if (!(id in this.stored)) this.unsaved.set(id, entry);
    this.stored = { ...saved, ...upgraded, ...this.stored };
  }

  /** Lengths that do not suit these layers take their defaults, and stay remembered for layers that they do suit. */
  recall<S extends Settings>({ id, schema }: Owner<S>, layers: Job['layers'] | null = null): S {
    const [settings, sizes, size] = [loadSettings(schema, this.stored[id]), this.sizesOf(id), sizeOf(layers)];
    for (const key of Object.keys(schema) as (keyof S & string)[]) {
      const length = settings[key];
      if (size && schema[key].sized && typeof length === 'number' && !suits(length, sizes[key], size))
        settings[key] = schema[key].initial;
    }
    return settings;
  }

  /** `layers` are those that the changes were made for. */
  keep(owner: Owner<Settings>, changes: Settings, layers: Job['layers'] | null = null): void {
    const { id, schema } = owner;
    const sizes = { ...this.sizesOf(id) };
    for (const key of Object.keys(changes).filter((each) => schema[each]?.sized)) {
      const size = changes[key] === null ? undefined : sizeOf(layers);
      if (size) sizes[key] = size;
      else delete sizes[key];
    }
    const entry = storeSettings({ ...this.recall(owner), ...changes });
    this.stored[id] = Object.keys(sizes).length > 0 ? { ...entry, sizes } : entry;
    this.unsaved.set(id, this.stored[id]);
    if (!this.isSaveDue) setTimeout(() => this.save(), SAVE_DELAY_MS);
    this.isSaveDue = true;
  }

  save(): void {
    if (!this.isSaveDue) return;
    for (const [tool, settings] of this.unsaved) this.send({ type: 'save-settings', tool, settings });
    this.unsaved.clear();
    this.isSaveDue = false;
  }

  private sizesOf(id: string): Sizes {
    return Object((this.stored[id] as { sizes?: unknown } | null | undefined)?.sizes);
  }
}
