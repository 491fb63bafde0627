import type { JSX } from 'preact';
import { type Notice, nameLayers } from '../../tools/common/outcome.js';
import { hint } from '../../tools/common/warning.js';
import type { Answer } from '../run/job.js';
import { MAX_PREVIEWED, isTooLargeToPreview } from './canvas-preview.js';
import type { Session, SessionState } from './session.js';

function noticeOf({
  failure,
  work,
  progress,
  answer,
  selection,
  made,
  preferences,
  tool,
}: SessionState): Notice | undefined {
  if (failure) return failure;
  if (work === 'cancelled') return { tone: 'hint', text: 'Cancelled. Change a setting or try again.' };
  if (progress !== null) return undefined;
  const layers = selection?.layers ?? [];
  const isDone = tool.takesIcons ? layers.length > 0 : selection?.live?.state === 'current';
  const fresh = isDone && layers.every(({ id }) => made?.ids.includes(id));
  if (made && fresh && answer?.notice?.tone !== 'error')
    return { tone: 'hint', text: `${made.verb} ${nameLayers(layers)}.${made.note ? ` ${made.note}` : ''}` };
  const isUnseen = preferences.onCanvas && !tool.takesIcons && answer && isTooLargeToPreview(answer);
  return answer?.notice ?? hint(Boolean(isUnseen) && `The canvas previews up to ${MAX_PREVIEWED} layers.`);
}

function count(number: number, noun: string): string {
  return `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
}

function summary({ items, milliseconds, isSample }: Answer): string {
  const written = items.filter(({ layer }) => layer);
  if (written.length === 0 || isSample) return '';
  const nodes = written.reduce((sum, item) => sum + item.nodes, 0);
  const { picture } = written[0];
  const amount = picture ? `${picture.width} × ${picture.height} image` : count(nodes, 'node');
  const time =
    milliseconds < 1000 ? `${Math.max(1, Math.round(milliseconds))} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
  return [...(written.length > 1 ? [count(written.length, 'layer')] : []), amount, time].join(' · ');
}

export function Footer({ session }: { session: Session }): JSX.Element {
  const { answer, work, drafting, written, applying, editing, asking } = session.state;
  const progress = written ?? session.state.progress;
  const notice = noticeOf(session.state);
  const frames = editing ? [] : (session.state.layers?.filter(({ hasOwnFill }) => hasOwnFill) ?? []);
  const instanceId = session.state.layers?.find((layer) => layer.instanceId)?.instanceId;
  return (
    <footer data-work={work}>
      {frames.length > 0 && (
        <p class="notice warning with-choice">
          <span>The fill of {nameLayers(frames)} counts, and hides the outline of what is in it.</span>
          <button class="secondary" onClick={() => session.useContents()}>
            Use contents
          </button>
        </p>
      )}
      <div class="said">
        <p class={`notice ${notice?.tone ?? ''}`} role="status">
          {notice?.text}
        </p>
        {instanceId !== undefined && (
          <button class="secondary" onClick={() => session.goToMain(instanceId)}>
            Go to main component
          </button>
        )}
      </div>
      <div class="readout">
        <span class="summary">{answer && summary(answer)}</span>
        {(written !== null || (work === 'running' && (!drafting || progress !== null))) && (
          // Until progress is reported it shows only after a delay, so that quick work does not flicker.
          <div class={progress === null ? 'working soon' : 'working'}>
            <progress aria-label="Progress" value={progress || undefined} />
            <button class="secondary" onClick={() => session.cancel()}>
              Cancel
            </button>
          </div>
        )}
      </div>
      {work === 'cancelled' && (
        <button class="secondary" onClick={() => session.recompute()}>
          Try again
        </button>
      )}
      <button
        class="primary"
        aria-keyshortcuts="Enter"
        disabled={!session.canApply || asking}
        onClick={() => session.apply()}
      >
        {(editing ? ['Update', 'Updating…'] : ['Apply', 'Applying…'])[applying === 'no' ? 0 : 1]}
      </button>
    </footer>
  );
}
