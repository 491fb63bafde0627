import type { SceneItem } from './outcome.js';

/** An item that is told from its neighbours by colour, and so is previewed in that and not in its role's. */
export interface TintedItem extends SceneItem {
  /** #rrggbb, or the name of one of the theme's variables. */
  tint?: string;
}
