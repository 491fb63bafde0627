// One row on the selected results: what state they are in, and what else can be done with them.
import type { JSX } from 'preact';
import { nameLayers } from '../../tools/common/outcome.js';
import type { Session } from '../panel/session.js';
import type { Reopened } from './reopen.js';

type Action = [label: string, run: () => void, hint?: string];

interface Line {
  text: string;
  warns?: boolean;
  actions: Action[];
}

function stateText({ state, sources }: Reopened): string {
  if (sources.length === 0) return state === 'edited' ? 'Changed by hand.' : 'Live result.';
  const names = nameLayers(sources);
  return {
    current: `Follows ${names}.`,
    stale: `Out of date with ${names}.`,
    edited: `Changed by hand, so it does not follow ${names}.`,
    copy: `A copy, so it does not follow ${names}.`,
  }[state];
}

function lineFor(session: Session): Line | undefined {
  const { selection, editing, asking } = session.state;
  const live = selection?.live;
  if (!live) return undefined;
  const detach: Action = ['Detach', () => session.detach(), 'Make it an ordinary layer'];
  if (live.state === 'broken') return { text: live.problem, warns: true, actions: live.detachable ? [detach] : [] };
  const asSource: Action = ['Use as source', () => session.startFrom('results'), 'Make a new layer from this one'];
  if (!editing) {
    const edit: Action = ['Edit result', () => session.edit()];
    if (session.state.tool.needsNoSelection) return { text: 'Apply adds a new layer.', actions: [edit] };
    if (session.state.picked !== selection.layers)
      return { text: `Adds to ${nameLayers(live.sources)}.`, actions: [asSource, edit] };
    const fromSources: Action[] =
      live.sources.length > 0 ? [['Use its source', () => session.startFrom('sources')]] : [];
    return { text: 'Works on this result.', actions: [...fromSources, edit] };
  }
  if (asking)
    return {
      text: live.state === 'copy' ? 'Redraw this copy at its source?' : 'Replace the changes made by hand?',
      warns: true,
      actions: [
        ['Keep', () => session.cancel()],
        ['Overwrite', () => session.apply(true)],
      ],
    };
  const original: Action[] = live.hiding ? [['Show original', () => session.showOriginal()]] : [];
  const actions = live.tool.needsNoSelection ? [detach] : [...original, asSource, detach];
  return { text: stateText(live), warns: live.state !== 'current', actions };
}

export function LiveBar({ session }: { session: Session }): JSX.Element | null {
  const line = lineFor(session);
  if (!line) return null;
  return (
    <section class={line.warns ? 'live warning' : 'live'} aria-label="Live result">
      <p aria-live="polite">{line.text}</p>
      <div class="actions">
        {line.actions.map(([label, run, hint]) => (
          <button key={label} class="secondary" title={hint} onClick={run}>
            {label}
          </button>
        ))}
      </div>
    </section>
  );
}
