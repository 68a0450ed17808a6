// One Chromium and one bundle of the library serve every browser test.
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { launchOptions } from '../tools/chromium.js';
import { bundle, serve } from '../tools/serve.js';

export default async function setup({ provide }) {
  const site = await serve(await bundle(join(import.meta.dirname, 'page.js')));
  const browser = await chromium.launchServer({ ...launchOptions(), host: '127.0.0.1' });
  provide('siteUrl', site.url);
  provide('browserUrl', browser.wsEndpoint());
  return async () => {
    await browser.close();
    site.close();
  };
}
