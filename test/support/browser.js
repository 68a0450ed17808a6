// Gives a test file a real Chromium page in which `ds` is the library and `kit` the helpers of page.js.
import { chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect, inject } from 'vitest';
import { WEBGL_ONLY } from './webgl-only.js';

function drawOnCanvas() {
  const { mount } = kit;
  kit.mount = (scene, options) => mount(scene, { renderer: 'canvas', ...options });
}

/**
 * Call once at the top of a test file, then use `browser.page` in tests. The tests of a file share
 * the page, which is emptied between them, unless `fresh` is set. A test fails if the page logged an
 * error or threw; one that expects either takes it out of `browser.errors`. With `sharesRenderer`, all
 * stages draw with one renderer, which compiles each shader only once.
 */
export function useBrowser({ fresh = false, sharesRenderer = false, ...contextOptions } = {}) {
  let connection;
  const browser = {
    page: null,
    /** What `kit.mount` draws with, unless a test says otherwise. See vitest.config.js. */
    renderer: inject('renderer'),
    errors: [],
    run: (script, argument) => browser.page.evaluate(script, argument),
    async newPage(options = contextOptions, url = inject('siteUrl')) {
      const page = await connection.newPage({ viewport: { width: 800, height: 600 }, ...options });
      page.on('pageerror', (error) => browser.errors.push(error.stack ?? error.message));
      page.on('console', (message) => message.type() === 'error' && browser.errors.push(message.text()));
      await page.goto(url);
      if (browser.renderer === 'canvas') await page.evaluate(drawOnCanvas);
      else if (sharesRenderer) await page.evaluate(() => kit.useUpContexts());
      return page;
    },
  };

  beforeAll(async () => {
    connection = await chromium.connect(inject('browserUrl'));
  });
  beforeEach(async ({ task, skip }) => {
    skip(browser.renderer === 'canvas' && WEBGL_ONLY.some((name) => name.test(task.name)));
    browser.page ??= await browser.newPage();
  });
  afterEach(async () => {
    if (!browser.page) return;
    if (fresh) {
      await browser.page.close();
      browser.page = null;
    } else await browser.run(() => kit.reset());
    expect(browser.errors.splice(0)).toEqual([]);
  });
  afterAll(() => connection.close());
  return browser;
}
