import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { type Figure, controlBounds } from '../../core/curve/shape.js';
import { type Point, extent } from '../../core/numeric/plane.js';
import type { Settings } from '../../tools/common/settings.js';
import { LiveBar } from '../live/live-bar.js';
import { sourcesFor } from '../run/job.js';
import { controlsOf } from '../tools/index.js';
import { Footer } from './footer.js';
import { Preview } from './preview.js';
import type { Session, SessionState } from './session.js';
import { ToolSwitcher } from './tool-switcher.js';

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
  const [spot, setSpot] = useState<Point | null>(null);
  const sources = figure && layers && sourcesFor(layers);
  const change = (changes: Settings): void => session.change(changes);
  const Controls = controlsOf(tool.id);
  return (
    <>
      <ToolSwitcher tools={tools} current={tool} onChoose={(chosen) => session.open(chosen)} />
      <Preview
        source={size > 0 ? figure : null}
        snug={tool.reading(settings).outlines === true}
        answer={answer}
        spot={spot}
        handles={(sources && tool.handles?.(settings, sources)) ?? []}
        orbit={tool.orbit?.(settings)}
        session={session}
        subject={tool.needsNoSelection ? tool.id : (layers?.map(({ id }) => id).join() ?? '')}
        hint={layers?.length === 0 && !tool.needsNoSelection ? tool.emptyHint : null}
      />
      <LiveBar session={session} />
      <section class="controls" aria-label={`${tool.label} settings`}>
        <Controls
          key={tool.id}
          settings={settings}
          change={change}
          outcome={answer}
          size={size}
          sources={sources}
          spotlight={setSpot}
          zoomTo={(bounds) => session.zoomTo(bounds)}
        />
      </section>
      <Footer session={session} />
    </>
  );
}
