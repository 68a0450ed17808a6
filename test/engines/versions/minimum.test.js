// Holds the library to the oldest browsers that it names, by MDN's compatibility data.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { afterEach, expect, test, vi } from 'vitest';
import { ROOT } from '../../../.ci/build/entry-points.js';
import { checkBrowser, MINIMUM_BROWSERS } from '../../../src/stage/browser-support.ts';
import { supportedSince, webApisOf } from './web-apis.js';

const versionOf = (name) => Number(new RegExp(`${name} ([\\d.]+)`).exec(MINIMUM_BROWSERS)[1]);
const MINIMUM = {
  chrome: versionOf('Chrome'),
  firefox: versionOf('Firefox'),
  safari: versionOf('Safari'),
  safari_ios: versionOf('Safari'),
};

/** Newer APIs, and what happens without each. A new one needs a way round its absence, and then a line here. */
const OPTIONAL = {
  'api.Element.touchmove_event': 'Only a touch screen sends it',
  'api.Element.wheel_event': 'Only a wheel or a trackpad sends it',
  'api.HTMLCanvasElement.contextrestored_event': 'Such a browser never loses a 2D context',
  'api.HTMLVideoElement.requestVideoFrameCallback': 'A playing video is read in every frame',
  'api.OffscreenCanvasRenderingContext2D.filter': 'The 2D back end blurs in script',
  'api.OffscreenCanvasRenderingContext2D.imageSmoothingQuality': "The browser's own smoothing is used",
  'api.OffscreenCanvasRenderingContext2D.letterSpacing': 'Letters are placed one by one',
  'api.OffscreenCanvasRenderingContext2D.textRendering': 'Only a hint',
  'api.PointerEvent.getCoalescedEvents': 'The event itself is the only sample',
  'api.PointerEvent.getPredictedEvents': 'Nothing is predicted',
  'api.ResizeObserverEntry.devicePixelContentBoxSize': "The canvas's size is rounded",
  'api.TextMetrics.fontBoundingBoxAscent': 'An element of the page is measured',
  'api.TextMetrics.fontBoundingBoxDescent': 'An element of the page is measured',
  'javascript.builtins.Intl.Segmenter': 'Boundaries are found by a pattern',
  'javascript.builtins.Intl.Segmenter.segment': 'Boundaries are found by a pattern',
};

const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(join(ROOT, 'tsconfig.json'), {}, ts.sys);

const lacking = (path) =>
  Object.keys(MINIMUM).filter((browser) => supportedSince(path, browser) > MINIMUM[browser]);

test('each web API in the source is in the oldest browsers, or is known to be optional', () => {
  const uses = webApisOf(fileNames, options);
  const tooNew = [...uses].filter(([path]) => lacking(path).length && !OPTIONAL[path]);
  expect(uses.size).toBeGreaterThan(300);
  expect(tooNew.map(([path, files]) => `${path} in ${[...files]}: not in ${lacking(path)}`)).toEqual([]);
});

test('the search finds members, statics, globals and events that are too new', () => {
  const uses = webApisOf([join(import.meta.dirname, 'too-new.ts')], {
    ...options,
    lib: ['lib.esnext.full.d.ts'],
  });
  expect([...uses.keys()].filter((path) => lacking(path).length).sort()).toEqual([
    'api.CanvasRenderingContext2D.filter',
    'api.Element.checkVisibility',
    'api.Element.scrollend_event',
    'api.Window.requestIdleCallback',
    'javascript.builtins.Object.groupBy',
  ]);
});

const { toSorted } = Array.prototype;
afterEach(() => {
  vi.unstubAllGlobals();
  Object.defineProperty(Array.prototype, 'toSorted', { value: toSorted });
});

test.each(Object.keys(MINIMUM))('%s is refused just below its minimum, and accepted at it', (browser) => {
  const imitate = (version) => {
    const has = (path) => supportedSince(path, browser) <= version;
    vi.stubGlobal('OffscreenCanvas', has('api.OffscreenCanvas') ? class {} : undefined);
    const value = has('javascript.builtins.Array.toSorted') ? toSorted : undefined;
    Object.defineProperty(Array.prototype, 'toSorted', { value });
    return () => checkBrowser('mount');
  };
  expect(imitate(MINIMUM[browser] - 0.1)).toThrow(MINIMUM_BROWSERS);
  expect(imitate(MINIMUM[browser])).not.toThrow();
});

test('Getting started names the same browsers', () => {
  expect(readFileSync(join(ROOT, 'docs/start.md'), 'utf8').replace(/\s+/g, ' ')).toContain(MINIMUM_BROWSERS);
});
