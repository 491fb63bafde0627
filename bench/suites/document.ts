// Large files: every call on a layer crosses Figma's sandbox, so calls are counted and not timed.
import type { Traffic } from '../../playground/figma/api/nodes.js';
import { trafficOfApply, trafficOfFamily, trafficWithResults } from '../../test/support/large-files.js';
import { type Cell, count, table } from '../report.js';
import type { Suite } from '../suite.js';

const row = (action: string, { calls, handles, searches }: Traffic): Record<string, Cell> => ({
  action,
  calls: count(calls),
  'layer handles': count(handles),
  searches: searches.length,
});

export const documentSuite: Suite = {
  packages: [],
  async run({ note }) {
    const [few, many] = [(await trafficOfApply(100)).traffic, (await trafficOfApply(1000)).traffic];
    const { opening, nudge } = await trafficWithResults(500);
    const [some, library] = [(await trafficOfFamily(30)).traffic, (await trafficOfFamily(300)).traffic];
    note({ family300: library.calls, apply100: few.calls, apply1000: many.calls, unrelatedEdit: nudge.calls });
    return table([
      row('Apply to 100 shapes', few),
      row('Apply to 1,000 shapes', many),
      row('Family for 30 components', some),
      row('Family for 300 components', library),
      row('Open the panel, with 500 results on the page', opening),
      row('Nudge an unrelated layer on that page', nudge),
    ]);
  },
};
