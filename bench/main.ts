import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { environment } from './report.js';
import { SUITES } from './suites/index.js';

const PAGE = 'docs/internals/benchmarks.md';
const FLAGS = ['--quick', '--write', '--json'];

function refuse(message: string): never {
  console.error(`${message}\nUsage: npm run bench -- [${Object.keys(SUITES).join('] [')}] [${FLAGS.join('] [')}]`);
  process.exit(2);
}

/** The page before and after a suite's figures, markers included. */
function pageAround(name: string): [string, string] {
  const page = readFileSync(PAGE, 'utf8');
  const [open, close] = [`<!-- bench:${name} -->`, `<!-- /bench:${name} -->`];
  const [from, to] = [page.indexOf(open), page.indexOf(close)];
  if (from < 0 || to < from) refuse(`${PAGE} needs the markers ${open} and ${close}.`);
  return [page.slice(0, from + open.length), page.slice(to)];
}

const tidy = async (markdown: string): Promise<string> =>
  format(markdown, { ...(await resolveConfig(PAGE)), filepath: PAGE });

const words = process.argv.slice(2);
const [quick, write, json] = FLAGS.map((flag) => words.includes(flag));
const named = words.filter((word) => !FLAGS.includes(word));
for (const name of named) if (!Object.hasOwn(SUITES, name)) refuse(`There is no suite or flag "${name}".`);
if (quick && write) refuse('A quick run checks nothing, so its figures cannot be written.');
const names = named.length > 0 ? named : Object.keys(SUITES);
// A missing marker should cost a second, not a run.
if (write) names.forEach(pageAround);

const headlines: Record<string, number> = {};
const note = (figures: Record<string, number>): void => void Object.assign(headlines, figures);
for (const name of names) {
  const suite = SUITES[name];
  const figures = `${await suite.run({ quick, note })}\n\n${environment(suite.packages)}`;
  console.log(await tidy(`## ${name}\n\n${figures}`));
  if (write) writeFileSync(PAGE, await tidy(pageAround(name).join(`\n\n${figures}\n\n`)));
}
if (json) console.log(JSON.stringify(headlines));
