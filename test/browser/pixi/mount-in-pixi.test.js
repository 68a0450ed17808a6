import { expect, test } from 'vitest';
import { usePixiPage } from '../../support/pixi-site.js';

const browser = usePixiPage();

const RED = [255, 0, 0, 255];
const BLUE = [0, 0, 255, 255];
const WHITE = [255, 255, 255, 255];

test('a scene draws between the other children of a container, and leaves the application working', async () => {
  const seen = await browser.run(async () => {
    const { pixi, interop } = window;
    const app = await pixi.makeApp({ antialias: true });
    const container = app.stage.addChild(new pixi.Container({ x: 50, y: 20 }));
    const fill = ds.signal('red');
    const dot = new ImageData(new Uint8ClampedArray([0, 255, 0, 255]), 1, 1);
    const scene = [
      ds.Rect({ height: 50, fill }),
      ds.Rect({ x: 80, width: 20, height: 20, fill: 'cyan', blendMode: 'multiply' }),
      ds.Rect({ y: 60, height: 10, fill: ds.Brush.image(dot) }),
    ];
    const stage = await interop.mountInPixi(app, scene, { container, width: 100, height: 100 });
    app.stage.addChild(new pixi.Graphics().rect(50, 20, 10, 10).fill('blue'));
    const first = [
      app.pixel(55, 25),
      app.pixel(70, 60),
      app.pixel(70, 75),
      app.pixel(140, 25),
      app.pixel(70, 85),
    ];
    fill.value = 'blue';
    stage.flush();
    const changed = app.pixel(70, 60);
    stage.dispose();
    return {
      first,
      changed,
      after: [app.pixel(55, 25), app.pixel(70, 60)],
      children: container.children.length,
    };
  });
  expect(seen.first).toEqual([BLUE, RED, WHITE, [0, 0, 0, 255], [0, 255, 0, 255]]);
  expect(seen.changed).toEqual(BLUE);
  expect(seen.after).toEqual([BLUE, WHITE]);
  expect(seen.children).toBe(0);
});

test('it stays sharp, and takes input in its own coordinates, when the container is scaled', async () => {
  const ratio = await browser.run(async () => {
    const { pixi, interop } = window;
    const app = await pixi.makeApp();
    const container = app.stage.addChild(new pixi.Container({ x: 40, y: 20 }));
    const onClick = ({ x, y }) => (window.clicked = [x, y]);
    const scene = ds.Control({ x: 10, y: 10, width: 30, height: 30, onClick, children: ds.Rect() });
    const stage = await interop.mountInPixi(app, scene, { container, width: 50, height: 50 });
    container.scale.set(3);
    app.render();
    await kit.frames();
    return [stage.pixelRatio, app.pixel(69, 80), app.pixel(70, 80)];
  });
  expect(ratio).toEqual([3, WHITE, [0, 0, 0, 255]]);
  await browser.page.mouse.click(100, 65);
  expect(await browser.run(() => window.clicked.map(Math.round))).toEqual([10, 5]);
});

test('mountInPixi names a bad application', async () => {
  await expect(browser.run(() => window.interop.mountInPixi({}, null))).rejects.toThrow(
    /app must be an initialised/,
  );
});

test('a PixiJS object is ordered, transformed, clipped and hit like any node', async () => {
  const seen = await browser.run(async () => {
    const { pixi, interop } = window;
    const object = new pixi.Graphics().rect(0, 0, 20, 20).fill('red');
    const guest = ds.Group({ x: 20, scale: 4, children: interop.PixiObject({ id: 'guest', object }) });
    const stage = await kit.mount([
      ds.ClipRect({ height: 60, children: guest }),
      ds.Rect({ width: 30, height: 10, fill: 'blue' }),
    ]);
    const at = (x, y) => kit.pixel(stage, x, y);
    const first = [
      at(25, 5),
      at(20, 30),
      at(99, 30),
      at(100, 30)[3],
      at(50, 65)[3],
      stage.hitTest(50, 30).id,
    ];
    object.x = 20;
    const moved = [at(99, 30)[3], at(100, 30), stage.hitTest(50, 30)];
    stage.dispose();
    return { first, moved, isDestroyed: object.destroyed };
  });
  expect(seen).toEqual({ first: [BLUE, RED, RED, 0, 0, 'guest'], moved: [0, RED, null], isDestroyed: false });
});

test('a compressed PixiJS texture is drawn, as an image and inside an object', async () => {
  const pixels = await browser.run(async () => {
    const { pixi, interop } = window;
    // One BC1 block, all of whose texels take its first colour, which is pure red.
    const resource = [new Uint8Array([0, 0xf8, 0, 0, 0, 0, 0, 0])];
    const red = () =>
      new pixi.Texture({
        source: new pixi.CompressedSource({ resource, format: 'bc1-rgba-unorm', width: 4, height: 4 }),
      });
    const scenes = [ds.Image({ src: red() }), interop.PixiObject({ object: new pixi.Sprite(red()) })];
    const pixels = [];
    for (const scene of scenes) pixels.push(kit.pixel(await kit.mount(scene), 2, 2));
    return pixels;
  });
  expect(pixels).toEqual([RED, RED]);
});

test('only an animated PixiJS object keeps frames coming', async () => {
  const frames = await browser.run(async () => {
    const { pixi, interop } = window;
    const animated = ds.signal(false);
    const stage = await kit.mount(
      interop.PixiObject({ object: new pixi.Graphics().circle(9, 9, 9).fill(0), animated }),
    );
    const drawn = async () => {
      await kit.frames(2);
      const before = stage.stats.frames;
      await kit.frames(4);
      return stage.stats.frames - before;
    };
    const still = await drawn();
    animated.value = true;
    return [still, await drawn()];
  });
  expect(frames).toEqual([0, 4]);
});

test("a stage of its own leaves touch gestures to the page, even beside PixiJS's event system", async () => {
  const touchAction = await browser.run(async () => {
    await window.pixi.makeApp();
    return getComputedStyle((await kit.mount(ds.Circle())).canvas).touchAction;
  });
  expect(touchAction).toBe('auto');
});

test('the mirror and the hover follow a container that moves while the scene is still', async () => {
  await browser.run(async () => {
    const { pixi, interop } = window;
    const app = await pixi.makeApp();
    const container = app.stage.addChild(new pixi.Container({ x: 40, y: 20, scale: 2 }));
    const box = { x: 10, y: 10, width: 30, height: 20, role: 'button', label: 'Go' };
    const scene = ds.Control({ ...box, ref: (control) => (window.control = control), children: ds.Rect() });
    await interop.mountInPixi(app, scene, { container, width: 50, height: 50 });
    window.moveTo = async (x) => ((container.x = x), app.render(), kit.frames());
    await window.moveTo(40);
  });
  const button = browser.page.getByRole('button');
  const look = async () => [
    await button.boundingBox(),
    await browser.run(() => window.control.hovered.value),
  ];
  await button.hover();
  expect(await look()).toEqual([{ x: 60, y: 40, width: 60, height: 40 }, true]);
  await browser.run(() => window.moveTo(140));
  expect(await look()).toEqual([{ x: 160, y: 40, width: 60, height: 40 }, false]);
});
