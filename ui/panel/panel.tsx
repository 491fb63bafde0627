import type { JSX } from 'preact';
import { type Figure, controlBounds } from '../../core/curve/shape.js';
import { extent } from '../../core/numeric/plane.js';
import { useMemo } from 'preact/hooks';
import { LiveBar } from '../live/live-bar.js';
import { sourcesFor } from '../run/job.js';
import { Footer } from './footer.js';
import { Preview } from './preview.js';
import type { Session, SessionState } from './session.js';

/** Read here, not in the worker, so that the source shows while long work runs. */
function sourceFigure({ tool, settings, layers }: SessionState): Figure | null {
  try {
    return layers?.length ? sourcesFor(layers).figure(layers, tool.reading(settings)) : null;
  } catch {
    // The tool meets the same fault, and its answer reports it.
    return null;
  }
}

function sizeOf(figure: Figure | null): number {
  return figure ? extent(controlBounds([...figure.fills.map(({ shape }) => shape), ...figure.curves])) : 0;
}

export function Panel({ session }: { session: Session }): JSX.Element {
  const { state, tools } = session;
  const { tool, settings, layers, answer } = state;
  const figure = sourceFigure(state);
  const size = useMemo(() => sizeOf(figure), [figure]);
  return (
    <>
      {tools.length > 1 && (
        <nav class="tabs" aria-label="Tools">
          {tools.map((each) => (
            <button key={each.id} aria-current={each === tool} onClick={() => each !== tool && session.open(each)}>
              {each.label}
            </button>
          ))}
        </nav>
      )}
      <Preview
        source={size > 0 ? figure : null}
        answer={answer}
        subject={layers?.map(({ id }) => id).join() ?? ''}
        hint={layers?.length === 0 && !tool.needsNoSelection ? tool.emptyHint : null}
      />
      <LiveBar session={session} />
      <section class="controls" aria-label={`${tool.label} settings`}>
        <tool.Controls
          key={tool.id}
          settings={settings}
          change={(changes) => session.change(changes)}
          outcome={answer}
          size={size}
        />
      </section>
      <Footer session={session} />
    </>
  );
}
