import { readFileSync } from 'node:fs';
import { tightBounds } from '../../../core/curve/bounds.js';
import { readSvg } from '../../../formats/svg/read.js';

export const fixture = (name: string) => readFileSync(`test/formats/svg/fixtures/${name}.svg`);
export const read = (text: string) => readSvg(Buffer.from(text));
export const svg = (body: string, root = 'viewBox="0 0 200 100"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${root}>${body}</svg>`;
export const boxOf = ({ shape }) => tightBounds(shape).map((v) => Number(v.toFixed(5)) + 0);
