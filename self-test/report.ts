import type { Finding } from './probe.js';

const ORDER = ['differs', 'error', 'note', 'holds'];

/** Plain text, with what needs attention first. */
export function reportOf(findings: readonly Finding[]): string {
  const groups = ORDER.map((name) => findings.filter(({ verdict }) => verdict === name));
  const lines = ([] as Finding[])
    .concat(...groups)
    .map(({ verdict, claim, detail }) => `${verdict}: ${claim}${detail ? `\n    ${detail}` : ''}`);
  const held = groups[ORDER.indexOf('holds')].length;
  return [`Equidist self-test: ${held} of ${findings.length} assumptions hold.`, '', ...lines].join('\n');
}
