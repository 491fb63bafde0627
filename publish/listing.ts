// The words of the listing, to paste into Figma's form.

export const TAGLINE = 'Clean stickers, offsets and brush lines';

const DESCRIPTION = `Select your artwork, click a preset and press Enter. You get a new vector layer with few nodes, and no loops, spikes or overlaps to tidy up.

• Make a Sticker: one border round any artwork or PNG. Add a Cut line, and save it as DXF.
• Make an icon or lettering Bolder or Lighter, in its own colours.
• Put Rings round a word, or an Inline inside it.
• Round the corners of type without losing a letter.
• Turn a path into a brush line: Taper both ends, Taper one end or Swell.
• Clean up a rough trace, or put a Blob behind a logo.
• Turn outlined lettering back into strokes with Centreline.
• Find and close the gaps in a line drawing with Intersections.

Results stay editable. Select one to reopen its settings. Edit its source while the panel is open and it follows, or press "Update from source" later. Your own layers are never reshaped or deleted.

Offset presets, Taper presets and Smooth presets are in the menu too. For a quick offset with no panel, choose Offset in the command bar, press Tab and type a distance, such as 8, -4 or 3 mm.

There are four more tools. Bisector draws the line midway between shapes. Distance field gives contour lines or an image. Enclose makes polygons that surely hold a shape. Plot draws curves and shaded surfaces from formulas.`;

const TAGS = ['offset path', 'outline', 'vector', 'sticker', 'contour'];

const PRIVACY =
  'Equidist has no network access, no account and no analytics. It computes on your device, where it also keeps your settings. Each result stores how it was made in its own layer, in your file.';

export function listingText(name: string): string {
  const fields = { Name: name, Tagline: TAGLINE, Description: DESCRIPTION, Tags: TAGS.join(', '), Privacy: PRIVACY };
  return Object.entries(fields)
    .map(([label, text]) => `== ${label} ==\n${text}\n`)
    .join('\n');
}
