// Photographs demos: `node test/tools/screenshot.js NAME… [--dark] [--phone]` writes to test/.output.
// To drive one, `const { page, errors, close } = await openDemo(NAME)`; in the page, `demo.stage` is its stage.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium } from 'playwright-core';
import { build } from 'vite';
import { launchOptions } from './chromium.js';
import { ROOT } from '../../.ci/build/entry-points.js';

/** Not the root, so that any URL which is not relative fails. */
const FOLDER = '/gallery/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** Builds the gallery in memory and serves it on a free port. */
export async function serveGallery() {
  const { output } = await build({
    configFile: join(ROOT, 'demos/vite.config.js'),
    configLoader: 'native',
    logLevel: 'error',
    build: { write: false, minify: false, reportCompressedSize: false },
  });
  const files = new Map(output.map((file) => [FOLDER + file.fileName, file.code ?? file.source]));
  const server = createServer((request, response) => {
    const path = new URL(request.url, 'http://localhost').pathname.replace(/\/$/, '/index.html');
    const type = TYPES[extname(path)] ?? 'application/octet-stream';
    response.writeHead(files.has(path) ? 200 : 404, { 'content-type': type }).end(files.get(path));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}${FOLDER}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

/** Playwright's options for a page on a laptop or a phone. */
export function pageOptions({ dark = false, phone = false } = {}) {
  const device = phone
    ? { viewport: { width: 390, height: 780 }, deviceScaleFactor: 2, hasTouch: true, isMobile: true }
    : { viewport: { width: 1280, height: 800 } };
  return { ...device, colorScheme: dark ? 'dark' : 'light' };
}

/** Goes to a demo in a page that shows the gallery, and waits until it has started. */
export async function showDemo(page, name) {
  if (!(await page.locator(`nav a[href="#${name}"]`).count())) throw new Error(`There is no demo "${name}".`);
  await page.evaluate((name) => (location.hash = name), name);
  await page.locator(`nav a[href="#${name}"][aria-current]`).waitFor({ state: 'attached' });
  await page.locator('#demo[aria-busy="false"]').waitFor({ timeout: 90_000 });
}

/** Opens a demo in a browser of its own. `errors` collects what the page throws or logs as an error. */
export async function openDemo(name, options) {
  const site = await serveGallery();
  const browser = await chromium.launch(launchOptions());
  const close = () => browser.close().finally(site.close);
  try {
    const page = await browser.newPage(pageOptions(options));
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.goto(`${site.url}#${name}`);
    await showDemo(page, name).catch((error) => {
      throw new Error([error.message, ...errors].join('\n'));
    });
    return { page, errors, close };
  } catch (error) {
    await close();
    throw error;
  }
}

if (process.argv[1] === import.meta.filename) {
  const flag = { type: 'boolean' };
  const { values, positionals } = parseArgs({ options: { dark: flag, phone: flag }, allowPositionals: true });
  if (!positionals.length) throw new Error('Usage: node test/tools/screenshot.js NAME… [--dark] [--phone]');
  const { page, errors, close } = await openDemo(positionals[0], values);
  try {
    for (const name of positionals) {
      await showDemo(page, name);
      // Lets opening animations finish.
      await page.waitForTimeout(1000);
      const path = join(ROOT, 'test/.output', `${[name, ...Object.keys(values)].join('-')}.png`);
      await page.screenshot({ path, timeout: 90_000 });
      console.log(path);
    }
  } finally {
    await close();
  }
  for (const error of errors) console.error(error);
  process.exitCode = errors.length ? 1 : 0;
}
