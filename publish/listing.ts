// The words of the listing, to paste into Figma's form.

export const TAGLINE = 'Icon weights, stickers and live offsets';

const DESCRIPTION = `New weights for your icons. Make them bolder or lighter, with gaps kept open and parts whole. Or give a whole library of components the variants Light, Regular and Bold.

Stickers in one click. Put one clean border round any artwork or PNG, ready to cut.

Results that stay live. Select one to reopen its settings. Edit its source while the panel is open and it follows, or press "Update from source" later. Your own layers are never reshaped or deleted.

Select your artwork, pick a job and press Enter. You get vectors with few nodes, and no loops, spikes or overlaps to tidy up.

• Offset: grow or shrink anything, in px or print units, with a round or an oval pen.
• Sticker: one white border round everything.
• Rings: outlines that run from one colour to another.
• Inline: a line of light inside lettering.
• Cut line: a line for a blade, or the kerf for a laser. Save it as DXF.
• Blob: one soft shape behind a logo.
• Weight: Bolder or Lighter icons and lettering.
• Family: give a library of icon components Light and Bold variants.
• Round corners: round every corner, and keep every part.
• Taper: shape a line's width by dragging stops along it.
• Clean up: redraw a rough trace with few nodes.
• Centreline: turn a filled shape into a stroke, or redraw it at another weight.
• Outline strokes: one filled path for each colour, ready for an icon font.
• Intersections: find where paths cross or nearly meet.
• Close gaps: join the ends of lines that nearly meet.
• Bisector: the line midway between shapes, or the territory of each.
• Enclose: polygons and bands that are sure to hold a shape.
• Distance field: contour lines, a colour map or a grey SDF image.
• Smooth curve: a curve with no corners along a path, or between two.
• Plot: curves and shaded surfaces from formulas.

For a quick offset with no panel, choose Offset in the command bar, press Tab and type a distance, such as 8, -4 or 3 mm.`;

const TAGS = ['icon weight', 'sticker', 'offset path', 'outline', 'vector'];

const PRIVACY =
  'Equidist has no network access, no account and no analytics. It computes on your device, where it also keeps your settings. Each result stores how it was made in its own layer, in your file.';

export function listingText(name: string): string {
  const fields = { Name: name, Tagline: TAGLINE, Description: DESCRIPTION, Tags: TAGS.join(', '), Privacy: PRIVACY };
  return Object.entries(fields)
    .map(([label, text]) => `== ${label} ==\n${text}\n`)
    .join('\n');
}
