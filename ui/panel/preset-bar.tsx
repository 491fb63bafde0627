import type { JSX } from 'preact';
import { presetChanges, presetOf } from '../../tools/common/tool.js';
import type { Session } from './session.js';

/** Pressing the preset that is on goes back to the defaults. */
export function PresetBar({ session }: { session: Session }): JSX.Element | null {
  const { tool, settings } = session.state;
  const current = presetOf(tool, settings);
  if (!tool.presets) return null;
  return (
    <div class="presets" role="group" aria-label="Presets">
      {tool.presets.map((preset) => (
        <button
          key={preset.id}
          class="secondary"
          title={preset.hint}
          aria-pressed={preset === current}
          onClick={() => session.change(presetChanges(tool, preset === current ? undefined : preset))}
        >
          {preset.label}
        </button>
      ))}
    </div>
  );
}
