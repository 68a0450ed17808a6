import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import esbuild from 'rollup-plugin-esbuild';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const packages = Object.keys({ ...manifest.peerDependencies, ...manifest.dependencies });
const entries = Object.values(manifest.exports)
  .filter((entry) => entry.types)
  .map((entry) => entry.default.replace('./dist/', 'src/').replace(/\.js$/, '.ts'));

const declarations = {
  name: 'declarations',
  buildStart: () => rmSync('dist', { recursive: true, force: true }),
  writeBundle() {
    const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
    const options = '--emitDeclarationOnly --declaration --noCheck --incremental false --tsBuildInfoFile null';
    execFileSync(process.execPath, [tsc, ...options.split(' ')], { stdio: 'inherit' });
  },
};

export default {
  input: entries,
  external: (id) => packages.some((name) => id === name || id.startsWith(`${name}/`)),
  // One output file per module, so that an app's bundler drops every node it does not import.
  output: { dir: 'dist', format: 'es', preserveModules: true, preserveModulesRoot: 'src', sourcemap: true },
  plugins: [esbuild({ target: 'es2022' }), declarations],
  onwarn(warning) {
    // Import cycles arrive here as warnings; none is allowed.
    throw new Error(warning.message);
  },
};
