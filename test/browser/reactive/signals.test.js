// Pages whose @preact/signals-core is not the one that we were built with.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../../.ci/build/entry-points.js';
import { useBrowser } from '../../support/browser.js';
import { renaming, SIGNALS_SOURCE } from '../../support/signal-copies.js';
import { bundle, serve } from '../../tools/serve.js';

const browser = useBrowser({ sharesRenderer: true });

test('a tracked prop follows a write after a batch that wrote, hit-tested and wrote back', async () => {
  const hits = await browser.run(async () => {
    const x = ds.signal(0);
    const stage = await kit.mount(ds.Rect({ x: () => x.value, width: 10, height: 10 }));
    const places = () => [0, 50, 100].filter((left) => stage.hitTest(left + 5, 5));
    const during = ds.batch(() => {
      x.value = 50;
      const found = places();
      x.value = 0;
      return found;
    });
    x.value = 100;
    return [during, places()];
  });
  expect(hits).toEqual([[50], [100]]);
});

test('the peer range starts at 1.14.4, the first version that passes the test above', () => {
  const { peerDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const lowest = peerDependencies['@preact/signals-core'].replace('^', '');
  expect(lowest.localeCompare('1.14.4', 'en', { numeric: true })).toBeGreaterThanOrEqual(0);
});

test('signal and function props still move when private members are renamed', async () => {
  // The short name of a computed's `_fn`, and of a link's `_nextTarget`.
  const site = await serve(await bundle(join(ROOT, 'test/support/page.js'), { plugins: [renaming('x')] }));
  const page = await browser.newPage({}, site.url).finally(site.close);
  const alphas = await page.evaluate(async () => {
    const x = ds.signal(0);
    const size = { width: 10, height: 10 };
    const stage = await kit.mount([ds.Rect({ x, ...size }), ds.Rect({ x: () => x.value, y: 20, ...size })]);
    return [50, 100].flatMap((left) => {
      x.value = left;
      return [kit.pixel(stage, left + 5, 5)[3], kit.pixel(stage, left + 5, 25)[3]];
    });
  });
  await page.close();
  expect(alphas).toEqual([255, 255, 255, 255]);
});

test.each([
  ['a number', 'Rect({ x: signal(5) })'],
  ['a flag', 'Rect({ visible: signal(false) })'],
  ['a computed', 'Rect({ fill: computed(() => "red") })'],
  ['text', 'Text({ text: signal("a") })'],
  ['a widget’s value', 'Slider({ label: "a", value: signal(0) })'],
  ['a child', 'Group({ children: signal(null) })'],
])('%s from a second copy of signals-core gets a message that says so', async (_, scene) => {
  const messages = await browser.run(
    async ([source, scene]) => {
      // Vitest would rewrite an `import()` that it can see.
      const copy = await new Function('url', 'return import(url)')(
        URL.createObjectURL(new Blob([source], { type: 'text/javascript' })),
      );
      const messages = [];
      const { warn } = console;
      console.warn = (message) => messages.push(message);
      const make = new Function('{ signal, computed }', `return ds.${scene}`);
      await kit.mount(make(copy), { onError: (error) => messages.push(error.message) });
      console.warn = warn;
      return messages;
    },
    [SIGNALS_SOURCE, scene],
  );
  expect(messages.join('\n')).toMatch(/second copy of @preact\/signals-core/);
});

test('a node that is given such a signal is hidden, and onError names the prop and the cause', async () => {
  const [errors, hit] = await browser.run(async (source) => {
    const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
    const copy = await new Function('url', 'return import(url)')(url);
    const errors = [];
    const onError = ({ prop, message }) => errors.push([prop, message]);
    const stage = await kit.mount(ds.Rect({ visible: copy.signal(true) }), { onError });
    return [errors, stage.hitTest(5, 5)];
  }, SIGNALS_SOURCE);
  expect(errors).toEqual([['visible', expect.stringContaining('second copy')]]);
  expect(hit).toBe(null);
});
