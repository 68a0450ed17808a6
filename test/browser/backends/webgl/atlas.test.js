import { expect, test } from 'vitest';
import { useTextBrowser } from '../../text/support.js';

const browser = useTextBrowser();

test('moving and recolouring text does not rasterise it again, and labels share a draw call', async () => {
  const result = await browser.run(async () => {
    const [shift, fill] = [ds.signal(0), ds.signal('red')];
    const labels = Array.from({ length: 300 }, (_, i) =>
      ds.Text({
        x: () => (i % 10) * 9 + shift.value,
        y: i / 3,
        fill,
        children: ['Unit ', ds.Span({ fill, text: i })],
      }),
    );
    const start = kit.text.rasterised;
    const stage = await kit.mount(labels);
    const [first, { drawCalls, textures }] = [kit.text.rasterised, stage.stats];
    for (const next of ['blue', ds.Brush.horizontalGradient(['lime', 'lime'])]) {
      shift.value += 1.37;
      fill.value = next;
      stage.flush();
    }
    const isLime = kit.text.inkBox(kit.pixels(stage), (r, g, b, a) => a > 200 && g > 250 && r < 5) !== null;
    return { atFirst: first - start, later: kit.text.rasterised - first, drawCalls, textures, isLime };
  });
  expect(result).toMatchObject({ later: 0, drawCalls: 1, textures: 1, isLime: true });
  expect(result.atFirst).toBeGreaterThan(0);
  expect(result.atFirst).toBeLessThan(60);
});

test('the atlas levels off under endlessly changing text, spares what is on show, and goes with the last stage', async () => {
  const result = await browser.run(async () => {
    const word = (n) =>
      [...n.toString(26)].map((digit) => String.fromCharCode(97 + parseInt(digit, 26))).join('');
    const frame = ds.signal(0);
    const still = await kit.mount(ds.Text({ text: 'Still here', fontSize: 30 }));
    const before = kit.pixels(still);
    const labels = (at) =>
      Array.from({ length: 12 }, (_, i) =>
        ds.Text({
          text: () => word(1e6 + at.value * 12 + i),
          fontSize: () => 20 + ((at.value + i * 7) % 60),
          softWrap: false,
        }),
      );
    const stage = await kit.mount(labels(frame), { width: 64, height: 32 });
    let mostPages = 0;
    while (frame.value++ < 80) {
      stage.flush();
      mostPages = Math.max(mostPages, kit.text.pageCount());
    }
    const fresh = await kit.mount(labels(ds.signal(frame.value)), { width: 64, height: 32 });
    const differences = [
      kit.difference(kit.pixels(still), before),
      kit.difference(kit.pixels(stage), kit.pixels(fresh)),
    ];
    kit.reset();
    return {
      mostPages,
      differences,
      pagesLeft: kit.text.pageCount(),
      strays: document.documentElement.children.length - 2,
    };
  });
  expect(result).toEqual({ mostPages: 2, differences: [0, 0], pagesLeft: 0, strays: 0 });
});

test('only the part of a long text that is near the view is rasterised, and scrolling brings the rest', async () => {
  const { rasterised, difference } = await browser.run(async () => {
    const lines = Array.from({ length: 3000 }, (_, i) => `w${i.toString(36)}x`);
    const y = ds.signal(0);
    const start = kit.text.rasterised;
    const stage = await kit.mount(
      ds.Group({ y, children: ds.Text({ text: lines.join('\n'), lineHeight: 20 }) }),
    );
    const rasterised = kit.text.rasterised - start;
    y.value = -2990 * 20;
    const end = await kit.mount(ds.Text({ text: lines.slice(2989).join('\n'), y: -20, lineHeight: 20 }));
    return { rasterised, difference: kit.difference(kit.pixels(stage), kit.pixels(end)) };
  });
  expect(rasterised).toBeLessThan(30);
  expect(difference).toBe(0);
});

test('text returns after the WebGL context is lost, twice', async () => {
  const page = await browser.newPage();
  const differences = await page.evaluate(async () => {
    const fill = ds.Brush.horizontalGradient(['red', 'blue']);
    const stage = await kit.mount(
      ds.Layer({ alpha: 0.8, children: ds.Text({ text: 'Back again', fontSize: 30, fill }) }),
    );
    const before = kit.pixels(stage);
    const switcher = stage.canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    const after = (name) =>
      new Promise((resolve) =>
        stage.canvas.addEventListener(name, () => setTimeout(resolve), { once: true }),
      );
    const differences = [];
    while (differences.length < 2) {
      switcher.loseContext();
      await after('webglcontextlost');
      switcher.restoreContext();
      await after('webglcontextrestored');
      differences.push(before.data.some(Boolean) ? kit.difference(kit.pixels(stage), before) : NaN);
    }
    return differences;
  });
  await page.close();
  expect(differences).toEqual([0, 0]);
});
