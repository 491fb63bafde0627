// Every job as a tile, in groups. One tile is in the tab order, and the arrow keys move between them.
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { GROUPS, type Tool, hidesSources } from '../../tools/common/tool.js';
import type { Session } from '../panel/session.js';
import { AS_PAINTED, useArtwork } from '../panel/use-artwork.js';
import { ARROWS } from '../panel/use-drag.js';
import { type Job, sourcesFor } from '../run/job.js';
import type { Pictures } from '../run/pictures.js';
import { StockPicture } from './stock.js';
import { type Thumbnails, fitsInTile } from './thumbnails.js';
import { TilePicture } from './tile-picture.js';

export interface TilesProps {
  session: Session;
  pictures: Pictures;
  thumbnails: Thumbnails;
  onChoose(tool: Tool): void;
}

/** The tile that a key leads to: the next one, the nearest above or below, or the next with that initial. */
function tileAfter(tiles: readonly HTMLElement[], from: HTMLElement, key: string): HTMLElement | undefined {
  if (key === 'Home' || key === 'End') return tiles[key === 'Home' ? 0 : tiles.length - 1];
  const [at, arrow] = [tiles.indexOf(from), ARROWS[key]];
  if (!arrow) {
    const inTurn = [...tiles.slice(at + 1), ...tiles];
    return key.length === 1
      ? inTurn.find((tile) => tile.textContent!.toLowerCase().startsWith(key.toLowerCase()))
      : undefined;
  }
  if (arrow[0] !== 0) return tiles[at + arrow[0]] ?? from;
  const beyond = tiles.filter(({ offsetTop }) => arrow[1] * (offsetTop - from.offsetTop) > 0);
  const rowsApart = (a: HTMLElement, b: HTMLElement): number => arrow[1] * (a.offsetTop - b.offsetTop);
  const aside = ({ offsetLeft }: HTMLElement): number => Math.abs(offsetLeft - from.offsetLeft);
  return beyond.sort((a, b) => rowsApart(a, b) || aside(a) - aside(b))[0] ?? from;
}

export function Tiles({ session, pictures, thumbnails, onChoose }: TilesProps): JSX.Element {
  const { tools, state } = session;
  const layers = session.startingLayers();
  const artwork = useArtwork(layers, AS_PAINTED, pictures);
  const jobs = useMemo((): Job[] => {
    if (!layers || !artwork || !fitsInTile(layers)) return [];
    const suited = tools.filter((tool) => !tool.needsNoSelection && (tool.suits?.(sourcesFor(layers)) ?? true));
    return suited.map((tool) => ({ tool: tool.id, settings: session.memory.recall(tool, layers), layers }));
  }, [layers, artwork]);
  const [, setAnswers] = useState(0);
  const isPreviewBusy = state.work === 'running';
  useEffect(() => {
    if (!isPreviewBusy) thumbnails.start(jobs, () => setAnswers((count) => count + 1));
    return () => thumbnails.stop();
  }, [jobs, isPreviewBusy]);

  const box = useRef<HTMLDivElement>(null);
  const [pointed, setPointed] = useState(state.tool);
  useLayoutEffect(() => box.current!.querySelector<HTMLElement>('[aria-current=true]')?.focus(), []);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.metaKey || event.ctrlKey || event.altKey) return;
    const next = tileAfter([...box.current!.querySelectorAll('button')], event.target as HTMLElement, event.key);
    if (!next) return;
    event.preventDefault();
    next.focus();
  };
  const tile = (tool: Tool): JSX.Element => {
    const job = jobs.find((each) => each.tool === tool.id);
    const answer = job && thumbnails.answerTo(job);
    return (
      <button
        key={tool.id}
        aria-current={tool === state.tool}
        aria-description={tool.summary}
        tabIndex={tool === pointed ? 0 : -1}
        onFocus={() => setPointed(tool)}
        onPointerMove={() => setPointed(tool)}
        onClick={() => onChoose(tool)}
      >
        <span class="picture">
          {answer && artwork ? (
            <TilePicture artwork={artwork} outcome={answer} hidden={hidesSources(tool, job.settings)} />
          ) : (
            <StockPicture toolId={tool.id} />
          )}
        </span>
        {tool.label}
      </button>
    );
  };
  return (
    <div ref={box} id="jobs" class="jobs" onKeyDown={onKeyDown}>
      {Object.entries(GROUPS).map(([group, heading]) => (
        <section key={group} role="group" aria-label={heading}>
          <h2 aria-hidden="true">{heading}</h2>
          {tools.filter((tool) => tool.group === group).map(tile)}
        </section>
      ))}
      <p aria-hidden="true">{pointed.summary}</p>
    </div>
  );
}
