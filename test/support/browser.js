// Gives a test file a real Chromium page in which `ds` is the library and `kit` the helpers of page.js.
import { chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect, inject } from 'vitest';
import { SEED } from './fuzz.js';

export const RENDERERS = ['webgl', 'canvas'];

// A worker keeps these from file to file.
let connection;
const sharedPages = new Map();
const errors = [];

async function openPage(options, url) {
  connection ??= chromium.connect(inject('browserUrl'));
  const page = await (await connection).newPage({ viewport: { width: 800, height: 600 }, ...options });
  page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.goto(url);
  return page;
}

async function sharedPage(options) {
  const key = JSON.stringify(options);
  if (!sharedPages.has(key)) {
    const page = await openPage(options, inject('siteUrl'));
    await page.evaluate(() => kit.useUpContexts());
    sharedPages.set(key, page);
  }
  return sharedPages.get(key);
}

/**
 * Call once at the top of a test file, or once for each of `RENDERERS`, then use `browser.page` in tests. The tests
 * share the page, which is emptied between them. A test fails if the page logged an error or threw; one that expects
 * either takes it out of `browser.errors`.
 *
 * - `renderer`: what `kit.mount` asks for, unless a test names another.
 * - `sharesRenderer`: all stages draw with one WebGL context, which links each shader only once.
 * - `sharesPage`: so do those of other files, in the same page. For files that leave no font, patch or route behind.
 * - `fresh`: each test gets a new page.
 */
export function useBrowser({
  renderer = 'webgl',
  sharesRenderer = false,
  sharesPage = false,
  fresh = false,
  ...contextOptions
} = {}) {
  const ownPages = [];
  const configure = (page) =>
    page.evaluate((settings) => void Object.assign(window, settings), {
      testRenderer: renderer,
      testSeed: SEED,
    });
  const browser = {
    page: null,
    errors,
    run: (script, argument) => browser.page.evaluate(script, argument),
    async newPage(options = contextOptions, url = inject('siteUrl')) {
      const page = await openPage(options, url);
      ownPages.push(page);
      await configure(page);
      if (sharesRenderer && renderer === 'webgl') await page.evaluate(() => kit.useUpContexts());
      return page;
    },
  };

  beforeAll(async () => {
    if (!sharesPage) return;
    browser.page = await sharedPage(contextOptions);
    await configure(browser.page);
  });
  beforeEach(async () => {
    browser.page ??= await browser.newPage();
  });
  afterEach(async () => {
    if (!browser.page) return;
    if (fresh) {
      await browser.page.close();
      browser.page = null;
    } else await browser.run(() => kit.reset());
    expect(errors.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    for (const page of ownPages) await page.close();
    if (sharesPage) await browser.run(() => kit.forgetGlobals());
  });
  return browser;
}
