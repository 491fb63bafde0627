// The words of the listing, to paste into Figma's form.

export const TAGLINE = 'Clean stickers, offsets and brush lines';

const DESCRIPTION = `Select your artwork, click a preset and press Enter. You get a new vector layer with few nodes, and no loops, spikes or overlaps to tidy up.

Put a sticker border round any artwork or PNG. Make an icon bolder or lighter. Ring a word with colour, or round its corners without losing a letter. Turn a path into a brush line, clean up a rough trace, or get the strokes back from outlined lettering.

Results stay editable. Select one to reopen its settings. Edit its source while the panel is open and it follows, or press "Update from source" later. Your own layers are never reshaped or deleted.

• Offset presets: Sticker, Bolder, Lighter, Inline, Rings and Cut line. Save a cut as DXF.
• Taper presets: brush lines with one point, two points or a swell.
• Smooth presets: Clean up a trace, or put a Blob behind a logo.
• Offset: grow or shrink anything, in px or print units, with a round or an oval pen.
• Taper: shape a line's width by dragging stops along it.
• Smooth: redraw a path with few nodes, within a distance that you choose.
• Centreline: turn a filled shape into a stroke, or redraw it at another weight.
• Intersections: find where paths cross or nearly meet, and close the gaps.
• Bisector: the line midway between shapes, or the territory of each.
• Distance field: contour lines, a colour map or a grey SDF image.
• Enclose: polygons and bands that are sure to hold a shape.
• Plot: curves and shaded surfaces from formulas.

For a quick offset with no panel, choose Offset in the command bar, press Tab and type a distance, such as 8, -4 or 3 mm.`;

const TAGS = ['offset path', 'outline', 'vector', 'sticker', 'contour'];

const PRIVACY =
  'Equidist has no network access, no account and no analytics. It computes on your device, where it also keeps your settings. Each result stores how it was made in its own layer, in your file.';

export function listingText(name: string): string {
  const fields = { Name: name, Tagline: TAGLINE, Description: DESCRIPTION, Tags: TAGS.join(', '), Privacy: PRIVACY };
  return Object.entries(fields)
    .map(([label, text]) => `== ${label} ==\n${text}\n`)
    .join('\n');
}
