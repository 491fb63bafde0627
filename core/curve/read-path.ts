// @ts-expect-error The package has types only for its whole, which is four times the size of its scanner.
import pathParse from 'svgpath/lib/path_parse.js';
import { EquidistError } from '../errors.js';
import { MAX_PATH_LENGTH } from '../limits.js';
import { type Bezier, polynomial } from './bezier.js';
import { checkCoordinates, checkShape } from './check-shape.js';
import type { Contour, Shape } from './shape.js';
import { arcToConics } from './svg-arc.js';

type Command = [string, ...number[]];
interface Scan {
  err: string;
  segments: Command[];
}

/** Characters scanned at a time, so that the scanner's arrays are short-lived. */
const BATCH = 8192;
/** The scanner wants every text to begin with a move. */
const LEAD = 'M0 0';
const COMMANDS = /[a-df-z][^a-df-z]*/gi;
const scan = (data: string): Scan => pathParse(data) as Scan;
const positionOf = (err: string): number => Number(/at pos (\d+)/.exec(err)?.[1] ?? 0);
const isPadded = (err: string): boolean => err.includes('`09`');

/** SVG allows numbers such as 007 and the scanner does not. Blanking the zeros keeps every position. */
function withoutPadding(command: string): string {
  if (!/^a/i.test(command))
    return command.replace(/(^.|[\s,]|(?<!e)(?=[-+]))([-+]?)(0+)(?=\d)/gi, (_, lead, sign, zeros: string) => {
      return lead + ' '.repeat(zeros.length) + sign;
    });
  // In an arc, only the scanner can tell a flag from a padding zero.
  let text = LEAD + command;
  for (let { err } = scan(text); isPadded(err); { err } = scan(text)) {
    const at = positionOf(err);
    text = text.slice(0, at) + text.slice(at).replace(/^([-+]?)0/, ' $1');
  }
  return text.slice(LEAD.length);
}

function malformed(data: string, position: number, fault: string): EquidistError {
  const place = position < data.length ? `near ${JSON.stringify(data.slice(position, position + 12))}` : 'its end';
  return new EquidistError('invalid-shape', `The path data is malformed at position ${position} (${place}): ${fault}.`);
}

const NO_NUMBER = 'a number was expected';

function faultOf(err: string): string {
  if (err.includes('arc flag')) return 'an arc flag must be 0 or 1';
  if (err.includes('should start with `M`')) return 'it must begin with M';
  if (err.includes('bad command')) return 'a command letter was expected';
  return NO_NUMBER;
}

/** The scanner lets through a Catmull-Rom command, which is not SVG, and numbers with no digit. */
const STRAY = /r|\.(?!\d)(?<!\d\.)/i;

function commandsIn(data: string, from: number, to: number): Command[] {
  const lead = from > 0 ? LEAD : '';
  const batch = lead + data.slice(from, to);
  let { err, segments } = scan(batch);
  if (isPadded(err)) ({ err, segments } = scan(batch.replace(COMMANDS, withoutPadding)));
  if (err) throw malformed(data, from - lead.length + positionOf(err) || data.search(/\S/), faultOf(err));
  const stray = batch.search(STRAY);
  if (stray < 0) return lead ? segments.slice(1) : segments;
  throw malformed(data, from - lead.length + stray, batch[stray] === '.' ? NO_NUMBER : 'SVG has no R command');
}

/** The current point, then those of a command. `last` is the same of the command before, whose letter is `previous`. */
function pointsOf(command: Command, letter: string, last: readonly number[], previous: string): number[] {
  const x = last[last.length - 2];
  const y = last[last.length - 1];
  const ox = letter === command[0] ? x : 0;
  const oy = letter === command[0] ? y : 0;
  // The usual commands get arrays of exactly their size.
  if (letter === 'l') return [x, y, ox + command[1], oy + command[2]];
  if (letter === 'c')
    return [x, y, ox + command[1], oy + command[2], ox + command[3], oy + command[4], ox + command[5], oy + command[6]];
  if (letter === 'h') return [x, y, ox + command[1], y];
  if (letter === 'v') return [x, y, x, oy + command[1]];
  const points = [x, y];
  if (letter === 's' || letter === 't') {
    const handle = last.length - (previous === letter || previous === (letter === 's' ? 'c' : 'q') ? 4 : 2);
    points.push(2 * x - last[handle], 2 * y - last[handle + 1]);
  }
  for (let i = letter === 'a' ? 6 : 1; i < command.length; i += 2)
    points.push(ox + (command[i] as number), oy + (command[i + 1] as number));
  return points;
}

/** Reads any SVG path data. Arcs become exact conics, and `onArcPart` gets each that does not begin its arc. */
export function readPath(data: string, onArcPart?: (conic: Bezier) => void): Shape {
  if (data.length > MAX_PATH_LENGTH)
    throw new EquidistError('too-large', `The path data is longer than the limit of ${MAX_PATH_LENGTH} characters.`);
  const contours: Contour[] = [];
  let segments: Bezier[] = [];
  let points = [0, 0];
  let move = points;
  let previous = '';
  const finish = (closed: boolean): void => {
    if (segments.length > 0) contours.push({ segments, closed });
    segments = [];
  };
  const draw = (command: Command): void => {
    const letter = command[0].toLowerCase();
    points = pointsOf(command, letter, points, previous);
    if (letter === 'm') {
      finish(false);
      move = points;
    } else if (letter === 'a') {
      const arc = command.slice(1) as number[];
      checkCoordinates([...arc, ...points]);
      const conics = arcToConics(points[0], points[1], arc, points[2], points[3]);
      segments.push(...conics);
      if (onArcPart) conics.slice(1).forEach(onArcPart);
    } else if (letter === 'z') {
      points.push(move[2], move[3]);
      if (points[2] !== points[0] || points[3] !== points[1] || previous === 'm') segments.push(polynomial(points));
      finish(true);
    } else {
      segments.push(polynomial(points));
    }
    previous = letter;
  };
  for (let from = 0, to: number; from < data.length; from = to) {
    const rest = data.slice(from + BATCH).search(/[mlhvcsqta]/i);
    to = rest < 0 ? data.length : from + BATCH + rest;
    commandsIn(data, from, to).forEach(draw);
  }
  finish(false);
  return checkShape({ contours });
}
