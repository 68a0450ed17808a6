// Builds the file for pages with no bundler: the library and all it depends on, as the global `drawscope`.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { entryPoints, ROOT } from './entry-points.js';

// JSX needs a compiler, `drawscope/node` needs Node, and `drawscope/pixi` needs the page's own PixiJS rather than
// the copy in this file.
const LEFT_OUT = /jsx|node|pixi/;

export async function buildForScriptTag({ version, unpkg }) {
  const outfile = join(ROOT, unpkg);
  const exports = Object.keys(entryPoints)
    .filter((name) => !LEFT_OUT.test(name))
    .map((name) => `export * ${name.includes('/') ? `as ${name.split('/')[1]}` : ''} from '${name}';`);
  const { metafile } = await build({
    stdin: { contents: exports.join('\n'), resolveDir: ROOT },
    absWorkingDir: ROOT,
    alias: entryPoints,
    outfile,
    bundle: true,
    minify: true,
    metafile: true,
    format: 'iife',
    globalName: 'drawscope',
    target: 'es2022',
    banner: { js: `/*! drawscope ${version}, MIT. The licences of what it includes are in LICENSES.txt. */` },
  });
  const used = Object.keys(Object.values(metafile.outputs)[0].inputs);
  const folders = new Set(used.flatMap((file) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const notices = ['.', ...folders].map((folder) => noticeOf(join(ROOT, folder)));
  writeFileSync(join(outfile, '../LICENSES.txt'), notices.join('\n\n'));
}

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  return `== ${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), 'utf8') : ''}`;
}
