// A picture for each job, for when it cannot be shown on the selection.
import type { JSX } from 'preact';

const STAR = 'M24 8l2.9 6.2 6.8.8-5 4.6 1.3 6.7-6-3.3-6 3.3 1.3-6.7-5-4.6 6.8-.8z';
const STAR_BORDER =
  'M24 3.5c3 0 4 3 5.5 6.5c4 .5 9 .5 9 4.5c0 3-2.5 4.5-4.5 6.5c.5 4 2 9-2.5 10c-3 .5-5-1.5-7.5-2.7c-2.5 1.2-4.5 3.2-7.5 2.7c-4.5-1-3-6-2.5-10c-2-2-4.5-3.5-4.5-6.5c0-4 5-4 9-4.5c1.5-3.5 2.5-6.5 5.5-6.5z';
const disc = (x: number, y: number, r: number): string =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0z`;
const SQUARE = 'M17 11h14v14H17z';
const LETTER_T = 'M12 6h24v8h-8v17h-8V14h-8z';

/** On a grid of 48 by 36, bottom first: the result's area, the artwork's area and lines, and the result's lines. */
type Stock = Partial<Record<'behind' | 'art' | 'drawn' | 'line', string>>;

const STOCK: Record<string, Stock | undefined> = {
  offset: { behind: 'M17 5h14a6 6 0 0 1 6 6v14a6 6 0 0 1-6 6H17a6 6 0 0 1-6-6V11a6 6 0 0 1 6-6z', art: SQUARE },
  sticker: { behind: STAR_BORDER, art: STAR },
  rings: { art: disc(24, 18, 4), line: [7.5, 11, 14.5].map((r) => disc(24, 18, r)).join('') },
  inline: { art: LETTER_T, line: 'M15.5 10h17M24 10v17.5' },
  'cut-line': { art: STAR, line: STAR_BORDER },
  blob: { behind: 'M8 17c0-9 10-14 18-13s15 5 14 15s-9 14-17 13S8 26 8 17z', art: STAR },
  weight: { drawn: 'M7 9h13M13.5 9v19', behind: 'M25 7h18v6h-6v16h-6V13h-6z' },
  family: { line: 'M3 11h10M8 11v15', art: 'M17 10h12v3h-4.5v13h-3V13H17z', behind: 'M32 9h14v5h-4.5v13h-5V14H32z' },
  'round-corners': {
    drawn: 'M11 6h26v24H11z',
    behind: 'M20 6h8a9 9 0 0 1 9 9v6a9 9 0 0 1-9 9h-8a9 9 0 0 1-9-9v-6a9 9 0 0 1 9-9z',
  },
  taper: { behind: 'M5 27C12 6 21 6 27 15c4 5 9 4 16-6c-5 17-14 19-21 11c-4-5-10-4-17 7z' },
  'clean-up': { drawn: 'M7 29v-6h3v-5h4v-4h4v-3h6V9h8v2h5v3h4', line: 'M9 31C11 17 27 7 42 17' },
  centreline: { art: LETTER_T, line: 'M13 10h22M24 10v20' },
  'outline-strokes': { drawn: 'M12 7v22M4 18h16', line: 'M31 7h6v8h8v6h-8v8h-6v-8h-8v-6h8z' },
  intersections: { drawn: 'M6 27C16 2 32 2 42 27M5 12l38 9', line: disc(13.7, 14, 3) + disc(37.7, 19.7, 3) },
  'close-gaps': { drawn: 'M13 12v17h17M35 24V7H18', line: 'M13 12V7h5M30 29h5v-5' },
  bisector: { art: `${disc(12, 14, 6)}M32 17h11v11H32z`, line: 'M29 4C26 14 23 23 16 32' },
  enclose: { art: disc(24, 18, 11), line: 'M17.6 7h12.8l6.3 11l-6.3 11H17.6l-6.3-11z' },
  field: {
    art: 'M20 14h8v8h-8z',
    line: 'M20 9h8a5 5 0 0 1 5 5v8a5 5 0 0 1-5 5h-8a5 5 0 0 1-5-5v-8a5 5 0 0 1 5-5zM20 4h8a10 10 0 0 1 10 10v8a10 10 0 0 1-10 10h-8a10 10 0 0 1-10-10v-8a10 10 0 0 1 10-10z',
  },
  'smooth-curve': { drawn: 'M5 27L16 7l15 22L43 9', line: 'M5 27c6-12 10-19 18.5-9S38 18 43 9' },
  plot: { drawn: 'M6 18h36M24 4v28', line: 'M24 18c6-11 15-11 15 0s-9 11-15 0S9 7 9 18s9 11 15 0z' },
};

export function StockPicture({ toolId }: { toolId: string }): JSX.Element {
  const stock = STOCK[toolId] ?? {};
  return (
    <svg class="stock" viewBox="0 0 48 36" aria-hidden="true">
      {(['behind', 'art', 'drawn', 'line'] as const).map(
        (part) => stock[part] && <path key={part} class={part} d={stock[part]} />,
      )}
    </svg>
  );
}
