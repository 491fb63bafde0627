import { combineFills } from '../../core/region/booleans.js';

/** The oracle applies a fill's `clip` by brute force. This gives the product's figure for the same artwork. */
export const withClipsCut = ({ fills, curves }) => ({
  fills: fills.flatMap(({ clip, ...fill }) =>
    clip ? combineFills(clip.keep === 'inside' ? 'intersect' : 'subtract', [[fill], [clip]]) : [fill],
  ),
  curves,
});
