import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, symlinkSync, mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as ds from 'drawscope';
import { build } from 'esbuild';
import { PNG } from 'pngjs';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { entryPoints, ROOT } from '../../../.ci/build/entry-points.js';
import { borrowNodePlatform } from '../../support/node-platform.js';

const { renderToPng, renderToSvg } = await borrowNodePlatform();
const folder = mkdtempSync(join(tmpdir(), 'drawscope-node-'));
afterAll(() => rmSync(folder, { recursive: true }));

const SIZE = { width: 40, height: 20 };
const [RED, BLUE] = [
  [255, 0, 0, 255],
  [0, 0, 255, 255],
];
const lato = (weight) => join(ROOT, `node_modules/@fontsource/lato/files/lato-latin-${weight}-normal.woff2`);

async function draw(scene, options) {
  const { width, height, data } = PNG.sync.read(
    Buffer.from(await renderToPng(scene, { ...SIZE, ...options })),
  );
  return {
    width,
    height,
    data,
    at: (x, y) => [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)],
  };
}

test('a PNG has the layout, named colours, background and pixel ratio that were asked for', async () => {
  const row = ds.Row({
    gap: 10,
    children: ['red', 'rebeccapurple'].map((fill) => ds.Rect({ width: 10, height: 10, fill })),
  });
  const { width, height, at } = await draw(row, { pixelRatio: 2, background: 'blue' });
  expect([width, height]).toEqual([80, 40]);
  expect([at(19, 19), at(20, 19), at(40, 0), at(0, 20)]).toEqual([RED, BLUE, [102, 51, 153, 255], BLUE]);
});

test('widgets are drawn in their state, and a password is not written', async () => {
  const form = (checked) =>
    ds.Column({
      children: [
        ds.Checkbox({ label: 'Agree', checked }),
        ds.Button({ children: 'Send' }),
        ds.TextField({ label: 'Password', type: 'password', value: 'hunter2' }),
      ],
    });
  const size = { width: 200, height: 120 };
  expect((await draw(form(true), size)).data.equals((await draw(form(false), size)).data)).toBe(false);
  const markup = await renderToSvg(form(true), size);
  expect([...markup.matchAll(/>([^<]+)<\/text>/g)].map(([, text]) => text)).toEqual([
    'Agree',
    'Send',
    '•••••••',
  ]);
  expect(markup).not.toContain('hunter2');
});

test('fonts come from paths, URLs and bytes, under the names that they are given', async () => {
  const widthOf = async (fontFamily, fontWeight, fonts) => {
    const markup = await renderToSvg(ds.Text({ text: 'Hamburg', fontSize: 100, fontFamily, fontWeight }), {
      width: 900,
      height: 200,
      fonts,
    });
    return Number(/textLength="([\d.]+)"/.exec(markup)[1]);
  };
  const without = await widthOf('Brand', 400, []);
  const regular = await widthOf('Brand', 400, [{ family: 'Brand', src: lato(400) }]);
  const black = await widthOf('Brand', 900, [
    { family: 'Brand', weight: 900, src: pathToFileURL(lato(900)) },
  ]);
  expect(regular).not.toBeCloseTo(without, 0);
  expect(black).toBeGreaterThan(regular + 5);
  expect(await widthOf('Lato', 400, [readFileSync(lato(400))])).toBe(regular);
});

