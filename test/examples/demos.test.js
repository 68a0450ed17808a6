import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { ROOT } from '../../.ci/build/entry-points.js';
import { pageOptions, serveGallery, showDemo } from '../tools/screenshot.js';

const browser = useBrowser();
const names = readdirSync(join(ROOT, 'demos/pages'))
  .filter((file) => file.endsWith('.tsx'))
  .map((file) => file.slice(0, -'.tsx'.length));
let site;
let page;

beforeAll(async () => {
  site = await serveGallery();
  page = await browser.newPage({ viewport: { width: 900, height: 600 } }, `${site.url}#shapes`);
  await page.evaluate(axe.source);
});
afterAll(() => site.close());

async function violations(page) {
  const results = await page.evaluate(() => window.axe.run());
  return results.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

async function expectPicture(page, name, renderer) {
  await showDemo(page, name);
  expect(await page.evaluate(() => window.demo.stage.renderer)).toBe(renderer);
  const countColors = () =>
    page.evaluate(() => {
      const { stage } = window.demo;
      const context = new OffscreenCanvas(200, 200).getContext('2d', { willReadFrequently: true });
      stage.flush();
      context.drawImage(stage.canvas, 0, 0, 200, 200);
      return new Set(new Uint32Array(context.getImageData(0, 0, 200, 200).data.buffer)).size;
    });
  expect(browser.errors).toEqual([]);
  await expect.poll(countColors, { timeout: 20_000 }).toBeGreaterThan(4);
}

test.each(names)('%s starts, draws and is accessible', async (name) => {
  await expectPicture(page, name, 'webgl');
  expect(await violations(page)).toEqual([]);
});

describe('on the 2D canvas', () => {
  let page;
  beforeAll(async () => {
    page = await browser.newPage(
      { viewport: { width: 900, height: 600 } },
      `${site.url}?renderer=canvas#shapes`,
    );
  });
  afterAll(() => page.close());

  test.each(names.filter((name) => name !== 'platformer'))('%s starts and draws', (name) =>
    expectPicture(page, name, 'canvas'),
  );

  test('the platformer says what it needs', async () => {
    await showDemo(page, 'platformer');
    expect(await page.getByRole('alert').textContent()).toContain('Choose WebGL');
  });
});

test('leaving a demo disposes its stage', async () => {
  await showDemo(page, 'particles');
  const stage = await page.evaluateHandle(() => window.demo.stage);
  await showDemo(page, 'shapes');
  expect(await stage.evaluate(({ canvas, stats }) => [canvas.isConnected, stats.nodes])).toEqual([false, 0]);
});

test('a sign of loading shows until the first picture', async () => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await showDemo(page, 'shapes');
  await page.route(/countries-50m.*\.json/, (route) => held.then(() => route.continue()));
  await page.evaluate(() => (location.hash = 'world-map'));
  const sign = page.getByRole('status').filter({ hasText: 'Loading' });
  await sign.waitFor();
  release();
  await sign.waitFor({ state: 'hidden', timeout: 90_000 });
  expect(await page.evaluate(() => window.demo.stage.stats.frames)).toBeGreaterThan(0);
  await page.unrouteAll();
});

test('the switch starts the demo again on the other back end, and keeps that in the address', async () => {
  await showDemo(page, 'shapes');
  const state = () => page.evaluate(() => [window.demo?.stage.renderer, location.search + location.hash]);
  await page.getByLabel('Draw with').selectOption('2D canvas');
  await expect.poll(state, { timeout: 20_000 }).toEqual(['canvas', '?renderer=canvas#shapes']);
  await page.getByLabel('Draw with').selectOption('WebGL');
  await expect.poll(state, { timeout: 20_000 }).toEqual(['webgl', '#shapes']);
});

test('on a dark phone, the menu and the source open, fit and are accessible', async () => {
  const phone = await browser.newPage(pageOptions({ dark: true, phone: true }), `${site.url}#particles`);
  await phone.getByRole('button', { name: 'Demos' }).tap();
  await phone.getByRole('link', { name: 'Shapes', exact: true }).tap();
  await phone.getByRole('button', { name: 'Source' }).tap();
  await phone.getByRole('heading', { name: 'demos/pages/shapes.tsx' }).waitFor();
  expect(await phone.locator('#source code').textContent()).toContain('<Circle fill={theme.green} />');
  expect(await phone.locator('#menu').isVisible()).toBe(false);
  expect(await phone.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await phone.evaluate(axe.source);
  expect(await violations(phone)).toEqual([]);
  await phone.close();
});
