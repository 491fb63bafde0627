// The list as text for other programs. Lengths are in px, and places on the page.
import type { Finding } from './findings.js';

type Cell = string | number | boolean | undefined;

const COLUMNS: Record<string, (finding: Finding) => Cell> = {
  verdict: ({ verdict }) => verdict,
  kind: ({ kind }) => kind,
  x: ({ site }) => site.x,
  y: ({ site }) => site.y,
  layerA: ({ layers }) => layers[0],
  segmentA: ({ site }) => site.segmentA,
  s: ({ site }) => site.s,
  layerB: ({ layers }) => layers[1],
  segmentB: ({ site }) => site.segmentB,
  t: ({ site }) => site.t,
  angle: ({ angle }) => angle,
  sensitivity: ({ sensitivity }) => sensitivity,
  condition: ({ condition }) => condition,
  radius: ({ radius }) => radius,
  proven: ({ proven }) => proven,
  gap: ({ gap }) => gap,
  length: ({ length }) => length,
  endX: ({ end }) => end?.x,
  endY: ({ end }) => end?.y,
};

/** Where a spreadsheet could see a formula, a number or a date begin: it may also split pasted text at tabs and lines. */
const NOT_TEXT = /^(?=\s*[=+\-@＝＋－＠\d.]|[\t\r\n])|(?<=[\t\r\n;,])(?=[ "]*[=+\-@＝＋－＠])/g;

function csvCell(cell: Cell): string {
  return typeof cell === 'string' ? `"${cell.replace(NOT_TEXT, "'").replaceAll('"', '""')}"` : String(cell ?? '');
}

export function toCsv(findings: readonly Finding[]): string {
  const rows = findings.map((finding) => Object.values(COLUMNS).map((read) => csvCell(read(finding))));
  return [Object.keys(COLUMNS), ...rows].map((cells) => `${cells.join()}\r\n`).join('');
}

/** JSON has no Infinity, so that is the string "Infinity", which Number() and float() read. */
export function toJson(findings: readonly Finding[]): string {
  const records = findings.map((finding) =>
    Object.fromEntries(Object.entries(COLUMNS).map(([key, read]) => [key, read(finding)])),
  );
  return JSON.stringify(records, (_, value) => (value === Infinity ? 'Infinity' : value), 2);
}
