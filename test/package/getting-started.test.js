// Follows docs/start.md in an empty project, with the real npm. It needs the registry, or npm's cache of it.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { PNG } from 'pngjs';
import { build, preview } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../../.ci/build/entry-points.js';
import { launchOptions } from '../tools/chromium.js';
import { blocksOf } from '../tools/doc-examples.js';

const blockWith = (text) => blocksOf('docs/start.md').find(({ code }) => code.includes(text)).code;

/** As in a user's own terminal: no settings from the npm that runs the tests. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_(registry|cache|userconfig))|INIT_CWD$|NODE_ENV$)/.test(name),
  ),
);

test('the last commit installs from its git URL, and draws the first scene', async () => {
  const project = realpathSync(mkdtempSync(join(tmpdir(), 'drawscope-')));
  onTestFinished(() => rmSync(project, { recursive: true, force: true }));
  writeFileSync(join(project, 'package.json'), '{}');
  const [npm, ...args] = blockWith('REPOSITORY_URL').trim().split(' ');
  const install = args.map((word) => word.replace('REPOSITORY_URL', pathToFileURL(ROOT).href));
  execFileSync(npm, [...install, '--prefer-offline', '--no-audit', '--no-fund'], { cwd: project, env });
  writeFileSync(join(project, 'index.html'), blockWith('id="app"'));
  writeFileSync(join(project, 'main.js'), blockWith("await mount(document.querySelector('#app')"));

  const config = { root: project, configFile: false, logLevel: 'error' };
  await build({ ...config, build: { reportCompressedSize: false } });
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.close());
  const browser = await chromium.launch(launchOptions());
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 400, height: 300 } });
  await page.goto(server.resolvedUrls.local[0]);
  const middle = async () => {
    const clip = { x: 200, y: 128, width: 1, height: 1 };
    return [...PNG.sync.read(await page.screenshot({ clip })).data];
  };
  await expect.poll(middle, { timeout: 90_000 }).toEqual([255, 99, 71, 255]);
});
