// The `path` and `fillRule` that `Shape` and `ClipPath` share.
import { FILL_RULES, type FillRule, type PathData } from '../path/path-data.js';
import type { PathLike } from '../path/path.js';
import { toPathData } from '../path/to-path-data.js';
import type { Prop } from '../scene/description.js';
import { oneOf, type Readers } from '../scene/readers.js';

/** A path and what counts as its inside. */
export interface PathProps {
  /** A `Path`, or SVG path data. Null is an empty path. */
  path: Prop<PathLike | null>;
  /** Default: the `Path`'s own, or `'nonZero'`. */
  fillRule?: Prop<FillRule>;
}

export interface PathValues {
  readonly path: PathData & { readonly fillRule?: FillRule };
  readonly fillRule: FillRule | null;
}

/** Characters of path data that are remembered, so that nodes with equal strings share one path. */
const REMEMBERED_CHARACTERS = 1 << 20;

const pathsByData = new Map<string, PathData>();
let characters = 0;

function path(value: unknown): PathData {
  if (value === null) return PATH_DEFAULTS.path;
  if (typeof value !== 'string') return toPathData(value);
  let parsed = pathsByData.get(value);
  if (parsed) return parsed;
  parsed = toPathData(value);
  // An entry, with what is cached for its path, outweighs a short string.
  characters += value.length + 1024;
  if (characters > REMEMBERED_CHARACTERS) {
    pathsByData.clear();
    characters = value.length;
  }
  pathsByData.set(value, parsed);
  return parsed;
}

export const PATH_DEFAULTS: PathValues = { path: { verbs: [], coords: [] }, fillRule: null };
export const PATH_READERS: Readers<PathValues> = {
  path,
  fillRule: /* @__PURE__ */ oneOf(FILL_RULES),
};

export function ruleOf({ path, fillRule }: PathValues): FillRule {
  return fillRule ?? path.fillRule ?? 'nonZero';
}
