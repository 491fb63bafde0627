// All that a program can depend on, as lines: exports, result fields, commands and flags.
import { readFileSync } from 'node:fs';
import { optionsOf } from '../../cli/arguments.js';
import { COMMANDS } from '../../cli/commands/index.js';
import * as library from '../../core/index.js';
import { commandsOf } from '../../playground/figma/api/manifest.js';
import { CALLS, fieldsOf } from './calls.js';

function exportedTypes() {
  const lists = readFileSync('core/index.ts', 'utf8').matchAll(/export (type )?\{([^}]*)\}/g);
  return [...lists].flatMap(([, allTypes, list]) =>
    list.split(',').flatMap((entry) => (allTypes || /\btype /.test(entry) ? (/\w+(?=\s*$)/.exec(entry) ?? []) : [])),
  );
}

function flagsOf(command) {
  return Object.entries(optionsOf(command)).flatMap(([name, { short, value = '' }]) => [
    ...(value.includes('|') ? value.split('|').map((word) => `--${name} ${word}`) : [`--${name}${value && ' …'}`]),
    ...(short ? [`-${short} is --${name}`] : []),
  ]);
}

export function publicInterface(): string[] {
  const manifest = JSON.parse(readFileSync('manifest.json', 'utf8'));
  return [
    ...Object.keys(library).map((name) => `export ${name}`),
    ...exportedTypes().map((name) => `type ${name}`),
    ...Object.entries(CALLS).flatMap(([name, args]) => fieldsOf(library[name](...args), `${name}()`)),
    ...COMMANDS.flatMap((command) => [
      ...[command.name, ...(command.aliases ?? [])].map((name) => `equidist ${name}`),
      ...flagsOf(command).map((flag) => `equidist ${command.name} ${flag}`),
    ]),
    ...[...commandsOf(manifest), ...manifest.relaunchButtons].map(({ command }) => `plugin ${command}`),
  ];
}
