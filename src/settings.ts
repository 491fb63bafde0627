// Each tool's settings, kept under a key of its own so that one damaged entry costs no other.

const PREFIX = 'settings/';
const VERSION = 1;

/** Saves take turns, so that the last one sent is the one kept. */
let saving = Promise.resolve();

export async function loadSettings(): Promise<Record<string, unknown>> {
  await saving;
  const byTool: Record<string, unknown> = {};
  // Storage that fails leaves the panel with its defaults.
  const keys = await figma.clientStorage.keysAsync().catch((): string[] => []);
  for (const key of keys.filter((name) => name.startsWith(PREFIX))) {
    const stored = await figma.clientStorage.getAsync(key).catch(() => undefined);
    if (stored?.version === VERSION && stored.settings !== undefined)
      byTool[key.slice(PREFIX.length)] = stored.settings;
  }
  return byTool;
}

export function saveSettings(tool: string, settings: unknown): void {
  if (typeof tool !== 'string' || !/^[a-z][\w-]*$/i.test(tool)) return;
  saving = saving
    .then(() => figma.clientStorage.setAsync(PREFIX + tool, { version: VERSION, settings }))
    .catch((error) => console.warn('Equidist could not save its settings.', error));
}
