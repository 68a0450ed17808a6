// The package as a stranger gets it: packed, and installed outside the checkout.
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { chromium } from 'playwright-core';
import { PNG } from 'pngjs';
import ts from 'typescript';
import { build, createServer, preview } from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { describeApi, REPORT } from '../../.ci/build/api-report.js';
import { launchOptions } from '../tools/chromium.js';
import { blocksOf } from '../tools/doc-examples.js';
import { entryPoints, ROOT } from '../../.ci/build/entry-points.js';
import { installTarball } from './install-tarball.js';
import { breaksSinceReleases, RELEASES } from './releases.js';

let app;
beforeAll(() => void (app = installTarball()));
afterAll(() => app && rmSync(app.project, { recursive: true, force: true }));

function expectToSucceed(command, args, cwd = ROOT) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8' });
  expect(status, stdout + stderr).toBe(0);
}

test('publint finds nothing', () => {
  expectToSucceed(join(ROOT, 'node_modules/.bin/publint'), ['run', app.tarball, '--strict']);
});

test('arethetypeswrong finds nothing', () => {
  expectToSucceed(join(ROOT, 'node_modules/.bin/attw'), [app.tarball, '--no-definitely-typed']);
});

test.each(Object.keys(entryPoints))('%s imports on a server', (name) => {
  const script = `if (!Object.keys(await import('${name}')).length) throw new Error('It exports nothing.');`;
  expectToSucceed(process.execPath, ['--input-type=module', '-e', script], app.project);
});

test.each(RELEASES.filter(({ files }) => files['server.tsx']))(
  'the server written against $name still draws',
  ({ name }) => {
    const source = readFileSync(join(app.project, name, 'server.tsx'), 'utf8');
    const { code } = transformSync(source, { loader: 'tsx', jsx: 'automatic', jsxImportSource: 'drawscope' });
    expectToSucceed(process.execPath, ['--input-type=module', '-e', code], app.project);
  },
);

test.each([
  ['bundler', 'esnext'],
  ['nodenext', 'nodenext'],
])(
  'with %s resolution, apps and our declarations type-check, and mistakes do not',
  (moduleResolution, module) => {
    const imports = Object.keys(entryPoints).map((name, i) => `export * as entry${i} from '${name}';`);
    app.write('entries.ts', imports.join('\n'));
    const settings = { module, moduleResolution, strict: true, target: 'es2022', types: [], noEmit: true };
    const jsx = { jsx: 'react-jsx', jsxImportSource: 'drawscope' };
    const { options } = ts.convertCompilerOptionsFromJson({ ...settings, ...jsx }, app.project);
    const programs = RELEASES.flatMap(({ name, files }) =>
      Object.keys(files)
        .filter((file) => file.endsWith('.tsx'))
        .map((file) => join(name, file)),
    );
    const roots = ['entries.ts', 'with-jsx.tsx', 'without-jsx.ts', 'mistakes.tsx', ...programs].map((name) =>
      join(app.project, name),
    );
    const program = ts.createProgram(roots, options);
    // The peers are links that lead out of the project, so this leaves out their declarations.
    const ours = program.getSourceFiles().filter(({ fileName }) => fileName.startsWith(app.project));
    const problems = ours.flatMap((file) => program.getSemanticDiagnostics(file));
    expect(ours.length).toBeGreaterThan(50);
    expect(ts.formatDiagnostics(problems, ts.createCompilerHost(options))).toBe('');
  },
);

describe('the public API', () => {
  let api;
  beforeAll(() => void (api = describeApi(app.installed)));

  test('is the one in the report; after a deliberate change, run `npm run api`', () => {
    expect(api.report).toBe(readFileSync(REPORT, 'utf8'));
  });

  test('has lost and narrowed nothing since any release', () => {
    expect(breaksSinceReleases(app.installed)).toEqual([]);
  });

  test('has a doc comment on every export', () => {
    expect(api.undocumented).toEqual([]);
  });
});

describe('in a browser', () => {
  const recipes = blocksOf('docs/integration.md');
  const html = (script) =>
    `<!doctype html><link rel="icon" href="data:,"><div id="app" style="width: 100px; height: 100px"></div>
     <script type="module" src="./${script}"></script>`;
  const local = { host: '127.0.0.1', port: 0 };
  let browser;
  beforeAll(async () => void (browser = await chromium.launch(launchOptions())));
  afterAll(() => browser?.close());

  async function open(url) {
    const page = await browser.newPage({ viewport: { width: 400, height: 300 } });
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    onTestFinished(async () => {
      await page.close();
      expect(errors).toEqual([]);
    });
    await page.goto(url, { timeout: 120_000 });
    return page;
  }

  /** Makes a production build of some pages, and returns the address that it is served at. */
  async function serveBuild(pages) {
    const input = pages.map((name) => join(app.project, name));
    const config = { root: app.project, configFile: false, logLevel: 'error' };
    await build({ ...config, build: { rolldownOptions: { input }, reportCompressedSize: false } });
    const server = await preview({ ...config, preview: local });
    onTestFinished(() => server.close());
    return server.resolvedUrls.local[0];
  }

  async function expectMiddle(page, color) {
    const middle = async () => {
      const { data, width, height } = PNG.sync.read(await page.locator('#app').screenshot());
      const at = ((height >> 1) * width + (width >> 1)) * 4;
      return [...data.subarray(at, at + 3)];
    };
    await expect.poll(middle, { timeout: 90_000 }).toEqual(color);
  }

  test('a production build draws, with JSX and without', async () => {
    app.write('jsx.html', html('with-jsx.tsx'));
    app.write('plain.html', html('without-jsx.ts'));
    const url = await serveBuild(['jsx.html', 'plain.html']);
    await expectMiddle(await open(`${url}jsx.html`), [255, 0, 0]);
    await expectMiddle(await open(`${url}plain.html`), [0, 0, 255]);
  });

  test.each(RELEASES)('the program written against $name still draws and responds', async ({ name, use }) => {
    app.write(`${name}.html`, html(`${name}/program.tsx`));
    const page = await open(`${await serveBuild([`${name}.html`])}${name}.html`);
    await page.waitForFunction(() => window.check);
    await use(page);
    expect(await page.evaluate(() => window.check())).toEqual([]);
  });

  test('the script-tag recipe draws from a file, with no server', async () => {
    app.write('script-tag.html', recipes.find(({ language }) => language === 'html').code);
    const page = await open(`file://${app.project}/script-tag.html`);
    await expectMiddle(page, [255, 99, 71]);
    expect(await page.evaluate(() => typeof window.drawscope.ink.InkCanvas)).toBe('function');
  });

  test('the hot-reloading recipe swaps the scene, and keeps the page, the stage and the state', async () => {
    const source = (name) => recipes.find(({ file }) => file === name).code;
    for (const name of ['state.ts', 'scene.tsx', 'main.tsx']) app.write(name, source(name));
    app.write('index.html', html('main.tsx'));
    const server = await createServer({
      root: app.project,
      configFile: false,
      logLevel: 'error',
      server: local,
      optimizeDeps: { entries: 'index.html' },
    });
    onTestFinished(() => server.close());
    await server.listen();
    const page = await open(server.resolvedUrls.local[0]);
    await expectMiddle(page, [70, 130, 180]);
    const canvas = await page.locator('canvas').elementHandle();
    await page.locator('#app').click();
    await expectMiddle(page, [255, 215, 0]);
    app.write('scene.tsx', source('scene.tsx').replace("'gold'", "'lime'"));
    await expectMiddle(page, [0, 255, 0]);
    expect(await canvas.evaluate((element) => element.isConnected)).toBe(true);
  });
});
