// Maps the package's public import names to their source files, for tools that run without a build.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '../..');

const { exports } = JSON.parse(readFileSync(resolve(ROOT, 'package.json'), 'utf8'));

export const entryPoints = Object.fromEntries(
  Object.entries(exports)
    .filter(([, entry]) => entry.types)
    .map(([name, entry]) => [
      `drawscope${name.slice(1)}`,
      resolve(ROOT, entry.default.replace('./dist/', 'src/').replace(/\.js$/, '.ts')),
    ]),
);

/** The same map in the form of Vite's `resolve.alias`. */
export const viteAliases = Object.entries(entryPoints).map(([name, file]) => ({
  find: new RegExp(`^${name}$`),
  replacement: file,
}));
