import { offset, outline } from '../../core/index.js';
import { type Engine, TOLERANCE } from '../job.js';
import { loadClipper } from './clipper.js';
import { loadPaper } from './paper.js';
import { loadSkia } from './skia.js';

const equidist: Engine = {
  name: 'Equidist',
  run: ({ operation, pathData, distance }) =>
    (operation === 'offset' ? offset : outline)(pathData, distance, { tolerance: TOLERANCE }).pathData,
};

/** Each is loaded on demand, so that none counts toward the memory of another. */
export const ENGINES = {
  equidist: async (): Promise<Engine> => equidist,
  clipper: loadClipper,
  skia: loadSkia,
  paper: loadPaper,
};
export type EngineName = keyof typeof ENGINES;

export const loadEngines = (names: readonly EngineName[]): Promise<Engine[]> =>
  Promise.all(names.map((name) => ENGINES[name]()));
