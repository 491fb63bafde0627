// The built self-test. `npm test` has built it.
import { readFileSync } from 'node:fs';

const read = (name: string) => readFileSync(`dist/self-test/${name}`, 'utf8');

export const manifest = JSON.parse(read('manifest.json'));
export const [main, ui] = [read(manifest.main), read(manifest.ui)];
