import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vitepress';
import { ROOT, viteAliases } from '../../.ci/build/entry-points.js';
import { apiPages } from './api-reference.js';
import { EXAMPLES, literalInlineCode, liveExamples, repositoryLinks } from './markdown.js';
import { guideSidebar } from './sidebar.js';

// Inline, so that the icon needs no base path.
const logo = readFileSync(join(ROOT, 'demos/gallery/logo.svg'), 'utf8');
const apiLinks = apiPages.map(({ name, title }) => ({ text: title, link: `/api/${name}` }));

export default defineConfig({
  title: 'drawscope',
  description: 'A signal-driven 2D scene graph on PixiJS that draws what Skia draws',
  head: [['link', { rel: 'icon', href: `data:image/svg+xml,${encodeURIComponent(logo)}` }]],
  transformPageData({ relativePath, frontmatter }) {
    // The guides need the width for examples beside their source.
    if (!relativePath.startsWith('api/')) frontmatter.aside ??= false;
    else if (relativePath !== 'api/index.md') frontmatter.outline = [2, 3];
  },
  markdown: {
    // Braces are points and options here, never attributes.
    attrs: { disable: true },
    config: (md) => md.use(liveExamples).use(literalInlineCode).use(repositoryLinks),
  },
  themeConfig: {
    logo: '/logo.svg',
    nav: [
      { text: 'Guide', link: '/start', activeMatch: '^/(?!api/|gallery|$)' },
      { text: 'Gallery', link: '/gallery' },
      { text: 'API', link: '/api/', activeMatch: '^/api/' },
    ],
    sidebar: { '/api/': [{ text: 'API reference', link: '/api/', items: apiLinks }], '/': guideSidebar },
    search: { provider: 'local' },
    footer: { message: 'Released under the MIT licence.' },
  },
  vite: {
    publicDir: join(import.meta.dirname, 'generated/public'),
    resolve: { alias: [...viteAliases, { find: '@examples', replacement: EXAMPLES }] },
    esbuild: { jsx: 'automatic', jsxImportSource: 'drawscope', target: 'es2022' },
    optimizeDeps: {
      include: ['pixi.js', 'pixi.js/unsafe-eval', '@preact/signals-core', 'bidi-js', 'color-name'],
    },
    build: { target: 'es2022', chunkSizeWarningLimit: 2000 },
  },
});
