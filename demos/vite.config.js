import { readFileSync } from 'node:fs';
import { defineConfig } from 'vite';
import { viteAliases } from '../.ci/build/entry-points.js';

/** Makes `page.tsx?about` a module of that page's `about` alone, so that the menu loads no demo. */
const aboutPages = {
  name: 'about-pages',
  enforce: 'pre',
  load(id) {
    const [file, query] = id.split('?');
    if (!new URLSearchParams(query).has('about')) return null;
    const literal = /^export const about\b[^=]*= (\{[\s\S]*?\});$/m.exec(readFileSync(file, 'utf8'))?.[1];
    return literal
      ? `export default ${literal};`
      : this.error(`${file} must export a literal named "about".`);
  },
};

export default defineConfig({
  root: import.meta.dirname,
  base: './',
  plugins: [aboutPages],
  resolve: { alias: viteAliases },
  oxc: { jsx: { runtime: 'automatic', importSource: 'drawscope' } },
  // Found up front, so that opening a demo never reloads the page.
  optimizeDeps: { entries: ['index.html', 'pages/*.tsx'] },
  build: { target: 'es2022', chunkSizeWarningLimit: 3000 },
});
