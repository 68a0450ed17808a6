import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import esbuild from 'rollup-plugin-esbuild';
import { buildForScriptTag } from './.ci/build/script-tag.js';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const packages = Object.keys({ ...manifest.peerDependencies, ...manifest.dependencies });
const entries = Object.values(manifest.exports)
  .filter((entry) => entry.types)
  .map((entry) => entry.default.replace('./dist/', 'src/').replace(/\.js$/, '.ts'));

async function emitDeclarations() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const options = '--emitDeclarationOnly --declaration --noCheck --incremental false --tsBuildInfoFile null';
  const child = spawn(process.execPath, [tsc, ...options.split(' ')], { stdio: 'inherit' });
  const [status] = await once(child, 'exit');
  if (status !== 0) throw new Error('tsc could not write the declarations.');
}

let running;
/** The declarations and the script-tag build, made alongside Rollup's own work. */
const otherOutputs = {
  name: 'other-outputs',
  buildStart() {
    rmSync('dist', { recursive: true, force: true });
    running = Promise.all([emitDeclarations(), buildForScriptTag(manifest)]);
  },
  writeBundle: () => running,
};

export default {
  input: entries,
  external: (id) => packages.some((name) => id === name || id.startsWith(`${name}/`)),
  // One output file per module, so that an app's bundler drops every node it does not import.
  output: { dir: 'dist', format: 'es', preserveModules: true, preserveModulesRoot: 'src', sourcemap: true },
  plugins: [esbuild({ target: 'es2022' }), otherOutputs],
  onwarn(warning) {
    // Import cycles arrive here as warnings; none is allowed.
    throw new Error(warning.message);
  },
};
