import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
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

test.each(names)('%s starts, draws and is accessible', async (name) => {
  await showDemo(page, name);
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
  expect(await violations(page)).toEqual([]);
});

test('leaving a demo disposes its stage', async () => {
  await showDemo(page, 'particles');
  const stage = await page.evaluateHandle(() => window.demo.stage);
  await showDemo(page, 'shapes');
  expect(await stage.evaluate(({ canvas, stats }) => [canvas.isConnected, stats.nodes])).toEqual([false, 0]);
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
