import { PANEL_HEIGHT, PANEL_SETTINGS, PANEL_WIDTH } from '../../protocol/messages.js';
import { type SettingsOf, flag, wholeNumber } from '../../tools/common/settings.js';

/** The panel's own settings, which no result depends on. */
export const PREFERENCES = {
  id: PANEL_SETTINGS,
  schema: {
    width: wholeNumber(PANEL_WIDTH.initial, PANEL_WIDTH),
    height: wholeNumber(PANEL_HEIGHT.initial, PANEL_HEIGHT),
    showNodes: flag(false),
    onCanvas: flag(false),
  },
};

export type Preferences = SettingsOf<typeof PREFERENCES.schema>;