describe('images', () => {
  const png = renderToPng(ds.Rect({ fill: 'red' }), { width: 8, height: 8 });

  test('come from files and URLs, for nodes and brushes', async () => {
    const bytes = Buffer.from(await png);
    const file = (name) => (writeFileSync(join(folder, name), bytes), join(folder, name));
    const server = createServer((_, response) => response.end(bytes)).listen(0, '127.0.0.1');
    onTestFinished(() => server.close());
    await once(server, 'listening');
    const sources = [
      file('a b.png'),
      pathToFileURL(file('c d.png')).href,
      `data:image/png;base64,${bytes.toString('base64')}`,
      `http://127.0.0.1:${server.address().port}/`,
    ];
    const { at } = await draw([
      sources.map((src, i) => ds.Image({ src, x: i * 10 })),
      ds.Rect({ y: 10, fill: ds.Brush.image(file('brush.png')) }),
    ]);
    expect([at(4, 4), at(14, 4), at(24, 4), at(34, 4), at(30, 15)]).toEqual(Array(5).fill(RED));
    expect(await renderToSvg(ds.Image({ src: file('svg.png') }), SIZE)).toContain(
      'data:image/png;base64,iVBOR',
    );
  });

  test('that are SVG files are sharp when enlarged', async () => {
    const src = join(folder, 'half.svg');
    writeFileSync(
      src,
      '<svg xmlns="http://www.w3.org/2000/svg" width="2" height="1"><path d="M0 0h1v1H0z" fill="red"/></svg>',
    );
    const { at } = await draw(ds.Image({ src, ...SIZE }), { background: 'blue' });
    expect([at(17, 10), at(22, 10)]).toEqual([RED, BLUE]);
  });

  test('that are missing or broken reject, or go to onError', async () => {
    writeFileSync(join(folder, 'broken.png'), 'no picture');
    for (const name of ['missing.png', 'broken.png']) {
      const scene = [ds.Rect({ fill: 'red' }), ds.Image({ src: join(folder, name) })];
      await expect(draw(scene)).rejects.toThrow(/Image: .*failed to load/);
      const errors = [];
      expect((await draw(scene, { onError: (error) => errors.push(error) })).at(0, 0)).toEqual(RED);
      expect(errors).toHaveLength(1);
    }
  });
});

test('a clock that is advanced before the picture is awaited moves the scene, which is then cleaned up', async () => {
  const clock = ds.manualClock();
  let isCleanedUp = false;
  function Slide() {
    const x = ds.signal(0);
    ds.onFrame(() => void (x.value = clock.time / 10));
    ds.onCleanup(() => (isCleanedUp = true));
    return ds.Rect({ x, width: 5, fill: 'red' });
  }
  const picture = draw(ds.createElement(Slide, null), { clock, background: 'blue' });
  clock.advance(200);
  const { at } = await picture;
  expect([at(2, 0), at(22, 0), isCleanedUp]).toEqual([BLUE, RED, true]);
});

test.each([
  [undefined, /options must be/],
  [{ width: 10 }, /height must be/],
  [{ width: 1e5, height: 1 }, /the width in pixels/],
  [{ ...SIZE, background: 'nothing' }, /background must be/],
  [{ ...SIZE, fonts: 'a.ttf' }, /fonts must be a list/],
  [{ ...SIZE, fonts: [{ family: 'A' }] }, /fonts\[0] must be/],
  [{ ...SIZE, fonts: ['missing.ttf'] }, /"missing.ttf" cannot be read/],
  [{ ...SIZE, fonts: [new Uint8Array(9)] }, /fonts\[0] is not a TTF/],
])('the options %j are refused', (options, message) =>
  expect(renderToPng(null, options)).rejects.toThrow(message),
);

test('the chart example says how to install the canvas if that is missing, and otherwise writes its files', async () => {
  const project = join(folder, 'project');
  await build({
    entryPoints: [join(ROOT, 'demos/node/chart.js')],
    alias: entryPoints,
    external: ['pixi.js'],
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    outdir: project,
    outExtension: { '.js': '.mjs' },
  });
  const run = () =>
    spawnSync(process.execPath, ['chart.mjs'], {
      cwd: project,
      encoding: 'utf8',
      env: { ...process.env, NODE_PATH: '' },
    });
  expect(run().stderr).toContain('npm install @napi-rs/canvas');

  mkdirSync(join(project, 'node_modules'));
  symlinkSync(join(ROOT, 'node_modules/@napi-rs'), join(project, 'node_modules/@napi-rs'), 'junction');
  expect(run()).toMatchObject({ status: 0, stderr: '' });
  const { width, data } = PNG.sync.read(readFileSync(join(project, 'chart.png')));
  expect(width).toBe(1120);
  expect(data.filter((value) => value < 200).length).toBeGreaterThan(100_000);
  expect(readFileSync(join(project, 'chart.svg'), 'utf8')).toMatch(/<g id="Mars">[^]*>687 days<\/text>/);
});
