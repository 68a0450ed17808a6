// Finds what a page really downloads before its first picture: builds an app with Vite, and opens it in a browser.
import { join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { ROOT, viteAliases } from '../../.ci/build/entry-points.js';
import { serve } from './serve.js';

const builds = new Map();

async function buildApp(name) {
  const input = join(import.meta.dirname, `apps/${name}.js`);
  const { output } = await build({
    root: ROOT,
    configFile: false,
    logLevel: 'error',
    resolve: { alias: viteAliases },
    build: { write: false, rolldownOptions: { input, output: { entryFileNames: 'page.js' } } },
  });
  return output.filter(({ type }) => type === 'chunk');
}

/**
 * Shows one of the `apps`. Returns the gzipped bytes of the scripts that were fetched, the modules that have code in
 * them, and what the app left in `window.result`.
 */
export async function showApp(browser, app, renderer) {
  if (!builds.has(app)) builds.set(app, buildApp(app));
  const chunks = await builds.get(app);
  const fetched = new Set();
  const [site, page] = await Promise.all([serve(''), browser.newPage()]);
  try {
    await page.route('**/*.js', (route) => {
      const chunk = chunks.find(({ fileName }) => route.request().url() === site.url + fileName);
      fetched.add(chunk);
      return route.fulfill({ contentType: 'text/javascript', body: chunk.code });
    });
    await page.goto(`${site.url}#${renderer}`);
    const used = await page.evaluate(async () => (await window.mounted).renderer);
    if (used !== renderer) throw new Error(`drew with ${used}, not ${renderer}`);
    const modules = [...fetched].flatMap((chunk) => Object.entries(chunk.modules));
    return {
      result: await page.evaluate(() => window.result),
      gzipped: [...fetched].reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length, 0),
      modules: modules.flatMap(([path, { renderedLength }]) =>
        renderedLength ? relative(ROOT, path).replaceAll('\\', '/') : [],
      ),
    };
  } finally {
    await page.close();
    site.close();
  }
}
