// The help, made from the table of commands.
import { optionsOf } from './arguments.js';
import type { Command } from './command.js';

const WIDTH = 80;
/** Where descriptions begin. A longer term gets a line to itself. */
const COLUMN = 25;

const wrap = (text: string, width: number): string[] =>
  text.match(new RegExp(`\\S.{0,${width - 1}}(?=\\s|$)|\\S+`, 'g')) ?? [];

function row(term: string, description: string): string {
  const indent = `\n${' '.repeat(COLUMN)}`;
  const head = `  ${term}`;
  return (
    (head.length < COLUMN - 1 ? head.padEnd(COLUMN) : head + indent) + wrap(description, WIDTH - COLUMN).join(indent)
  );
}

const page = (...blocks: string[][]): string => `${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`;
const example = (name: string, rest: string): string => `  equidist ${name} ${rest}`;

const ABOUT_INPUT = wrap(
  'FILE is an SVG file, or - for standard input. A LENGTH is in the document’s user units, or has a unit: px, pt, pc, mm, cm, in, or % of the artwork’s size.',
  WIDTH,
);

export function overallHelp(commands: readonly Command[]): string {
  return page(
    ['Geometry defined by distance, for SVG files.'],
    ['Usage: equidist COMMAND [FILE] [OPTIONS]', '       equidist COMMAND --help', '       equidist --version'],
    ['Commands:', ...commands.map(({ name, aliases = [], summary }) => row([name, ...aliases].join(', '), summary))],
    ABOUT_INPUT,
    ['Examples:', ...commands.map(({ name, examples }) => example(name, examples[0]))],
  );
}

export function commandHelp(command: Command): string {
  const { name, summary, needsNoInput, examples } = command;
  const rows = Object.entries(optionsOf(command)).map(([option, { short, value, help, initial }]) =>
    row(
      `${short ? `-${short}, ` : ''}--${option}${value ? ` ${value}` : ''}`,
      initial === undefined ? help : `${help} Default: ${initial}.`,
    ),
  );
  return page(
    wrap(summary, WIDTH),
    [`Usage: equidist ${name}${needsNoInput ? '' : ' [FILE]'} [OPTIONS]`],
    ['Options:', ...rows],
    ...(needsNoInput ? [] : [ABOUT_INPUT]),
    ['Examples:', ...examples.map((rest) => example(name, rest))],
  );
}
