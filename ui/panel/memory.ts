// The settings that the panel remembers: all of them while it is open, and for the next time those that should last.
import type { PanelMessage } from '../../protocol/messages.js';
import { type Schema, type Settings, lasting, loadSettings, storeSettings } from '../../tools/common/settings.js';

/** Spares Figma's storage a write for each step of a drag. A change is lost if the panel closes sooner. */
const SAVE_DELAY_MS = 150;

/** A tool, or the panel itself. */
interface Owner<S> {
  id: string;
  schema: Schema<S>;
}

export class Memory {
  private stored: Record<string, unknown> = {};
  private readonly unsaved = new Map<string, unknown>();

  constructor(private readonly send: (message: PanelMessage) => void) {}

  /** What the user has changed meanwhile stands. */
  restore(saved: Record<string, unknown>): void {
    this.stored = { ...saved, ...this.stored };
  }

  recall<S extends Settings>({ id, schema }: Owner<S>): S {
    return loadSettings(schema, this.stored[id]);
  }

  /** Settings that are `passing` are not saved for the next time. */
  keep({ id, schema }: Owner<Settings>, settings: Settings, passing = false): void {
    this.stored[id] = storeSettings(settings);
    if (passing) return;
    if (this.unsaved.size === 0) setTimeout(() => this.save(), SAVE_DELAY_MS);
    this.unsaved.set(id, storeSettings(lasting(schema, settings)));
  }

  save(): void {
    for (const [tool, settings] of this.unsaved) this.send({ type: 'save-settings', tool, settings });
    this.unsaved.clear();
  }
}
