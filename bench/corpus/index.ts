// The art of all suites, made from npm packages.
import type { Art } from '../../test/support/path-data.js';
import type { Job } from '../job.js';
import { lineIcons, logos, materialIcons } from './icons.js';
import { glyphWords } from './text.js';

export { lineIcons, logos, materialIcons } from './icons.js';
export { roughPolygon, sheet, smoothContour } from './large.js';
export { type Art, countSegments, plainPath } from '../../test/support/path-data.js';
export { glyphWords, word } from './text.js';

/** Icons and logos by turns, so that any stretch of the list has the same mix. */
export function filledIcons(pairs: number): Art[] {
  const second = logos(pairs);
  return materialIcons(pairs).flatMap((icon, i) => [icon, second[i]]);
}

export function artworkJobs(): Job[] {
  const jobs = (art: Art[], operation: Job['operation'], distances: number[]): Job[] =>
    art.flatMap((piece) => distances.map((distance) => ({ ...piece, operation, distance })));
  return [
    ...jobs([...filledIcons(30), ...glyphWords()], 'offset', [-10, -3, 4, 25]),
    ...jobs(lineIcons(20), 'outline', [3, 10, 25]),
  ];
}
