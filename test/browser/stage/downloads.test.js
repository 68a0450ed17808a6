// Small apps, built as users build them, so that each has only the part of the library that it imports.
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { showApp } from '../../tools/apps.js';

let browser;
beforeAll(async () => void (browser = await chromium.connect(inject('browserUrl'))));
afterAll(() => browser.close());

const isWebGl = (path) => /^src\/(backends\/webgl|pixi)\/|node_modules\/pixi\.js\//.test(path);

test('a figure downloads WebGL code only if it draws with WebGL', async () => {
  const onCanvas = await showApp(browser, 'figure', 'canvas');
  expect(onCanvas.modules).toContain('src/backends/canvas/canvas-backend.ts');
  expect(onCanvas.modules.filter(isWebGl)).toEqual([]);
  const onWebGl = await showApp(browser, 'figure', 'webgl');
  expect(onWebGl.modules.filter(isWebGl)).toContain('src/backends/webgl/webgl-backend.ts');
  expect(onWebGl.modules.filter((path) => /^src\/backends\/(canvas|svg)\//.test(path))).toEqual([]);
});

test('an app of one circle carries no other node, and no text, input, layout or animation', async () => {
  const { modules } = await showApp(browser, 'circle', 'canvas');
  const unwanted = /^src\/(text\/(shaping|lines)|ink|input|widgets|layout|animation|debug)\//;
  expect(modules.filter((path) => unwanted.test(path))).toEqual([]);
  expect(modules.filter((path) => path.startsWith('src/nodes/')).sort()).toEqual([
    'src/nodes/circle.ts',
    'src/nodes/paint-props.ts',
    'src/nodes/painted-shape.ts',
  ]);
});

test.each(['canvas', 'webgl'])(
  'on %s, an app with no shape but circles strokes them in stage space',
  async (renderer) => {
    const { result } = await showApp(browser, 'stretched-ring', renderer);
    expect(result.size).toEqual([expect.closeTo(190, 1), expect.closeTo(30, 1)]);
    expect(result.hits).toEqual([false, true, true, false]);
  },
);

test('a PixiObject is drawn although its class is loaded after the stage has started', async () => {
  expect((await showApp(browser, 'late-pixi', 'webgl')).result).toEqual([0, 255, 0, 255]);
});
