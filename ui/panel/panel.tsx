import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Point } from '../../core/numeric/plane.js';
import type { Settings } from '../../tools/common/settings.js';
import { type Tool, hidesSources } from '../../tools/common/tool.js';
import { LiveBar } from '../live/live-bar.js';
import { Picker } from '../picker/picker.js';
import type { Thumbnails } from '../picker/thumbnails.js';
import { sourcesFor } from '../run/job.js';
import type { Pictures } from '../run/pictures.js';
import { controlsOf } from '../tools/index.js';
import { Footer } from './footer.js';
import { Preview } from './preview.js';
import { ResizeGrip } from './resize-grip.js';
import type { Session } from './session.js';
import { useArtwork } from './use-artwork.js';

interface PanelProps {
  session: Session;
  pictures: Pictures;
  thumbnails: Thumbnails;
}

/** A length can be typed straight after a job is opened. Where there is none, Enter still applies. */
export function focusFirstField(): void {
  const field = document.querySelector<HTMLElement>('.controls input[type=text]');
  (field ?? document.querySelector<HTMLElement>('.primary'))?.focus();
}

export function Panel({ session, pictures, thumbnails }: PanelProps): JSX.Element {
  const { state } = session;
  const { tool, settings, layers, answer } = state;
  const [reading, isPainted] = [tool.reading(settings), (tool.styled?.(settings) ?? tool.takesIcons) === true];
  const artwork = useArtwork(
    layers,
    { reading, isPainted, hidden: isPainted && (tool.takesIcons ?? hidesSources(tool, settings)) },
    pictures,
  );
  const [isPicking, setPicking] = useState(false);
  const [choices, setChoices] = useState(0);
  const choose = (chosen: Tool): void => {
    setPicking(false);
    setChoices(choices + 1);
    session.open(chosen);
  };
  useLayoutEffect(() => void (choices > 0 && focusFirstField()), [choices]);
  const size = artwork?.size ?? 0;
  const [spot, setSpot] = useState<Point | null>(null);
  const sources = artwork && layers && sourcesFor(layers);
  const change = (changes: Settings): void => session.change(changes);
  const Controls = controlsOf(tool.id);
  return (
    <>
      <Picker {...{ session, pictures, thumbnails }} isOpen={isPicking} setOpen={setPicking} onChoose={choose} />
      <div class="job" inert={isPicking}>
        <Preview
          source={size > 0 ? artwork : null}
          snug={reading.outlines === true}
          answer={answer}
          spot={spot}
          handles={(sources && tool.handles?.(settings, sources)) ?? []}
          orbit={tool.orbit?.(settings)}
          session={session}
          subject={tool.needsNoSelection ? tool.id : (layers?.map(({ id }) => id).join() ?? '')}
          hint={layers?.length === 0 && !tool.needsNoSelection ? tool.emptyHint : null}
        />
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
      </div>
      <ResizeGrip session={session} />
    </>
  );
}
