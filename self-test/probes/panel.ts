// The panel's frame, and the messages to it.
import type { PanelLink } from '../panel-link.js';
import { type Probe, refuses } from '../probe.js';

export const PANEL: Probe<PanelLink>[] = [
  {
    claim: 'A Uint8Array goes to the panel and back as one',
    expected: ['[object Uint8Array]', '0,7,255'],
    async observe(panel) {
      const bytes = await panel.ask({ ask: 'bytes', bytes: Uint8Array.of(0, 7, 255) });
      return [Object.prototype.toString.call(bytes), String(bytes)];
    },
  },
  {
    claim: 'A message cannot hold figma.mixed',
    expected: true,
    harmless: true,
    observe: () => refuses(() => figma.ui.postMessage({ value: figma.mixed })),
  },
  {
    claim: 'The panel can start a worker from a blob',
    expected: true,
    observe: (panel) => panel.ask({ ask: 'worker' }),
  },
  {
    claim: 'The panel is given the colours of the theme',
    expected: true,
    observe: (panel) => panel.ask({ ask: 'theme' }),
  },
  {
    claim: 'The panel has no localStorage',
    expected: false,
    harmless: true,
    observe: (panel) => panel.ask({ ask: 'storage' }),
  },
];
