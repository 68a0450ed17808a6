// Makes the parts of the site that are not written by hand: the API reference and the gallery.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from 'vite';
import { ROOT } from '../../.ci/build/entry-points.js';
import { writeApiReference } from './api-reference.js';

const GENERATED = join(import.meta.dirname, 'generated');
const DEMOS = join(ROOT, 'demos/pages');

function aboutDemo(file) {
  const [, literal] = /^export const about\b[^=]*= (\{[\s\S]*?\});$/m.exec(
    readFileSync(join(DEMOS, file), 'utf8'),
  );
  return { name: file.replace('.tsx', ''), ...runInNewContext(`(${literal})`) };
}

rmSync(GENERATED, { recursive: true, force: true });
mkdirSync(GENERATED);

const demos = readdirSync(DEMOS).filter((file) => file.endsWith('.tsx'));
writeFileSync(join(GENERATED, 'demos.json'), JSON.stringify(demos.map(aboutDemo)));
await build({
  configFile: join(ROOT, 'demos/vite.config.js'),
  configLoader: 'native',
  logLevel: 'warn',
  build: { outDir: join(GENERATED, 'public/demos'), emptyOutDir: true, reportCompressedSize: false },
});
writeFileSync(join(GENERATED, 'public/logo.svg'), readFileSync(join(ROOT, 'demos/gallery/logo.svg')));

await writeApiReference(join(GENERATED, 'topics'), join(ROOT, 'docs/api'));
