import { expect, test } from '@jest/globals';
import { CENTRELINE_SCHEMA } from '../../../tools/centreline/settings.js';
import { CLEAN_UP_SCHEMA } from '../../../tools/clean-up/tool.js';
import { loadSettings } from '../../../tools/common/settings.js';
import { upgradeRecord, upgradeSaved } from '../../../tools/released/upgrade.js';

const OLD = [
  { former: 'centreline', tool: 'centreline', schema: CENTRELINE_SCHEMA, values: { prune: 2 }, kept: { prune: 2 } },
  {
    former: 'smooth',
    tool: 'clean-up',
    schema: CLEAN_UP_SCHEMA,
    values: { mode: 'simplify', within: 2 },
    kept: { within: 2 },
  },
];

test.each(OLD)('an old record of $tool still takes a picture by its box', ({ former, schema, values, kept }) => {
  const { stored } = upgradeRecord(former, { version: 1, values });
  expect(loadSettings(schema, stored)).toMatchObject({ ...kept, picture: 'box' });
});

test.each(OLD)('old saved settings of $tool follow the ink of a scan', ({ former, tool, schema, values, kept }) => {
  const saved = { [former]: { version: 1, values } };
  expect(loadSettings(schema, { ...saved, ...upgradeSaved(saved) }[tool])).toMatchObject({ ...kept, picture: 'ink' });
});
