// How the tolerance is shared out among the steps.
import { ROUNDING_SHARE } from '../curve/write-path.js';
import { WELD_SHARE } from './boundary.js';

/** For the arcs that stand in for the source. More means fewer arcs, but more nodes. */
export const ARC_SHARE = 0.15;
/** The fit gets the rest. */
export const FIT_SHARE = 1 - WELD_SHARE - ARC_SHARE - ROUNDING_SHARE;
