// What src/backends/webgl/device/pixi-internals.ts assumes of members that PixiJS keeps to itself.
/* global app, interop, pixi */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { ROOT } from '../../../../.ci/build/entry-points.js';
import { usePixiPage } from '../../../support/pixi-site.js';

const browser = usePixiPage();
beforeEach(() =>
  browser.run(async () => {
    window.app ??= await pixi.makeApp();
  }),
);

test('no other file reaches a private member', () => {
  const folder = join(ROOT, 'src');
  const reaching = readdirSync(folder, { recursive: true }).filter(
    (name) =>
      /^(pixi|backends.webgl).*\.ts$/.test(name) &&
      // A type, as in `: Command['kind']`, reaches nothing.
      /\w(?<!: [A-Z]\w*)\['\w+'\]\s*[(=.;[]|\._[a-z]/.test(readFileSync(join(folder, name), 'utf8')),
  );
  expect(reaching).toEqual([join('backends/webgl/device/pixi-internals.ts')]);
});

test('`config.systems` names the systems that `init` makes', async () => {
  const seen = await browser.run(async () => {
    const renderer = new pixi.WebGLRenderer();
    const names = ['events', 'accessibility', 'initHook'];
    const systems = renderer.config.systems.filter(({ name }) => !names.includes(name));
    renderer.config = { ...renderer.config, systems };
    await renderer.init();
    const seen = names.map((name) => [name in app.renderer, name in renderer]);
    renderer.destroy();
    return seen;
  });
  expect(seen).toEqual(Array(3).fill([true, false]));
});

test('`renderGroup.render` draws a container on what is bound, under a transform', async () => {
  const pixel = await browser.run(() => {
    const container = new pixi.Container({ isRenderGroup: true });
    container.addChild(new pixi.Graphics().rect(0, 0, 9, 9).fill('red'));
    app.render();
    app.renderer.renderGroup.render({ container, transform: new pixi.Matrix().translate(50, 0) });
    return kit.pixel({ canvas: app.canvas, flush() {} }, 55, 5);
  });
  expect(pixel).toEqual([255, 0, 0, 255]);
});

test('`getExtensions` fills `extensions`, and `_mapFormatToInternalFormat` is the table in use', async () => {
  const seen = await browser.run(() => {
    const { context, texture, gl } = app.renderer;
    context.extensions = {};
    context.getExtensions();
    const table = texture._mapFormatToInternalFormat;
    texture._mapFormatToInternalFormat = { ...table, rgba8unorm: gl.SRGB8_ALPHA8 };
    const { internalFormat } = texture.getGlSource(new pixi.TextureSource({ format: 'rgba8unorm' }));
    texture._mapFormatToInternalFormat = table;
    return [Boolean(context.extensions.loseContext), internalFormat === gl.SRGB8_ALPHA8];
  });
  expect(seen).toEqual([true, true]);
});

test("a source's `uploadMethodId` picks from `_uploads`", async () => {
  const uploads = await browser.run(() => {
    let uploads = 0;
    app.renderer.texture._uploads.mine = { id: 'mine', upload: () => uploads++ };
    app.renderer.texture.getGlSource(Object.assign(new pixi.TextureSource(), { uploadMethodId: 'mine' }));
    return uploads;
  });
  expect(uploads).toBe(1);
});

test('`_uniformGroupSyncHash` remembers how to set uniforms, and fills again', async () => {
  const counts = await browser.run(() => {
    const { uniformGroup } = app.renderer;
    const count = () => Object.keys(uniformGroup._uniformGroupSyncHash).length;
    app.stage.addChild(new pixi.Sprite(pixi.Texture.WHITE));
    app.render();
    const before = count();
    uniformGroup._uniformGroupSyncHash = {};
    app.render();
    return [before > 0, count() > 0];
  });
  expect(counts).toEqual([true, true]);
});

test('`_addSystems` and `_addPipes` give a running renderer what is registered later', async () => {
  const heard = await browser.run(async () => {
    const heard = [];
    const isShown = ds.signal(false);
    class Late extends pixi.Sprite {
      renderPipeId = 'late';
    }
    const stage = await kit.mount(ds.Show({ when: isShown, children: interop.pixiNode(Late)() }));
    const { WebGLSystem, WebGLPipes } = pixi.ExtensionType;
    class LateSystem {
      static extension = { type: WebGLSystem, name: 'lateSystem' };
      init = () => heard.push('init');
    }
    class LatePipe {
      static extension = { type: WebGLPipes, name: 'late' };
      addRenderable = () => heard.push('add');
    }
    pixi.extensions.add(LateSystem, LatePipe);
    isShown.value = true;
    stage.flush();
    return heard;
  });
  expect(heard).toEqual(['init', 'add']);
});
