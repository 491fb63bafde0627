// One light and one colour ramp, so that the picture and the vector layers agree.
import { clamp } from '../../../core/numeric/plane.js';

/** Towards the light in the camera's frame: above the viewer's left shoulder. */
export const LIGHT = [-0.46, -0.5, 0.734] as const;
/** How far the light wraps past its terminator. More keeps form in the shadows, and flattens the lit side. */
const WRAP = 0.3;
/** The tone that shows a mesh's own colour. */
const OWN_TONE = 0.62;
/** What is left of each channel in the deepest shadow, which is a little cool. */
const SHADOW = [0.27, 0.29, 0.4];
/** How far the brightest tone goes towards white. */
const HIGHLIGHT = 0.55;

/** From 0 in shadow to 1 facing the light, for the cosine between the normal and the light. Not clamped. */
export function toneOf(cosine: number): number {
  return (cosine + WRAP) / (1 + WRAP);
}

export function shade(rgb: readonly number[], tone: number): number[] {
  const dark = clamp(1 - tone / OWN_TONE, 0, 1);
  const light = HIGHLIGHT * clamp((tone - OWN_TONE) / (1 - OWN_TONE), 0, 1);
  return rgb.map((channel, k) => Math.round(channel * (1 - dark * (1 - SHADOW[k])) + (255 - channel) * light));
}
