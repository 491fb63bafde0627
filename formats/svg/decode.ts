// From a file's bytes to its text.
import { Gunzip } from 'fflate';
import { EquidistError } from '../../core/errors.js';
import { MAX_SVG_BYTES } from './limits.js';

/** Zipped bytes taken at a time. They swell at most a thousandfold before the limit is checked again. */
const ZIPPED_CHUNK = 4096;
/** The XML declaration lies within this many bytes. */
const HEAD = 256;

export function checkSize(bytes: number): void {
  if (bytes > MAX_SVG_BYTES)
    throw new EquidistError('too-large', `The SVG is larger than the limit of ${MAX_SVG_BYTES / 1e6} MB.`);
}

function unzipped(bytes: Uint8Array): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Gunzip((chunk) => {
    checkSize((size += chunk.length));
    chunks.push(chunk);
  });
  try {
    for (let at = 0; at < bytes.length; at += ZIPPED_CHUNK)
      stream.push(bytes.subarray(at, at + ZIPPED_CHUNK), at + ZIPPED_CHUNK >= bytes.length);
    // The stream can end early with no complaint. The last four bytes state the true size.
    if (bytes.subarray(-4).reduceRight((sum, byte) => 256 * sum + byte, 0) !== size) throw new RangeError();
  } catch (error) {
    if (error instanceof EquidistError) throw error;
    throw new EquidistError('invalid-shape', 'The compressed SVG is damaged or cut short.');
  }
  const whole = new Uint8Array(size);
  chunks.reduce((at, chunk) => (whole.set(chunk, at), at + chunk.length), 0);
  return whole;
}

/** The encoding that the first bytes or the declaration name. */
function encodingOf(bytes: Uint8Array): string {
  const head = String.fromCharCode(...bytes.subarray(0, HEAD));
  if (/^(\xff\xfe|[<\s]\0)\0\0|^\0\0(\xfe\xff|\0[<\s])/.test(head)) return 'UTF-32';
  if (/^(\xff\xfe|[<\s]\0)/.test(head)) return 'utf-16le';
  if (/^(\xfe\xff|\0[<\s])/.test(head)) return 'utf-16be';
  const declared = /^\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.:-]+)/.exec(head)?.[1];
  // A declaration that could be read byte by byte is not in a wide encoding, whatever it says.
  return !declared || /^(utf|ucs)/i.test(declared) ? 'utf-8' : declared;
}

export function decode(file: Uint8Array, warn: (warning: string) => void): string {
  checkSize(file.length);
  const bytes = file[0] === 0x1f && file[1] === 0x8b ? unzipped(file) : file;
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    if (encoding !== 'utf-8')
      throw new EquidistError('invalid-shape', `The file cannot be read as ${encoding} text. Save it as UTF-8.`);
    warn(
      'The file is not valid UTF-8 and names no other encoding. It was read as Windows-1252, so names may be wrong.',
    );
    return new TextDecoder('windows-1252').decode(bytes);
  }
}
