import { reject } from '../base/check.js';
import type { FillRule, PathData } from './path-data.js';
import { parsePath } from './syntax/parse.js';

/**
 * The content of a `Path` or of SVG path data. A `Path` comes back as it is, with its fill rule. It is known by its
 * shape, so that callers do not bundle the class.
 */
export function toPathData(
  value: unknown,
  where = 'Path',
  name = 'path',
): PathData & { readonly fillRule?: FillRule } {
  if (typeof value === 'string') return parsePath(value);
  const data = value as PathData | undefined;
  if (data && Array.isArray(data.verbs) && Array.isArray(data.coords)) return data;
  return reject(where, name, 'a Path or SVG path data', value);
}
