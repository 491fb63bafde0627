import type { PanelMessage } from '../protocol/messages.js';

/** Figma's own limits. */
const MIN_ZOOM = 0.02;
const MAX_ZOOM = 256;
/** The share of the viewport that the place fills. The panel may cover some of the rest. */
const FILL = 0.6;

export function zoomTo({ bounds: [x0, y0, x1, y1] }: Extract<PanelMessage, { type: 'zoom' }>): void {
  if (![x0, y0, x1, y1].every(Number.isFinite)) return;
  const { bounds, zoom } = figma.viewport;
  const fitting = FILL * zoom * Math.min(bounds.width / (x1 - x0), bounds.height / (y1 - y0));
  figma.viewport.zoom = Math.max(MIN_ZOOM, Math.min(MAX_ZOOM, fitting));
  figma.viewport.center = { x: (x0 + x1) / 2, y: (y0 + y1) / 2 };
}
