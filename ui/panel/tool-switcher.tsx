import type { JSX } from 'preact';
import type { Tool } from '../../tools/common/tool.js';
import { Icon } from '../controls/icon.js';

/** What fits in 360 px. With more tools, the last place is a menu of the rest. */
const PLACES = 4;

interface ToolSwitcherProps {
  tools: readonly Tool[];
  current: Tool;
  onChoose(tool: Tool): void;
}

export function ToolSwitcher({ tools, current, onChoose }: ToolSwitcherProps): JSX.Element {
  const tabs = tools.length > PLACES ? tools.slice(0, PLACES - 1) : tools;
  const rest = tools.slice(tabs.length);
  const inMenu = rest.includes(current);
  return (
    <nav class="tabs" aria-label="Tools">
      {tabs.map((tool) => (
        <button key={tool.id} aria-current={tool === current} onClick={() => tool !== current && onChoose(tool)}>
          {tool.label}
        </button>
      ))}
      {rest.length > 0 && (
        <span class="more-tools">
          <select
            aria-label="More tools"
            aria-current={inMenu}
            value={inMenu ? current.id : ''}
            onChange={({ currentTarget }) => onChoose(rest.find(({ id }) => id === currentTarget.value)!)}
          >
            <option value="" disabled hidden>
              More
            </option>
            {rest.map(({ id, label }) => (
              <option key={id} value={id}>
                {label}
              </option>
            ))}
          </select>
          <Icon path="M9 10.5l3 3 3-3" />
        </span>
      )}
    </nav>
  );
}
