// Loads every page of the built docs site. Fails on a console error, an example that does not start, a link
// to a missing heading, or a page wider than the screen.
// `node docs/.vitepress/check-site.js [PAGE…] [--screenshots] [--dark] [--phone]`; pictures go to test/.output/site.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium } from 'playwright-core';
import { preview } from 'vite';
import { launchOptions } from '../../test/tools/chromium.js';
import { ROOT } from '../../.ci/build/entry-points.js';
import { pageOptions } from '../../test/tools/screenshot.js';

const SITE = join(ROOT, 'docs/.vitepress/dist');
const flag = { type: 'boolean' };
const options = { screenshots: flag, dark: flag, phone: flag };
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const { screenshots, ...look } = values;
const pages = readdirSync(SITE, { recursive: true })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => file.endsWith('.html') && !/^(404|demos)/.test(file));
const sources = new Map(pages.map((file) => [`/${file}`, readFileSync(join(SITE, file), 'utf8')]));
const problems = [];

for (const [path, html] of sources) {
  for (const [, href] of html.matchAll(/<a [^>]*?href="([^":]*#[^"]+)"/g)) {
    const { pathname, hash } = new URL(href, `http://localhost${path}`);
    const target = sources.get(pathname.replace(/\/$/, '/index.html'));
    if (target && !target.includes(`id="${decodeURIComponent(hash.slice(1))}"`))
      problems.push(`${path}: the link ${href} leads to no heading`);
  }
}

const server = await preview({
  configFile: false,
  appType: 'mpa',
  build: { outDir: SITE },
  preview: { host: '127.0.0.1', port: 0 },
});
const browser = await chromium.launch(launchOptions());
try {
  const page = await browser.newPage(pageOptions(look));
  page.setDefaultTimeout(120_000);
  const report = (problem) => problems.push(`${new URL(page.url()).pathname}: ${problem}`);
  page.on('pageerror', (error) => report(error.message));
  page.on('console', (message) => message.type() === 'error' && report(message.text()));

  for (const file of positionals.length ? positionals.map((name) => `${name}.html`) : pages) {
    await page.goto(server.resolvedUrls.local[0] + file);
    await page.waitForFunction(
      () => document.querySelector('#app').__vue_app__ && !document.querySelector('[aria-busy="true"]'),
    );
    if (file === 'gallery.html')
      await page.frameLocator('iframe').locator('#demo[aria-busy="false"]').waitFor();
    if (await page.locator('.live-stage:not(:has(canvas))').count()) report('an example has no stage');
    const width = await page.evaluate(() => document.documentElement.scrollWidth);
    if (width > page.viewportSize().width) report(`it is ${width} pixels wide`);
    if (screenshots) {
      const name = [...file.replace('.html', '').split('/'), ...Object.keys(look)].join('-');
      await page.screenshot({ path: join(ROOT, 'test/.output/site', `${name}.png`) });
    }
  }
} finally {
  await browser.close();
  await server.close();
}

console.log(problems.length ? [...new Set(problems)].join('\n') : 'The site has no problems.');
process.exitCode = problems.length ? 1 : 0;
