import { loadSettings } from '../../tools/common/settings.js';
import { Sources } from '../../tools/sources/sources.js';

/** Runs a tool's `compute` at once, with its defaults for whatever `values` leaves out. */
export const computing =
  (compute, schema) =>
  (layers, values = {}) =>
    compute(loadSettings(schema, { values }), {
      sources: new Sources(layers),
      steps: async (items, step) => items.map((item) => step(item, () => {})),
    });
