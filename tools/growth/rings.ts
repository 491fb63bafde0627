// Where the rings of a stepped offset lie, and how each is told from the next.
import type { Growth } from './settings.js';

/** The distance of each ring, nearest first. The last is the distance itself. Eased gaps go as 1, 2, 3, … */
export function ringDistances({ distance, steps, spacing }: Growth): number[] {
  const count = distance === 0 ? 1 : steps;
  const widening = (ring: number): number => (ring * (ring + 1)) / (count * (count + 1));
  const share = {
    even: (ring: number) => ring / count,
    widening,
    narrowing: (ring: number) => 1 - widening(count - ring),
  };
  return Array.from({ length: count }, (_, i) => distance * share[spacing](i + 1));
}

/**
 * The opacity at which a stack of rings, largest at the bottom, builds up its colour in equal steps.
 * Shrunk rings lie on their source, where its own colour would not show, so they lighten it.
 */
export function ringTint(fromBottom: number, count: number, shrunk: boolean): { opacity: number; color?: string } {
  return { opacity: 1 / (count + 1 - fromBottom), ...(shrunk && { color: '#ffffff' }) };
}
