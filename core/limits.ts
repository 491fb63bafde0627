/** Segments in one shape. A page of outlined text has about 50,000. */
export const MAX_SEGMENTS = 500_000;
/** Characters of path data: room for the most segments at full precision. */
export const MAX_PATH_LENGTH = 64_000_000;
/** Size of any coordinate or distance. */
export const MAX_COORDINATE = 1e12;
/** Degree of one Bézier segment. */
export const MAX_DEGREE = 64;
/** Largest weight of a rational segment over its smallest. */
export const MAX_WEIGHT_RATIO = 1e8;
/** The finest tolerance, as a share of the result's size. Below it, rounding would decide the topology. */
export const MIN_RELATIVE_TOLERANCE = 1e-8;
/** Places where paths meet or come close, in one search. A contact may count several times. */
export const MAX_ENCOUNTERS = 2_000_000;
/** Pairs of segments that cross or touch within one tangle of a fill: this many, and so many more for each segment. */
export const MAX_CROSSINGS = 500_000;
export const CROSSINGS_A_SEGMENT = 8;
