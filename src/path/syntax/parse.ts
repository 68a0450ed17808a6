import type { PathData } from '../path-data.js';
import { PathWriter } from '../path-writer.js';
import { LOWER_CASE_BIT, PathScanner } from './path-scanner.js';
import { writeSvgArc } from './svg-arc.js';

const COMMANDS = 'MLHVCSQTAZmlhvcsqtaz';

/** Reads SVG path data. A `SyntaxError` gives the position of a fault, counted from 0. */
export function parsePath(d: string): PathData {
  const writer = new PathWriter();
  writeSvgPath(writer, d);
  return writer.finish();
}

/** As `parsePath`, into an empty writer. `afterSegment` is called once each segment of the text has been written. */
export function writeSvgPath(writer: PathWriter, d: string, afterSegment?: () => void): void {
  const scanner = new PathScanner(d);
  const { coords } = writer;
  let command = '';
  let relative = false;

  while (scanner.peek() >= 0) {
    const start = scanner.at;
    const previous = command;
    if (previous && previous !== 'z' && scanner.seesNumber()) {
      if (previous === 'm') command = 'l';
    } else {
      const code = scanner.peek();
      command = String.fromCharCode(code | LOWER_CASE_BIT);
      relative = (code & LOWER_CASE_BIT) !== 0;
      if (!previous && command !== 'm') scanner.fail('a move (M or m)');
      if (!COMMANDS.includes(d[start])) scanner.fail('a command');
      scanner.skipLetter();
    }

    const { x, y } = writer;
    const dx = relative ? x : 0;
    const dy = relative ? y : 0;
    const count = coords.length;
    switch (command) {
      case 'l':
        writer.lineTo(dx + scanner.number(), dy + scanner.number());
        break;
      case 'm':
        writer.moveTo(dx + scanner.number(), dy + scanner.number());
        break;
      case 'h':
        writer.lineTo(dx + scanner.number(), y);
        break;
      case 'v':
        writer.lineTo(x, dy + scanner.number());
        break;
      case 'c':
      case 's': {
        const mirrors = previous === 'c' || previous === 's';
        const x1 = command === 'c' ? dx + scanner.number() : mirrors ? 2 * x - coords[count - 4] : x;
        const y1 = command === 'c' ? dy + scanner.number() : mirrors ? 2 * y - coords[count - 3] : y;
        const x2 = dx + scanner.number();
        const y2 = dy + scanner.number();
        writer.cubicTo(x1, y1, x2, y2, dx + scanner.number(), dy + scanner.number());
        break;
      }
      case 'q':
      case 't': {
        const mirrors = previous === 'q' || previous === 't';
        const x1 = command === 'q' ? dx + scanner.number() : mirrors ? 2 * x - coords[count - 4] : x;
        const y1 = command === 'q' ? dy + scanner.number() : mirrors ? 2 * y - coords[count - 3] : y;
        writer.quadTo(x1, y1, dx + scanner.number(), dy + scanner.number());
        break;
      }
      case 'a': {
        const rx = scanner.number();
        const ry = scanner.number();
        const rotation = scanner.number();
        const large = scanner.flag();
        const clockwise = scanner.flag();
        writeSvgArc(writer, rx, ry, rotation, large, clockwise, dx + scanner.number(), dy + scanner.number());
        break;
      }
      default:
        writer.close();
    }
    for (let i = count; i < coords.length; i++) {
      if (!Number.isFinite(coords[i])) scanner.fail('a segment with finite coordinates', start);
    }
    afterSegment?.();
  }
}
