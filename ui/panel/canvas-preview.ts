// Keeps the temporary layers on Figma's canvas in step with the panel's answer, one message at a time.
import type { LayerRequest, PanelMessage } from '../../protocol/messages.js';
import { type Answer, sourcesFor } from '../run/job.js';
import { layerRequests } from '../scene/layer-requests.js';
import type { SessionState } from './session.js';

/** More would make the editor stutter at each step of a drag. */
export const MAX_PREVIEWED = 100;

export const isTooLargeToPreview = ({ items }: Answer): boolean =>
  items.filter(({ layer }) => layer).length > MAX_PREVIEWED;

/** A result that is being edited is its own preview until a setting changes. A plot has no place until it is applied. */
function answerToShow({
  preferences,
  tool,
  answer,
  applying,
  editing,
  touched,
  drafting,
}: SessionState): Answer | null {
  const shows =
    preferences.onCanvas && !tool.needsNoSelection && applying === 'no' && !drafting && (!editing || touched);
  // Other weights of an icon would be drawn on the icon itself.
  const isElsewhere = tool.takesIcons || editing?.across;
  return shows && !isElsewhere && answer && !isTooLargeToPreview(answer) ? answer : null;
}

export class CanvasPreview {
  private shown: Answer | null = null;
  private writing = false;

  constructor(private readonly send: (message: PanelMessage) => void) {}

  follow(state: SessionState): void {
    const answer = answerToShow(state);
    if (this.writing || answer === this.shown) return;
    let layers: LayerRequest[] = [];
    try {
      if (answer) layers = layerRequests(answer.items, sourcesFor(state.layers!));
    } catch {
      // Apply meets the same fault, and reports it.
    }
    this.shown = answer;
    this.writing = true;
    this.send({ type: 'preview', layers });
  }

  written(state: SessionState): void {
    this.writing = false;
    this.follow(state);
  }
}
