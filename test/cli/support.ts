import { afterAll } from '@jest/globals';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from '../../cli/run.js';
import { jetAt } from '../../core/curve/bezier.js';
import { readSvg } from '../../formats/svg/read.js';

export const svg = (body: string, root = 'viewBox="0 0 100 100"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${root}>${body}</svg>`;
export const line = (d: string, id = 'line', width = 2) =>
  `<path id="${id}" d="${d}" fill="none" stroke="#123456" stroke-width="${width}" stroke-linecap="round"/>`;
export const DISC = svg('<circle cx="50" cy="50" r="20" fill="#cc3333"/>');

/** A folder with these files, which goes when the test file is done. */
export function folderWith(files: Record<string, string>) {
  const folder = mkdtempSync(join(tmpdir(), 'equidist-'));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs the command in this process. */
export async function equidist(args: string | string[], input?: string, io = {}) {
  const chunks: Buffer[] = [];
  let stderr = '';
  const code = await run(typeof args === 'string' ? args.split(' ') : args, {
    stdin: input === undefined ? undefined : [Buffer.from(input)],
    stdout: { write: (data) => chunks.push(Buffer.from(data)) },
    stderr: { write: (text) => (stderr += text) },
    ...io,
  });
  const bytes = Buffer.concat(chunks);
  return { code, bytes, stdout: bytes.toString(), stderr };
}

/** The elements of a successful run's output, each with points along it. */
export async function drawn(args: string | string[], input?: string) {
  const { code, bytes, stderr } = await equidist(args, input);
  if (code !== 0) throw new Error(stderr);
  return readSvg(bytes).items.map((item) => ({
    ...item,
    points: item.shape.contours
      .flatMap(({ segments }) => segments)
      .flatMap((segment) => Array.from({ length: 17 }, (_, i) => jetAt(segment, i / 16))),
  }));
}
