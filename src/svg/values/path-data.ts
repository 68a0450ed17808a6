// What SVG needs of path data beyond `parsePath`: the part before a fault, and which points the file itself names.
import { CLOSE, MOVE, type PathData } from '../../path/path-data.js';
import { PathWriter } from '../../path/path-writer.js';
import { parsePath } from '../../path/syntax/parse.js';
import { PathScanner } from '../../path/syntax/path-scanner.js';
import { writeSvgArc } from '../../path/syntax/svg-arc.js';

const ARGUMENT_COUNTS: Record<string, number> = {
  m: 2,
  l: 2,
  h: 1,
  v: 1,
  c: 6,
  s: 4,
  q: 4,
  t: 2,
  a: 7,
  z: 0,
};

interface Segment {
  readonly command: string;
  readonly values: readonly number[];
  /** Where the next one starts. */
  readonly end: number;
}

/** The segments as written, up to any fault. */
function* segmentsIn(d: string): Generator<Segment, void> {
  const scanner = new PathScanner(d);
  let command = '';
  try {
    while (scanner.peek() >= 0) {
      if (!scanner.seesNumber() || /^z?$/i.test(command)) {
        command = d[scanner.at];
        scanner.skipLetter();
      } else if (/m/i.test(command)) command = command === 'm' ? 'l' : 'L';
      const length = ARGUMENT_COUNTS[command.toLowerCase()];
      if (length === undefined) return;
      const read = (_: unknown, i: number): number =>
        length === 7 && (i === 3 || i === 4) ? Number(scanner.flag()) : scanner.number();
      yield { command, values: Array.from({ length }, read), end: scanner.at };
    }
  } catch {
    // The scanner has met the fault.
  }
}

/** Reads path data as browsers do, up to any fault, which goes to `onFault`. */
export function readPathData(d: string, onFault: (message: string) => void): PathData {
  try {
    return parsePath(d);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    onFault(error.message);
  }
  let end = 0;
  for (const segment of segmentsIn(d)) end = segment.end;
  try {
    return parsePath(d.slice(0, end));
  } catch {
    return new PathWriter().finish();
  }
}

/** The verbs of `path` that end in the middle of one of `d`'s arcs, which become several curves each. */
export function jointsInArcs(d: string, { verbs, coords }: PathData): Set<number> {
  const joints = new Set<number>();
  if (!/a/i.test(d)) return joints;
  let verb = 0;
  let at = 0;
  for (const { command, values } of segmentsIn(d)) {
    if (/[mz]/i.test(command)) continue;
    for (; verbs[verb] === MOVE || verbs[verb] === CLOSE; verb++) if (verbs[verb] === MOVE) at += 2;
    let count = 1;
    if (/a/i.test(command)) {
      const [rx, ry, rotation, large, sweep, x, y] = values;
      const arc = new PathWriter().moveTo(coords[at - 2], coords[at - 1]);
      const [dx, dy] = command === 'a' ? arc.coords : [0, 0];
      writeSvgArc(arc, rx, ry, rotation, large === 1, sweep === 1, dx + x, dy + y);
      count = arc.verbs.length - 1;
    }
    for (; count--; at += 2 * verbs[verb++]) if (count) joints.add(verb);
  }
  return joints;
}
