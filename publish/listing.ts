// The words of the listing, to paste into Figma's form.

export const TAGLINE = 'Offset paths that never need trimming';

const DESCRIPTION = `Grow or shrink any shape, text or group, and get a clean vector with few nodes: no loops, spikes or overlaps to tidy up. Use it for sticker borders, cut lines, keylines, insets and ripples.

Select some layers, drag the distance and press Enter. Your own layers are never reshaped or deleted.

Results stay editable. Select one to reopen its settings. Edit its source while the panel is open and it follows, or press "Update from source" later.

• Offset: round, miter or bevel joins, rings in steps, rounded corners and outlines of open paths, in px or print units.
• Offset presets: Sticker, Bolder, Lighter, Inline, Rings and Cut line, in one click or as quick actions.
• Intersections: find where paths cross, touch, overlap or nearly meet, and mark them, split them or close the gaps.
• Bisector: the line midway between shapes, or the territory of each.
• Centreline: turn a filled shape or lettering back into a stroke.
• Distance field: contour lines, a colour map or a grey SDF image.
• Enclose: polygons and bands that are sure to hold a curve.
• Smooth: simplify a rough path to few nodes, or smooth it, within a distance you choose.
• Smooth presets: Clean up a trace, or put a Blob behind a logo.
• Plot: curves and shaded surfaces from formulas, as vectors.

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
