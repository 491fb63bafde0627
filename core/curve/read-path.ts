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

function faultOf(err: string): string {
  if (err.includes('arc flag')) return 'an arc flag must be 0 or 1';
  if (err.includes('should start with `M`')) return 'it must begin with M';
  if (err.includes('bad command')) return 'a command letter was expected';
  return 'a number was expected';
}

function* readCommands(data: string): Generator<Command> {
  // The scanner lets through a Catmull-Rom command, which is not SVG, and numbers with no digit.
  const stray = data.search(/r|\.(?!\d)(?<!\d\.)/i);
  const nextCommand = /[mlhvcsqta]/gi;
  for (let from = 0, to: number; from < data.length; from = to) {
    nextCommand.lastIndex = from + BATCH;
    to = nextCommand.exec(data)?.index ?? data.length;
    const lead = from > 0 ? LEAD : '';
    const batch = lead + data.slice(from, to);
    let { err, segments } = scan(batch);
    if (isPadded(err)) ({ err, segments } = scan(batch.replace(COMMANDS, withoutPadding)));
    if (err) throw malformed(data, from - lead.length + positionOf(err) || data.search(/\S/), faultOf(err));
    if (stray >= from && stray < to)
      throw malformed(data, stray, data[stray] === '.' ? 'a number was expected' : 'SVG has no R command');
    for (let i = lead ? 1 : 0; i < segments.length; i++) yield segments[i];
  }
}

/** Reads any SVG path data. Arcs become exact conics, and `onArcPart` gets each that does not begin its arc. */
export function readPath(data: string, onArcPart?: (conic: Bezier) => void): Shape {
  if (data.length > MAX_PATH_LENGTH)
    throw new EquidistError('too-large', `The path data is longer than the limit of ${MAX_PATH_LENGTH} characters.`);

  const contours: Contour[] = [];
  let segments: Bezier[] = [];
  let [x, y, startX, startY] = [0, 0, 0, 0];
  let previous = '';
  const finish = (closed: boolean): void => {
    if (segments.length > 0) contours.push({ segments, closed });
    segments = [];
  };

  for (const command of readCommands(data)) {
    const letter = command[0].toUpperCase();
    const relative = letter !== command[0];
    const ox = relative ? x : 0;
    const oy = relative ? y : 0;
    let points = [x, y];
    if (letter === 'S' || letter === 'T') {
      const smooth = letter === 'S' ? previous === 'C' || previous === 'S' : previous === 'Q' || previous === 'T';
      const before = smooth ? segments[segments.length - 1].points.slice(-4) : points;
      points.push(2 * x - before[0], 2 * y - before[1]);
    }
    // The two usual commands get arrays of exactly their size.
    if (letter === 'L') points = [x, y, ox + command[1], oy + command[2]];
    else if (letter === 'C')
      points = [
        x,
        y,
        ox + command[1],
        oy + command[2],
        ox + command[3],
        oy + command[4],
        ox + command[5],
        oy + command[6],
      ];
    else if (letter === 'H') points.push(ox + command[1], y);
    else if (letter === 'V') points.push(x, oy + command[1]);
    else if (letter === 'Z') points.push(startX, startY);
    else
      for (let i = letter === 'A' ? 6 : 1; i < command.length; i += 2)
        points.push(ox + (command[i] as number), oy + (command[i + 1] as number));
    x = points[points.length - 2];
    y = points[points.length - 1];

    if (letter === 'M') {
      finish(false);
      startX = x;
      startY = y;
    } else if (letter === 'A') {
      const arc = command.slice(1) as number[];
      checkCoordinates([...arc, x, y]);
      const conics = arcToConics(points[0], points[1], arc, x, y);
      segments.push(...conics);
      if (onArcPart) conics.slice(1).forEach(onArcPart);
    } else if (letter !== 'Z' || x !== points[0] || y !== points[1] || previous === 'M') {
      segments.push(polynomial(points));
    }
    if (letter === 'Z') finish(true);
    previous = letter;
  }
  finish(false);
  return checkShape({ contours });
}
