import type { PathData } from '../path/path-data.js';
import type { Painter } from './painter.js';

/** Calls `make`, unless the node's last path was made in the same way. What is cached for a path goes by its identity. */
export function memoPath<A extends unknown[]>(
  { node }: Painter,
  make: (...args: A) => PathData,
  ...args: A
): PathData {
  const last = node.pathMemo;
  if (last?.make === make && args.every((value, i) => value === last.args[i])) return last.path;
  const path = make(...args);
  node.pathMemo = { make, args, path };
  return path;
}
