import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { readPiece, readRecord, recordKey } from '../../src/live/record.js';
import { loadSettings, storeSettings } from '../../tools/common/settings.js';
import { TOOLS } from '../../tools/index.js';
import { readRecipe } from '../../ui/live/recipe.js';
import { check, damaged } from './support.js';

const json = fc.jsonValue({ maxDepth: 2 });
const throughJson = (value) => JSON.parse(JSON.stringify(value));

test.each(TOOLS.map((tool) => [tool.id, tool] as const))(
  'stored settings of %s load as accepted values, and keep the good ones',
  (id, { schema }) => {
    const keys = Object.keys(schema);
    const value = fc.oneof(
      json,
      fc.integer({ min: -2, max: 20 }),
      fc.boolean(),
      fc.constantFrom('mm', 'left', 'both', 'inside'),
    );
    const values = fc.dictionary(fc.constantFrom(...keys, '__proto__', 'constructor', 'later'), value, { maxKeys: 4 });
    const anything = fc.oneof(json, fc.record({ version: json, values: json }), values.map(storeSettings));
    check(
      anything.map(throughJson),
      (stored) => {
        const settings = loadSettings(schema, stored);
        expect(Object.keys(settings)).toEqual(keys);
        expect(keys.filter((key) => !schema[key].accepts(settings[key]))).toEqual([]);
        const good = Object.entries(stored?.values ?? {}).filter(
          ([key, each]) => keys.includes(key) && schema[key].accepts(each),
        );
        expect(settings).toMatchObject(Object.fromEntries(good));
        // A live result opens with all of its values or not at all.
        const recipe = readRecipe(TOOLS, id, stored);
        if (recipe) expect(good).toHaveLength(Object.keys(stored.values).length);
        expect(readRecipe(TOOLS, id, throughJson(storeSettings(settings)))?.settings).toEqual(settings);
      },
      100,
    );
  },
);

const text = fc.string({ unit: 'binary', maxLength: 4 });
const row = fc.tuple(fc.integer(), fc.integer(), fc.integer());
const pose = fc.tuple(row, row);
const texts = (...keys: string[]) => Object.fromEntries(keys.map((key) => [key, text]));
const link = fc.record({ ...texts('id', 'stamp', 'type', 'name'), pose, up: fc.nat(9), down: fc.nat(9) });
const record = fc
  .record({
    version: fc.constant(1),
    ...texts('tool', 'self', 'slot', 'name', 'placement'),
    settings: fc.constant(storeSettings({})),
    sources: fc.array(link, { maxLength: 2 }),
    slots: fc.array(text, { maxLength: 2 }),
    count: fc.nat(9),
    place: pose,
    space: pose,
  })
  .map(throughJson);
const piece = fc
  .record({ version: fc.constant(1), ...texts('name', 'shape', 'form', 'look', 'style'), pose })
  .map(throughJson);

const nodeWith = (data: Record<string, string>): any => ({ getPluginData: (key) => data[key] ?? '' });
const isPose = (value) =>
  Array.isArray(value) &&
  value.length === 2 &&
  value.every((each) => Array.isArray(each) && each.length === 3 && each.every(Number.isFinite));
const areTexts = (...values) => values.every((value) => typeof value === 'string');

/** As text: with one value at any depth replaced, with characters changed, or as any JSON at all. */
function spoilt(good: fc.Arbitrary<unknown>): fc.Arbitrary<string> {
  const swapped = fc
    .tuple(good, fc.nat(60), json)
    .map(([value, place, other]) => JSON.stringify(value, (_, each) => (place-- === 0 ? other : each)));
  return fc.oneof(
    swapped,
    damaged(
      good.map((value) => JSON.stringify(value)),
      [...'{}[]",-.', 'null', 'e999'],
    ),
    fc.json(),
  );
}

test('a live record is read back whole, wherever it is split', () => {
  check(
    fc.tuple(record, piece, fc.integer({ min: 1, max: 200 })),
    ([whole, mark, at]) => {
      const stored = JSON.stringify(whole);
      const node = nodeWith({
        [recordKey(0)]: stored.slice(0, at),
        [recordKey(1)]: stored.slice(at),
        piece: JSON.stringify(mark),
      });
      expect([readRecord(node), readPiece(node)]).toEqual([whole, mark]);
    },
    100,
  );
});

test('a spoilt record is called damaged or newer, unless it still has its form', () => {
  check(
    spoilt(record),
    (live) => {
      const read = readRecord(nodeWith({ live }));
      if (read === 'damaged' || read === 'newer') return;
      const { tool, self, slot, slots, name, placement, sources, place, space, count } = read;
      expect(
        areTexts(
          tool,
          self,
          slot,
          name,
          placement,
          ...slots,
          ...sources.flatMap((each) => [each.id, each.stamp, each.type, each.name]),
        ),
      ).toBe(true);
      expect([place, space, ...sources.map((each) => each.pose)].every(isPose)).toBe(true);
      expect(
        [count, ...sources.flatMap(({ up, down }) => [up, down])].every((each) => Number.isInteger(each) && each >= 0),
      ).toBe(true);
    },
    500,
  );
  check(
    spoilt(piece),
    (stored) => {
      const read = readPiece(nodeWith({ piece: stored }));
      if (read)
        expect(isPose(read.pose) && areTexts(read.name, read.shape, read.form, read.look, read.style)).toBe(true);
    },
    300,
  );
});

test('a record whose version cannot be compared is damaged', () => {
  const text = '{"version":{"toString":0,"valueOf":0}}';
  expect(readRecord({ getPluginData: (key) => (key === recordKey(0) ? text : '') })).toBe('damaged');
});
