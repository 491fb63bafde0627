// Figures as Markdown.
import { readFileSync } from 'node:fs';
import { arch, cpus, platform, totalmem } from 'node:os';

export type Cell = string | number;
export const NOT_MEASURED = '–';

/** Three significant digits, which is more than any timing here repeats to. */
export const figure = (value: number): string => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });
export const count = (value: number): string => value.toLocaleString('en-US');
export const ratio = (value: number, base: number): string => `${figure(value / base)}×`;
export const percent = (part: number, whole: number, decimals = 1): string =>
  `${((100 * part) / whole).toFixed(decimals)}%`;

/** One record a row, keyed by column heading. */
export function table(rows: readonly Record<string, Cell>[]): string {
  const headings = Object.keys(rows[0]);
  const text = (cell: Cell): string => (typeof cell === 'number' ? figure(cell) : cell);
  const rule = headings.map((_, column) => (column === 0 ? '---' : '--:'));
  return [headings, rule, ...rows.map((row) => headings.map((heading) => text(row[heading])))]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

export function environment(packages: readonly string[]): string {
  const version = (name: string): string =>
    JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8')).version;
  const machine = `${cpus()[0]?.model.trim()}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GB`;
  const software = [`Node ${process.versions.node}`, ...packages.map((name) => `${name} ${version(name)}`)];
  return `_${machine}, ${platform()} ${arch()}; ${software.join(', ')}._`;
}
