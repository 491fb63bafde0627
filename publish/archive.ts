// The zip that Figma imports once it is unpacked: the manifest, with everything that it names beside it.
import { existsSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { strToU8, zipSync } from 'fflate';

const NOTICES = 'dist/plugin/THIRD-PARTY-NOTICES.txt';
/** Fixed, so that one build always gives the same bytes. Zip stores local time. */
const FILE_DATE = new Date(2000, 0, 1);

export const isAssignedId = (id: string): boolean => /^\d+$/.test(id);

export function pluginZip(manifest: { id: string; main: string; ui: string }): Uint8Array {
  const { main, ui } = manifest;
  for (const path of [main, ui]) if (!existsSync(path)) throw new Error(`${path} is missing. Run "npm run build".`);
  const paths = [main, ui, 'LICENSE', ...[NOTICES].filter(existsSync)];
  const packed = { ...manifest, main: basename(main), ui: basename(ui) };
  return zipSync(
    {
      'manifest.json': strToU8(`${JSON.stringify(packed, null, 2)}\n`),
      ...Object.fromEntries(paths.map((path) => [basename(path), readFileSync(path)])),
    },
    { level: 9, mtime: FILE_DATE },
  );
}
