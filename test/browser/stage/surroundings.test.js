import { expect, inject, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';
import { serve } from '../../tools/serve.js';
import { extendKit } from './support.js';

const browser = useBrowser();
const { run } = browser;

/** Clicks the dot of `kit.busy` on a stage at the page's top left, then presses it by keyboard. */
async function operate(page) {
  await page.mouse.click(100, 70);
  await page.keyboard.press('Enter');
  return page.evaluate(() => window.clicks);
}

test.each(['a shadow root', 'an iframe'])('a stage draws and takes input in %s', async (place) => {
  await run(extendKit);
  const result = await run(async (place) => {
    const outer = kit.host();
    let parent;
    if (place === 'a shadow root') parent = outer.attachShadow({ mode: 'closed' });
    else {
      const iframe = outer.appendChild(document.createElement('iframe'));
      iframe.style.cssText = 'display:block;border:0;height:200px';
      parent = iframe.contentDocument.body;
      parent.style.margin = 0;
    }
    const host = parent.appendChild(parent.ownerDocument.createElement('div'));
    host.style.cssText = 'width:50px;height:160px';
    window.clicks = 0;
    const scene = kit.busy({ onClick: () => window.clicks++ });
    const stage = await kit.mount(scene, { host, width: undefined, height: undefined });
    host.style.width = '200px';
    await kit.until(() => stage.width === 200);
    window.plain ??= kit.pixels(await kit.mount(scene));
    return [kit.difference(kit.pixels(stage), window.plain), host.querySelectorAll('[role=button]').length];
  }, place);
  expect(result).toEqual([0, 1]);
  expect(await operate(browser.page)).toBe(2);
});

test('a stage draws and takes input under a strict Content-Security-Policy', async () => {
  const script = await (await fetch(`${inject('siteUrl')}page.js`)).text();
  const policy = "default-src 'none'; script-src 'self'; img-src data:; require-trusted-types-for 'script'";
  // Run by the page itself, since what a test evaluates is exempt from the policy.
  const main = `(${extendKit})();
    window.violations = [];
    addEventListener('securitypolicyviolation', (event) => violations.push(event.blockedURI));
    document.body.style.cssText = 'margin:0px';
    window.clicks = 0;
    window.mounted = kit.mount(kit.busy({ onClick: () => clicks++ })).then(kit.picture);`;
  const site = await serve(`${script};${main}`, { 'content-security-policy': policy });
  const page = await browser.newPage({}, site.url).finally(site.close);
  const strict = await page.evaluate(() => window.mounted);
  expect(await operate(page)).toBe(2);
  // The one refusal is of PixiJS's probe for `eval`; "inline" is the test page's own style attribute.
  const violations = await page.evaluate(() => window.violations);
  expect(violations.filter((blocked) => blocked !== 'inline')).toEqual(['trusted-types-sink']);
  await page.close();
  expect(browser.errors.splice(0).filter((error) => !/TrustedScript/.test(error))).toHaveLength(1);
  await run(extendKit);
  expect(strict).toEqual(await run(async () => kit.picture(await kit.mount(kit.busy()))));
});

test('a stage mounted in a hidden flex child follows it, and does not creep', async () => {
  const sizes = await run(async () => {
    const row = kit.host('display:flex;width:301px;height:90.5px');
    const host = kit.host('flex:1;display:none', row);
    const sibling = kit.host('width:100px', row);
    const stage = await kit.mount(ds.Rect(), { host, width: undefined, height: undefined });
    const sizes = [[stage.width, stage.height]];
    host.style.display = '';
    for (const display of ['', 'none', '', 'none', '']) {
      sibling.style.display = display;
      await kit.frames(3);
      sizes.push([stage.width, stage.height, kit.pixel(stage, stage.width - 1, 89)[3]]);
    }
    return sizes;
  });
  expect(sizes).toEqual([[0, 0], ...[201, 301, 201, 301, 201].map((width) => [width, 90.5, 255])]);
});

test('a hairline in a layer stays one device pixel wide as the pixel ratio changes', async () => {
  const page = await browser.newPage();
  const session = await page.context().newCDPSession(page);
  await page.evaluate(async () => {
    const x = ({ density }) => 10.5 / density;
    const line = (y1, x) => ds.Line({ x1: x, x2: x, y1, y2: y1 + 8, strokeWidth: 0 });
    const layers = [false, true].map((cache, i) => ds.Layer({ cache, children: line(i * 8, x) }));
    window.stage = await kit.mount(layers, { width: 40, height: 16, pixelRatio: undefined });
  });
  for (const ratio of [1, 2, 1.25]) {
    const metrics = { width: 800 + ratio * 4, height: 600, deviceScaleFactor: ratio, mobile: false };
    await session.send('Emulation.setDeviceMetricsOverride', metrics);
    await page.waitForFunction((ratio) => window.stage.pixelRatio === ratio, ratio);
    const alphas = await page.evaluate(
      (ratio) => [4, 12].flatMap((y) => [9, 10, 11].map((x) => kit.pixel(window.stage, x, y * ratio)[3])),
      ratio,
    );
    expect(alphas).toEqual([0, 255, 0, 0, 255, 0]);
  }
  await page.close();
});
