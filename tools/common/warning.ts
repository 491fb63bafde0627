import type { Notice } from './outcome.js';

/** One warning of whichever sentences there are. */
export function warning(...sentences: (string | false | undefined)[]): Notice | undefined {
  const text = sentences.filter(Boolean).join(' ');
  return text ? { tone: 'warning', text } : undefined;
}

export const hint = (text: string | false | undefined): Notice | undefined =>
  text ? { tone: 'hint', text } : undefined;
