import { parse } from 'node:path';
import { EquidistError } from '../core/errors.js';
import { type SvgDocument, readSvg } from '../formats/svg/read.js';
import manifest from '../package.json' with { type: 'json' };
import { formatOf, readValues, splitArguments } from './arguments.js';
import type { Command } from './command.js';
import { COMMANDS } from './commands/index.js';
import { Failure, UsageFailure, suggestion } from './failure.js';
import { readInput, writeOutput } from './files.js';
import { commandHelp, overallHelp } from './help.js';
import type { Io } from './io.js';
import { Reporter } from './reporter.js';

const BLANK: SvgDocument = {
  viewBox: null,
  width: null,
  height: null,
  preserveAspectRatio: null,
  items: [],
  warnings: [],
};

const namesOf = ({ name, aliases = [] }: Command): string[] => [name, ...aliases];

function findCommand(word: string): Command {
  const found = COMMANDS.find((command) => namesOf(command).includes(word));
  if (found) return found;
  const hint = suggestion(word, [...COMMANDS.flatMap(namesOf), '--help', '--version']);
  const order = `Begin with one of ${COMMANDS.map(({ name }) => name).join(', ')}.`;
  throw new UsageFailure(`“${word}” is not a command. ${hint ?? order}`);
}

async function perform(command: Command, args: string[], io: Io, reporter: Reporter): Promise<unknown> {
  const { given, files } = splitArguments(command, args);
  if (given.has('help')) return io.stdout.write(commandHelp(command));
  reporter.quiet = given.has('quiet');
  // Mistakes are named before any wait for input.
  readValues(command, given, null);
  const format = formatOf(command, given);
  const extra = files[command.needsNoInput ? 0 : 1];
  if (extra !== undefined)
    throw new UsageFailure(
      `${command.name} reads ${command.needsNoInput ? 'no' : 'one'} file, so “${extra}” is one too many. Name the output with -o.`,
    );
  const output = given.get('output') ?? '-';
  if (output === '-' && format === 'png' && io.stdout.isTTY)
    throw new UsageFailure('A terminal cannot show a PNG. Name a file with -o.');

  const [file = '-'] = files;
  const document = command.needsNoInput ? BLANK : readSvg(await readInput(file, io));
  document.warnings.forEach(reporter.warn);
  const name = file === '-' ? 'artwork' : parse(file).name;
  const { steps, warn } = reporter;
  const data = await command.run(readValues(command, given, document), { document, name, format, steps, warn });
  reporter.clear();
  return output === '-' ? io.stdout.write(data) : writeOutput(output, data, io);
}

/** Takes the words after "equidist", and gives the exit code. It never rejects. */
export async function run(argv: readonly string[], io: Io): Promise<number> {
  const reporter = new Reporter(io);
  const [word = 'help', ...args] = argv;
  try {
    if (['help', '--help', '-h'].includes(word))
      io.stdout.write(args.length > 0 ? commandHelp(findCommand(args[0])) : overallHelp(COMMANDS));
    else if (['--version', '-v', '-V'].includes(word)) io.stdout.write(`${manifest.version}\n`);
    else await perform(findCommand(word), args, io, reporter);
    return 0;
  } catch (error) {
    const isKnown = error instanceof Failure || error instanceof EquidistError;
    reporter.say(isKnown ? error.message : `Something went wrong in Equidist, and nothing was written: ${error}`);
    return error instanceof Failure ? error.exitCode : 1;
  }
}
