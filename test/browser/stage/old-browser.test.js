import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';

const browser = useBrowser();

test('mount refuses a browser that is too old, and says which will do', async () => {
  const [message, children] = await browser.run(async () => {
    const host = kit.host();
    const { OffscreenCanvas } = window;
    delete window.OffscreenCanvas;
    const error = await ds.mount(host, ds.Circle()).catch((error) => error);
    Object.assign(window, { OffscreenCanvas });
    return [error.message, host.childElementCount];
  });
  expect(message).toMatch(/too old.*Safari 16\.4/);
  expect(children).toBe(0);
});
