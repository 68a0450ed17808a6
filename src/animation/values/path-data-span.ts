import { matchPaths } from '../../path/match.js';
import type { PathData } from '../../path/path-data.js';
import { parsePath } from '../../path/syntax/parse.js';
import { formatPath } from '../../path/syntax/segments.js';
import type { ValueSpan } from './span.js';

function tryParse(value: unknown): PathData | null {
  if (typeof value !== 'string' || !/^\s*m[\s\d.+-]/i.test(value)) return null;
  try {
    return parsePath(value);
  } catch {
    return null;
  }
}

/** Moves between two strings of SVG path data as between two `Path`s, and gives strings. */
export function pathDataSpan(from: unknown, to: unknown): ValueSpan | null {
  const first = from === to ? null : tryParse(from);
  const last = first && tryParse(to);
  if (!last) return null;
  const [{ verbs, coords }, end] = matchPaths(first, last);
  return {
    from: Array.from(coords),
    to: Array.from(end.coords),
    read: (channels, offset) => formatPath({ verbs, coords: channels.slice(offset, offset + coords.length) }),
  };
}
