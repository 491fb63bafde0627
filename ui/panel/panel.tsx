import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Point } from '../../core/numeric/plane.js';
import type { Settings } from '../../tools/common/settings.js';
import { LiveBar } from '../live/live-bar.js';
import { sourcesFor } from '../run/job.js';
import type { Pictures } from '../run/pictures.js';
import { controlsOf } from '../tools/index.js';
import { Footer } from './footer.js';
import { PresetBar } from './preset-bar.js';
import { Preview } from './preview.js';
import { ResizeGrip } from './resize-grip.js';
import type { Session } from './session.js';
import { ToolSwitcher } from './tool-switcher.js';
import { useArtwork } from './use-artwork.js';

export function Panel({ session, pictures }: { session: Session; pictures: Pictures }): JSX.Element {
  const { state, tools } = session;
  const { tool, settings, layers, answer } = state;
  const artwork = useArtwork(state, pictures);
  const size = artwork?.size ?? 0;
  const [spot, setSpot] = useState<Point | null>(null);
  const sources = artwork && layers && sourcesFor(layers);
  const change = (changes: Settings): void => session.change(changes);
  const Controls = controlsOf(tool.id);
  return (
    <>
      <ToolSwitcher tools={tools} current={tool} onChoose={(chosen) => session.open(chosen)} />
      <div class="stage">
        <PresetBar session={session} />
        <Preview
          source={size > 0 ? artwork : null}
          snug={tool.reading(settings).outlines === true}
          answer={answer}
          spot={spot}
          handles={(sources && tool.handles?.(settings, sources)) ?? []}
          orbit={tool.orbit?.(settings)}
          session={session}
          subject={tool.needsNoSelection ? tool.id : (layers?.map(({ id }) => id).join() ?? '')}
          hint={layers?.length === 0 && !tool.needsNoSelection ? tool.emptyHint : null}
        />
      </div>
      <section class="controls" aria-label={`${tool.label} settings`}>
        <Controls
          key={tool.id}
          settings={settings}
          change={change}
          outcome={answer}
          isSettled={state.work === 'idle'}
          size={size}
          sources={sources}
          spotlight={setSpot}
          select={(ids) => session.selectLayers(ids)}
          zoomTo={(bounds) => session.zoomTo(bounds)}
        />
      </section>
      <LiveBar session={session} />
      <Footer session={session} />
      <ResizeGrip session={session} />
    </>
  );
}
