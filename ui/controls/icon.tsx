import type { JSX } from 'preact';
import { GLYPHS, type Glyph } from '../../tools/common/marker.js';

/** A line drawing on a grid of 24. */
export function Icon({ path }: { path: string }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={path} />
    </svg>
  );
}

export function IconButton({ label, path, onClick }: { label: string; path: string; onClick(): void }): JSX.Element {
  return (
    <button class="icon-button" aria-label={label} title={label} onClick={onClick}>
      <Icon path={path} />
    </button>
  );
}

/** A marker, as the preview draws it. */
export function GlyphIcon({ glyph }: { glyph: Glyph }): JSX.Element {
  return (
    <svg class="glyph" viewBox="-1.25 -1.25 2.5 2.5" aria-hidden="true">
      <path d={GLYPHS[glyph].path} fill={`var(--marker-${glyph})`} />
    </svg>
  );
}
