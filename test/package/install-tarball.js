// Makes a project outside the checkout, with the output of `npm pack` installed in it.
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { ROOT } from '../../.ci/build/entry-points.js';

export function installTarball() {
  const project = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'drawscope-')));
  const installed = join(project, 'node_modules/drawscope');
  execFileSync('npm', ['pack', '--silent', '--pack-destination', project], { cwd: ROOT });
  const tarball = join(project, fs.readdirSync(project)[0]);
  fs.mkdirSync(installed, { recursive: true });
  execFileSync('tar', ['-xzf', tarball, '-C', installed, '--strip-components=1']);

  // The checkout supplies what a registry would: the declared dependencies, and nothing else.
  const manifest = JSON.parse(fs.readFileSync(join(installed, 'package.json'), 'utf8'));
  for (const name of Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })) {
    const link = join(project, 'node_modules', name);
    fs.mkdirSync(dirname(link), { recursive: true });
    fs.symlinkSync(join(ROOT, 'node_modules', name), link, 'junction');
  }

  fs.cpSync(join(import.meta.dirname, 'app'), project, { recursive: true });
  fs.cpSync(join(import.meta.dirname, 'fixtures'), project, { recursive: true });
  const write = (name, text) => fs.writeFileSync(join(project, name), text);
  write('package.json', '{ "type": "module" }');
  write('tsconfig.json', '{ "compilerOptions": { "jsx": "react-jsx", "jsxImportSource": "drawscope" } }');
  return { project, installed, tarball, manifest, write };
}
