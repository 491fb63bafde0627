// Writes the plugin's zip and its listing for Figma Community. See docs/internals/publishing.md.
// With `--manual` it writes the manual's pictures instead.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { provideChromium } from '../playground/driver/chromium.js';
import { isAssignedId, pluginZip } from './archive.js';
import { listingText } from './listing.js';
import { writeManualPictures } from './manual.js';
import { PICTURE_NAMES, takePictures } from './pictures.js';

function chromiumProblem(): string | undefined {
  try {
    provideChromium();
    return undefined;
  } catch (error) {
    return `The pictures need Chromium. ${(error as Error).message}`;
  }
}

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: { id: { type: 'string' }, out: { type: 'string', default: 'dist/package' }, manual: { type: 'boolean' } },
  });
  if (values.manual) return writeManualPictures();
  const manifest = JSON.parse(readFileSync('manifest.json', 'utf8'));
  const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'));
  const given = values.id ?? (process.env.FIGMA_PLUGIN_ID || undefined);
  if (given !== undefined && !isAssignedId(given))
    throw new Error(`"${given}" is not a plugin id. Figma assigns one of digits only, such as 737805260747778092.`);
  const id: string = given ?? manifest.id;

  const write = (file: string, content: string | Uint8Array): void => {
    writeFileSync(join(values.out, file), content);
    console.log(`Wrote ${join(values.out, file)}`);
  };
  mkdirSync(values.out, { recursive: true });
  write(`${name}-${version}.zip`, pluginZip({ ...manifest, id }));
  write('listing.txt', listingText(manifest.name));
  if (!isAssignedId(id)) console.log(`The id "${id}" is for development. To publish, pass Figma's with --id.`);

  // Pictures of an earlier build must not pass for this one's.
  for (const file of PICTURE_NAMES) rmSync(join(values.out, file), { force: true });
  const problem = chromiumProblem();
  if (problem) console.warn(`Missing: ${PICTURE_NAMES.join(', ')}. ${problem}`);
  else await takePictures(write);
}

await main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
