// Figma stands still while this thread works, so these trade the size of a job against that pause.

/** Layers visited in one selection, contents included. A busy screen has a few thousand. */
export const MAX_LAYERS = 20_000;
/** Characters of path data read from one selection, or written in one step: about 300,000 curves. */
export const MAX_PATH_CHARACTERS = 16_000_000;
/** What an edge of a vector network counts as, in characters. */
export const EDGE_CHARACTERS = 50;
/** Size of a written coordinate, in px. Figma's float32 numbers are a whole pixel apart here. */
export const MAX_POSITION = 10_000_000;
