// The WebGL context: losing it, and the limit on its drawing buffer.
import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';

const browser = useBrowser();

/** Gives the page `lose(stage)`, which resolves to a function that restores the context and waits for a frame. */
function addLoss() {
  window.lose = async (stage, cause = (loss) => loss.loseContext()) => {
    const loss = stage.canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    // A context may be restored only once the event of its loss is over.
    const after = (type) =>
      new Promise((resolve) =>
        stage.canvas.addEventListener(type, () => setTimeout(resolve), { once: true }),
      );
    await Promise.all([after('webglcontextlost'), cause(loss)]);
    return async () => {
      const { frames } = stage.stats;
      await Promise.all([after('webglcontextrestored'), loss.restoreContext()]);
      while (stage.stats.frames === frames) await kit.frames();
    };
  };
}

const CONTENT = {
  box: () => ds.Circle({ radius: 40 }),
  path: () => ds.Shape({ path: 'M10 10Q90 0 90 90L20 70z' }),
  gradient: () => ds.Rect({ fill: ds.Brush.linearGradient(['red', 'blue']) }),
  image: () =>
    ds.Image({ src: new ImageData(new Uint8ClampedArray([0, 128, 0, 255]), 1), width: 9, height: 9 }),
  text: () => ds.Text({ text: 'Hello' }),
  layer: () => ds.Layer({ cache: true, blur: 3, children: ds.Circle({ radius: 40 }) }),
  clip: () => ds.ClipPath({ path: 'M10 10H90L50 90z', children: ds.Rect() }),
  mesh: () => ds.Vertices({ positions: [0, 0, 90, 0, 0, 90], colors: ['red', 'lime', 'blue'] }),
  ink: () => {
    const inputs = [10, 90].map((x) => ({ x, y: x, time: x }));
    return ink.Ink({ stroke: ink.InkStroke.from(new ink.InkBrush({ size: 9 }), inputs) });
  },
};

test.each(Object.keys(CONTENT))('a lone %s returns by itself after a lost context', async (name) => {
  await browser.run(addLoss);
  const seen = await browser.run(`(async () => {
    const stage = await kit.mount((${CONTENT[name]})(), { renderer: 'webgl' });
    const before = kit.pixels(stage);
    await (await lose(stage))();
    return [before.data.some(Boolean), kit.difference(before, kit.onCanvas(stage))];
  })()`);
  expect(seen).toEqual([true, 0]);
});

test('content that was in a motion cache returns while it is still moving', async () => {
  await browser.run(addLoss);
  const seen = await browser.run(async () => {
    const x = ds.signal(0);
    const sheets = Array.from({ length: 300 }, () => ds.Rect({ x: -50, width: 400, fill: 'red' }));
    const Pan = ds.component(() => {
      ds.onFrame(() => void (x.value = (x.value + 1) % 40));
      return ds.Group({ x, children: sheets });
    });
    const stage = await kit.mount(Pan(), { renderer: 'webgl' });
    const whenCached = async () => {
      for (let i = 0; i < 300 && !stage.stats.textures; i++) await kit.frames();
      return [stage.stats.textures, ...kit.onCanvas(stage).data.subarray(40_400, 40_404)];
    };
    const before = await whenCached();
    await (
      await window.lose(stage)
    )();
    return [before, await whenCached()];
  });
  expect(seen).toEqual([
    [1, 255, 0, 0, 255],
    [1, 255, 0, 0, 255],
  ]);
});

test('a shader whose link lost the context returns', async () => {
  await browser.run(addLoss);
  const pixel = await browser.run(async () => {
    const isShown = ds.signal(false);
    const rect = ds.Rect({ visible: isShown, fill: ds.Brush.linearGradient(['red', 'red']) });
    const stage = await kit.mount(rect, { renderer: 'webgl' });
    const gl = stage.canvas.getContext('webgl2');
    const restore = await window.lose(stage, (loss) => {
      gl.linkProgram = () => (delete gl.linkProgram, loss.loseContext());
      isShown.value = true;
    });
    await restore();
    return kit.pixel(stage, 50, 50);
  });
  expect(pixel).toEqual([255, 0, 0, 255]);
  expect(browser.errors.splice(0).filter((error) => !error.startsWith('PixiJS Error'))).toEqual([]);
});

test('stages beyond the area of a drawing buffer are drawn, alone or sharing one', async () => {
  const corners = await browser.run(async () => {
    const corner = async (width, height, pixelRatio) => {
      const mark = ds.Rect({ x: width - 10, y: height - 10, width: 10, height: 10, fill: 'red' });
      const { canvas } = await ds
        .mount(kit.host(), mark, { renderer: 'webgl', width, height, pixelRatio })
        .then(keep);
      const context = new OffscreenCanvas(1, 1).getContext('2d');
      context.drawImage(canvas, 4 - canvas.width, 4 - canvas.height);
      return [...context.getImageData(0, 0, 1, 1).data];
    };
    const stages = [];
    const keep = (stage) => (stages.push(stage), stage);
    const corners = [await corner(2560, 4000, 2)];
    for (let i = 0; i < 2; i++) await kit.mount(null);
    corners.push(await corner(5120, 100, 1), await corner(100, 8000, 1), await corner(5120, 100, 1));
    for (const stage of stages) stage.dispose();
    return corners;
  });
  expect(corners).toEqual(Array(4).fill([255, 0, 0, 255]));
});
