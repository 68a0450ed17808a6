// Turns one of the library's fast paths off in a contestant's bundle, so that a row can show what it gains.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../.ci/build/entry-points.js';

/** Each is a source file, the code in it that chooses the fast path, and code that does not. */
const SWITCHES = {
  pins: ['backends/webgl/retained/display-list.ts', 'onlyMoves && node.kind.definition.position', 'false'],
  leafIndex: ['scene/spatial-index.ts', 'this.#waste > weight', 'false'],
  motionCaches: ['backends/webgl/frame/frame.ts', "this.quality === 'moving'", 'false'],
  cardShadows: ['backends/webgl/frame/box-shadows.ts', 'const card = cardOf(group)', 'const card = null'],
};

/** An esbuild plugin. */
export function without(name) {
  const [file, on, off] = SWITCHES[name];
  const path = join(ROOT, 'src', file);
  const source = readFileSync(path, 'utf8');
  if (!source.includes(on)) throw new Error(`${file} has no "${on}" with which to turn ${name} off`);
  const load = (module) =>
    module.path === path ? { contents: source.replace(on, off), loader: 'ts' } : null;
  return { name, setup: (build) => build.onLoad({ filter: /\.ts$/ }, load) };
}
