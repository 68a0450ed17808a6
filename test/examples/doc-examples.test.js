// Every example in the README and docs/: one TypeScript program, one bundle and one page for them all.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { allExamples } from '../tools/doc-examples.js';
import { entryPoints, ROOT } from '../../.ci/build/entry-points.js';
import { bundle, serve } from '../tools/serve.js';

const FOLDER = join(ROOT, 'test/.output/examples');
const examples = allExamples().map((example) => ({ ...example, path: `./${example.page}/${example.file}` }));
const browser = useBrowser();
let site;
let page;

function write(path, text) {
  mkdirSync(dirname(join(FOLDER, path)), { recursive: true });
  writeFileSync(join(FOLDER, path), text);
}

beforeAll(async () => {
  rmSync(FOLDER, { recursive: true, force: true });
  // Padded, so that an error's line is its line in the page.
  for (const { path, line, code } of examples) write(path, '\n'.repeat(line) + code);
  write(
    'main.js',
    `import '../../support/page.js';
     import * as React from 'react';
     import { createRoot } from 'react-dom/client';
     Object.assign(window, { React, createRoot });
     window.examples = { ${examples.map(({ path }) => `'${path}': () => import('${path}')`)} };`,
  );
  const script = await bundle(join(FOLDER, 'main.js'), {
    alias: { ...entryPoints, drawscope: join(ROOT, 'test/support/recorded-mounts.js') },
    // Or the package's `sideEffects: false` would drop page.js.
    ignoreAnnotations: true,
    // Strict Mode runs effects twice only in React's development build.
    define: { 'process.env.NODE_ENV': '"development"' },
  });
  site = await serve(script);
  page = await browser.newPage({}, site.url);
  await page.waitForFunction(() => window.examples);
  await page.evaluate(() => ((window.mountedStages = []), kit.useUpContexts()));
});
afterAll(() => site?.close());

test('the examples type-check', { timeout: 400_000 }, () => {
  const settings = { noUnusedLocals: false, allowJs: true, checkJs: true, rootDir: ROOT };
  const host = {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic: ({ messageText }) => expect.fail(messageText),
  };
  const { options } = ts.getParsedCommandLineOfConfigFile(join(ROOT, 'demos/tsconfig.json'), settings, host);
  const files = examples.map(({ path }) => join(FOLDER, path));
  const program = ts.createProgram(files, options);
  // Only the examples, which is quicker: `npm run typecheck` covers the library.
  const problems = files
    .map((file) => program.getSourceFile(file))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]);
  expect(files.length).toBeGreaterThan(50);
  expect(ts.formatDiagnostics(problems, ts.createCompilerHost(options))).toBe('');
});

test.each(examples)('$page line $line runs', async ({ path, isScene }) => {
  const drawn = await page.evaluate(
    async ({ path, isScene }) => {
      window.mountedStages = [];
      const host = Object.assign(kit.host('width: 480px; height: 240px'), { id: 'app' });
      const hasPaint = (stage) => kit.pixels(stage).data.some((value) => value > 0);
      try {
        const { default: Example } = await window.examples[path]();
        if (isScene) await ds.mount(host, ds.createElement(Example, null));
        await kit.frames(2);
        // An image may still be loading, or a scene fading in.
        for (let i = 0; i < 120 && !window.mountedStages.every(hasPaint); i++) await kit.frames();
        return window.mountedStages.map(hasPaint);
      } finally {
        for (const stage of window.mountedStages) stage.dispose();
        kit.reset();
      }
    },
    { path, isScene },
  );
  expect(drawn).not.toContain(false);
  if (isScene) expect(drawn).toContain(true);
});

describe('the React recipe', () => {
  const { path } = examples.find(({ file }) => file === 'drawscope-view.tsx');

  test('in Strict Mode keeps one stage, patches it on each render, and frees it', async () => {
    const seen = await page.evaluate(async (path) => {
      const { React, createRoot } = window;
      const { DrawscopeView } = await window.examples[path]();
      const stages = (window.mountedStages = []);
      const until = async (isDone) => {
        for (let i = 0; i < 300 && !isDone(); i++) await kit.frames();
      };
      const host = kit.host('width: 100px');
      const root = createRoot(host);
      const render = (fill) => {
        const props = { scene: ds.Circle({ fill }), style: { height: 100 } };
        root.render(React.createElement(React.StrictMode, null, React.createElement(DrawscopeView, props)));
      };
      const canvases = () => host.querySelectorAll('canvas').length;

      render('red');
      await until(() => stages.length === 2);
      await kit.frames(2);
      const stage = stages.find(({ canvas }) => canvas.isConnected);
      const node = stage.hitTest(50, 50);
      const first = { mounts: stages.length, canvases: canvases(), pixel: kit.pixel(stage, 50, 50) };
      render('blue');
      await until(() => kit.pixel(stage, 50, 50)[2] === 255);
      const second = { isSameNode: stage.hitTest(50, 50) === node, pixel: kit.pixel(stage, 50, 50) };
      root.unmount();
      await kit.frames();
      return { first, second, nodesLeft: stages.map(({ stats }) => stats.nodes) };
    }, path);
    expect(seen).toEqual({
      first: { mounts: 2, canvases: 1, pixel: [255, 0, 0, 255] },
      second: { isSameNode: true, pixel: [0, 0, 255, 255] },
      nodesLeft: [0, 0],
    });
  });
});
