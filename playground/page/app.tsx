// The page: toolbar, layers, canvas and the plugin beside it.
import type { JSX } from 'preact';
import { commandsOf } from '../figma/api/manifest.js';
import { Canvas } from './canvas.js';
import { FileNotes, OpenButton } from './files.js';
import { LayerList } from './layer-list.js';
import { PluginWindow } from './plugin-window.js';
import { QuickActions } from './quick-actions.js';
import type { Session } from './session.js';
import { ZOOM_STEP } from './shortcuts.js';

function Toolbar({ session }: { session: Session }): JSX.Element {
  const { host, theme } = session;
  const nothingSelected = host.scene.selection.length === 0;
  return (
    <header class="toolbar">
      <h1>
        {session.manifest.name} <span>playground, a simulated Figma</span>
      </h1>
      <OpenButton session={session} />
      <hr />
      <button title="Ctrl+Z" disabled={host.undoSteps === 0} onClick={() => host.undo()}>
        Undo
      </button>
      <button title="Ctrl+D" disabled={nothingSelected} onClick={() => session.duplicate()}>
        Duplicate
      </button>
      <button title="Delete" disabled={nothingSelected} onClick={() => session.deleteSelection()}>
        Delete
      </button>
      <hr />
      <button aria-label="Zoom out" onClick={() => session.zoomBy(1 / ZOOM_STEP)}>
        −
      </button>
      <span class="zoom">{Math.round(host.viewport.zoom * 100)}%</span>
      <button aria-label="Zoom in" onClick={() => session.zoomBy(ZOOM_STEP)}>
        +
      </button>
      <button title="Shift+1" onClick={() => session.zoomTo(host.scene.page.children)}>
        Show all
      </button>
      <button title="Shift+2" disabled={nothingSelected} onClick={() => session.zoomTo(host.scene.selection)}>
        Show selection
      </button>
      <hr />
      <button
        role="switch"
        aria-checked={theme === 'dark'}
        onClick={() => session.set({ theme: theme === 'dark' ? 'light' : 'dark' })}
      >
        Dark
      </button>
    </header>
  );
}

function Launchers({ session }: { session: Session }): JSX.Element {
  const { manifest, host } = session;
  const { selection, page } = host.scene;
  const commands = commandsOf(manifest);
  const holders = selection.length > 0 ? selection : [page];
  const relaunches = (manifest.relaunchButtons ?? []).filter(
    ({ command, multipleSelection }) =>
      (multipleSelection || holders.length === 1) && holders.every((layer) => command in layer.relaunchData),
  );
  return (
    <nav class="launchers" aria-label="Plugin commands">
      {commands.some(({ parameters }) => parameters.length > 0) && (
        <button title="Ctrl+K" onClick={() => session.set({ quickActionsOpen: true })}>
          Quick actions
        </button>
      )}
      {relaunches.map(({ name, command }) => (
        <button class="relaunch" title={holders[0].relaunchData[command]} onClick={() => session.launch({ command })}>
          {name}
        </button>
      ))}
      {commands
        .filter(({ parameterOnly, parameters }) => !parameterOnly && !parameters[0]?.optional)
        .map(({ name, command }) => (
          <button onClick={() => session.launch({ command })}>Run {name}</button>
        ))}
    </nav>
  );
}

export function App({ session }: { session: Session }): JSX.Element {
  const { toast, host } = session;
  return (
    <>
      <Toolbar session={session} />
      <LayerList session={session} />
      <main>
        <Canvas session={session} />
        <p class="hint">
          Click to select, Shift-click to add, double-click to go inside. Drag to move or pan, Ctrl-scroll to zoom. Drop
          an SVG or a PNG to open it.
        </p>
        <FileNotes session={session} />
        <div role="status">{toast && <p class={toast.error ? 'toast error' : 'toast'}>{toast.text}</p>}</div>
      </main>
      <aside>
        {host.run.panel && <PluginWindow key={session.runNumber} session={session} panel={host.run.panel} />}
        <Launchers session={session} />
      </aside>
      {session.quickActionsOpen && <QuickActions session={session} />}
    </>
  );
}
