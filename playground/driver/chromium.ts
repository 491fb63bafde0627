import { statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const BROWSER_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];
const USUAL_PLACES = [
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

export function findChromium(env: NodeJS.ProcessEnv = process.env): string {
  const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  const onPath = BROWSER_NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const given = env.CHROMIUM_PATH;
  const found = (given ? [given] : [...onPath, ...USUAL_PLACES, chromium.executablePath()]).find(isFile);
  if (found) return found;
  throw new Error(
    `${given ? `CHROMIUM_PATH is "${given}", which is no file.` : 'The browser tests need Chromium, and none is on PATH.'} ` +
      'Install one ("apt-get install chromium" or "npx playwright-core install chromium"), ' +
      'or set CHROMIUM_PATH to a Chromium or Chrome executable.',
  );
}
