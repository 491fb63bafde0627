// Requests are checked whole before the first write.
import { type LayerRequest, MAX_IMAGE_SIDE } from '../../protocol/messages.js';
import { MAX_LAYERS, MAX_PATH_CHARACTERS, MAX_POSITION } from '../limits.js';
import { Refusal } from '../refusal.js';

const ARGUMENTS = new Map([
  ['M', 2],
  ['L', 2],
  ['C', 6],
  ['Z', 0],
]);

const malformed = (what: string): Refusal =>
  new Refusal(`The result has ${what}, so nothing was added. Reopen Equidist and try again.`);

const isWithin = (value: number | undefined, max: number): boolean =>
  value === undefined || (typeof value === 'number' && value >= 0 && value <= max);

function checkPosition(value: unknown): void {
  if (typeof value !== 'number' || Number.isNaN(value)) throw malformed('a coordinate that is not a number');
  if (Math.abs(value) > MAX_POSITION)
    throw new Refusal(`The result reaches beyond ${MAX_POSITION / 1e6} million px, too far for Figma to draw it.`);
}

function checkPathData(data: string): void {
  if (!data.startsWith('M ') || !/[LC]/.test(data)) throw malformed('no path');
  let owed = 0;
  for (const word of data.split(' ')) {
    const count = owed === 0 ? ARGUMENTS.get(word) : /^-?\d*\.?\d+$/.test(word) ? owed - 1 : undefined;
    if (count === undefined) throw malformed('malformed path data');
    if (owed > 0) checkPosition(Number(word));
    owed = count;
  }
  if (owed > 0) throw malformed('malformed path data');
}

function checkImage(image: Uint8Array, { form, pathData }: LayerRequest): void {
  const isPng = image?.length > 24 && String.fromCharCode(image[1], image[2], image[3]) === 'PNG';
  if (!isPng || form !== 'area' || pathData.replace(/[^A-Z]/g, '') !== 'MLLLZ') throw malformed('a malformed image');
  // The header holds the width and the height at these bytes.
  const sides = [16, 20].map((at) => image.slice(at, at + 4).reduce((side, byte) => 256 * side + byte, 0));
  if (Math.max(...sides) > MAX_IMAGE_SIDE)
    throw new Refusal(`Figma takes images of up to ${MAX_IMAGE_SIDE} px a side. Use a lower resolution.`);
}

export function checkRequests(value: unknown): LayerRequest[] {
  if (!Array.isArray(value) || value.length === 0) throw new Refusal('There is no result to add.');
  if (value.length > MAX_LAYERS) throw new Refusal(`At most ${MAX_LAYERS / 1000},000 layers can be added at a time.`);
  let characters = 0;
  for (const request of value as LayerRequest[]) {
    const whole =
      Array.isArray(request?.sourceIds) &&
      [
        request.name,
        request.anchorId ?? '',
        request.group ?? '',
        request.styleSourceId ?? '',
        request.pathData,
        ...request.sourceIds,
      ].every((text) => typeof text === 'string') &&
      ['behind', 'above'].includes(request.placement) &&
      ['fill', 'stroke'].includes(request.paint) &&
      ['area', 'line'].includes(request.form) &&
      /^#[\da-f]{6}$/i.test(request.color ?? '#000000') &&
      (request.network === undefined || ([true, 'apart'].includes(request.network) && request.form === 'line')) &&
      (request.stroked === undefined || request.stroked === true) &&
      isWithin(request.opacity, 1) &&
      isWithin(request.strokeWeight, MAX_POSITION);
    if (!whole) throw malformed('a missing or unknown field');
    characters += request.pathData.length;
    if (characters > MAX_PATH_CHARACTERS)
      throw new Refusal(`The result has more than ${MAX_PATH_CHARACTERS / 1e6} MB of outlines. Select less at a time.`);
    checkPosition(request.origin?.x);
    checkPosition(request.origin.y);
    checkPathData(request.pathData);
    if (request.image !== undefined) checkImage(request.image, request);
  }
  return value;
}
