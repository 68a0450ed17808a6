import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach } from 'vitest';
import { ROOT } from '../../.ci/build/entry-points.js';
import { bundle, serve } from '../tools/serve.js';
import { useBrowser } from './browser.js';

let script;

/** `useBrowser` with pixi-page.js, since an application's PixiJS brings the event system and more. */
export function usePixiPage(options) {
  let site;
  const browser = useBrowser(options);
  beforeAll(async () => {
    script ??= bundle(join(ROOT, 'test/support/pixi-page.js'), { ignoreAnnotations: true });
    site = await serve(await script);
    browser.url = site.url;
  });
  beforeEach(async () => {
    if (browser.page.url() === site.url) return;
    await browser.page.goto(site.url);
    if (options?.sharesRenderer) await browser.run(() => kit.useUpContexts());
  });
  afterAll(() => site.close());
  return browser;
}
