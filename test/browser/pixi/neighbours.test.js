// A PixiJS application on the same page neither disturbs a stage nor is disturbed by one.
import { expect, test } from 'vitest';
import { usePixiPage } from '../../support/pixi-site.js';

const browser = usePixiPage();

test("none of PixiJS's defaults changes the picture", async () => {
  const differences = await browser.run(async () => {
    const { pixi, interop } = window;
    const scene = () => {
      const src = new ImageData(new Uint8ClampedArray([255, 0, 0, 255, 0, 0, 255, 128]), 2);
      return [
        ds.Image({ src, width: 90, height: 40 }),
        ds.Layer({ blur: 20, children: ds.Circle({ cx: 140, cy: 90, radius: 30 }) }),
        ds.Text({ y: 60, text: 'Hello' }),
      ];
    };
    const app = await pixi.makeApp({ width: 200, height: 160 });
    const inApp = async () => {
      const stage = await interop.mountInPixi(app, scene());
      const pixels = kit.pixels({ canvas: app.canvas, flush: () => app.render() });
      stage.dispose();
      return pixels;
    };
    const before = [kit.pixels(await kit.mount(scene())), await inApp()];
    Object.assign(pixi.AbstractRenderer.defaultOptions, { resolution: 2, roundPixels: true });
    Object.assign(pixi.ViewSystem.defaultOptions, { autoDensity: true, antialias: true });
    Object.assign(pixi.TextureStyle.defaultOptions, { scaleMode: 'nearest', addressMode: 'repeat' });
    Object.assign(pixi.TextureSource.defaultOptions, {
      scaleMode: 'nearest',
      resolution: 2,
      antialias: true,
      autoGenerateMipmaps: true,
      alphaMode: 'no-premultiply-alpha',
    });
    pixi.GlBackBufferSystem.defaultOptions.useBackBuffer = true;
    const after = [kit.pixels(await kit.mount(scene())), await inApp()];
    return before.map((pixels, i) => kit.difference(pixels, after[i]));
  });
  await browser.page.reload();
  expect(differences).toEqual([0, 0]);
});

test('an application keeps its clicks, and its hover under a still pointer', async () => {
  await browser.run(async () => {
    const { pixi } = window;
    const app = await pixi.makeApp({ eventMode: 'static', autoStart: true });
    window.heard = [];
    const square = (x) => app.stage.addChild(new pixi.Graphics({ x }).rect(0, 0, 50, 50).fill('red'));
    square(0).on('click', () => window.heard.push('click'));
    window.mover = square(200).on('pointerover', () => window.heard.push('over'));
    window.mover.eventMode = 'dynamic';
    (await kit.mount(ds.Circle())).dispose();
    await kit.mount(ds.Circle());
    app.render();
  });
  await browser.page.mouse.click(20, 20);
  await browser.page.mouse.move(120, 20);
  await browser.run(() => void (window.mover.x = 100));
  await expect.poll(() => browser.run(() => window.heard), { timeout: 10_000 }).toEqual(['click', 'over']);
});

test("a stage adds none of PixiJS's accessibility elements, on a phone or after Tab", async () => {
  const userAgent = 'Mozilla/5.0 (iPhone; CPU iPhone OS 17_0 like Mac OS X) Mobile/15E148 Safari/604.1';
  const page = await browser.newPage({ userAgent }, browser.url);
  await page.evaluate(async () => void (await kit.mount(ds.Circle())));
  await page.keyboard.press('Tab');
  const names = await page.evaluate(() =>
    [...document.body.querySelectorAll(':not(script)')].map((element) => element.localName),
  );
  await page.close();
  expect(names).toEqual(['div', 'canvas']);
});

/** Mounts a button in an application, between a backdrop and a hidden modal that both take clicks. */
const mountButton = () =>
  browser.run(async () => {
    const { pixi, interop } = window;
    const app = await pixi.makeApp({ autoStart: true });
    const heard = [];
    const sheet = (name) =>
      app.stage
        .addChild(new pixi.Graphics({ eventMode: 'static' }).rect(0, 0, 300, 200).fill('grey'))
        .on('click', () => name && heard.push(name));
    sheet();
    const container = app.stage.addChild(new pixi.Container({ x: 20 }));
    const modal = Object.assign(sheet('modal'), { visible: false });
    const button = { width: 60, height: 60, role: 'button', label: 'Go', children: ds.Rect() };
    await interop.mountInPixi(app, ds.Control({ ...button, onClick: () => heard.push('ours') }), {
      container,
    });
    Object.assign(window, { app, container, modal, heard });
  });

test("the application's modal object, or a hidden container, keeps clicks from our controls", async () => {
  await mountButton();
  const clickAfter = async (change) => {
    await browser.run(`${change}; app.render(); kit.frames()`);
    await browser.page.mouse.click(40, 20);
    return [await browser.run(() => window.heard.splice(0)), await browser.page.getByRole('button').count()];
  };
  expect(await clickAfter('')).toEqual([['ours'], 1]);
  expect(await clickAfter('modal.visible = true')).toEqual([['modal'], 1]);
  expect(await clickAfter('modal.visible = container.visible = false')).toEqual([[], 0]);
  expect(await clickAfter('container.visible = true; container.removeFromParent()')).toEqual([[], 0]);
  expect(await clickAfter('app.stage.addChild(container)')).toEqual([['ours'], 1]);
});

test("a pen's hover leaves the application's canvas its touch-action", async () => {
  await mountButton();
  const session = await browser.page.context().newCDPSession(browser.page);
  for (const x of [40, 200, 500])
    await session.send('Input.dispatchMouseEvent', { type: 'mouseMoved', pointerType: 'pen', x, y: 20 });
  expect(await browser.run(() => window.app.canvas.style.touchAction)).toBe('none');
});
