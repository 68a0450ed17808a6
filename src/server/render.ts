import { untracked } from '@preact/signals-core';
import { pictureOf } from '../backends/canvas/draw-scene.js';
import { writeSvg } from '../backends/svg/write-svg.js';
import { checkRange, reject } from '../base/check.js';
import type { ColorLike } from '../color/parse-color.js';
import { checkBackground } from '../color/read-color.js';
import { Extent } from '../geometry/extent.js';
import { scaling } from '../geometry/matrix.js';
import type { Clock } from '../reactive/clock.js';
import type { LayoutDirection } from '../scene/area.js';
import type { Child } from '../scene/description.js';
import { loneScene } from '../scene/lone-scene.js';
import type { Scene } from '../scene/scene.js';
import { checkStageOptions } from '../stage/options.js';
import { registerFonts, type FontFile, type FontSource } from './fonts.js';
import { imagesSettled } from './images.js';
import { nativeCanvas } from './native-canvas.js';

/** The options of `renderToPng` and `renderToSvg`. */
export interface RenderOptions {
  /** Of the drawing area, in CSS pixels. */
  width: number;
  /** Of the drawing area, in CSS pixels. */
  height: number;
  /** Pixels of a PNG per CSS pixel. In SVG it sets the width of hairlines. Default 1. */
  pixelRatio?: number;
  /** Default: transparent. */
  background?: ColorLike;
  /** Fonts for `Text`, besides those installed on the machine. */
  fonts?: readonly (FontSource | FontFile)[];
  /** What the scene's animations run on. Advance a `manualClock()` before you await the picture. Default: time stands still. */
  clock?: Clock;
  /** Default `'ltr'`. */
  layoutDirection?: LayoutDirection;
  /** Receives bad props and images that fail, whose nodes are left out. Default: the first of them rejects. */
  onError?: (error: unknown) => void;
}

/** A square of this side takes a gigabyte. */
const LARGEST_SIZE = 16384;

/** Mounts a scene at once, and draws it when its images have loaded. */
async function render<T>(
  where: string,
  content: Child,
  options: RenderOptions,
  draw: (scene: Scene, background: number) => T,
): Promise<T> {
  if (!options || typeof options !== 'object')
    reject(where, 'options', 'an object with a width and a height', options);
  nativeCanvas();
  const { fonts = [], ...stageOptions } = options;
  for (const side of ['width', 'height'] as const) checkRange(where, side, options[side], 1, Infinity);
  checkStageOptions(where, stageOptions);
  const background = checkBackground(where, options.background ?? 'transparent');
  registerFonts(where, fonts);

  const errors: unknown[] = [];
  const scene = untracked(() =>
    loneScene(content, { ...options, onError: options.onError ?? ((error) => errors.push(error)) }),
  );
  const follower = { beforeStep: () => scene.update() };
  scene.clock.followers.add(follower);
  try {
    await imagesSettled();
    for (;;) {
      scene.update();
      for (const service of scene.services.values()) scene.guard(() => service.beforeFrame?.());
      scene.update();
      const picture = draw(scene, background);
      // A brush asks for its image only when it is painted, and one image may lead to another.
      const loading = imagesSettled();
      await loading;
      if (errors.length) throw errors[0];
      if (!loading || !scene.isStale) return picture;
    }
  } finally {
    scene.clock.followers.delete(follower);
    scene.dispose();
  }
}

/**
 * Draws a scene with no browser, and resolves to the bytes of a PNG file. Needs the package `@napi-rs/canvas`.
 *
 * @example
 * await writeFile('circle.png', await renderToPng(Circle({ fill: 'tomato' }), { width: 200, height: 200 }));
 */
export async function renderToPng(scene: Child, options: RenderOptions): Promise<Uint8Array> {
  const { canvas } = await render('renderToPng', scene, options, ({ root, pixelRatio }, background) => {
    const scale = pixelRatio.peek();
    const [width, height] = (['width', 'height'] as const).map((side) => {
      const pixels = Math.max(Math.round(root.childArea[side] * scale), 1);
      checkRange('renderToPng', `the ${side} in pixels`, pixels, 1, LARGEST_SIZE);
      return pixels;
    });
    return pictureOf(root, scaling(scale, scale), new Extent().set(0, 0, width, height), background);
  });
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
}

/**
 * Draws a scene with no browser, and resolves to the markup of an SVG file, as `toSvg` writes it. Needs the package
 * `@napi-rs/canvas`.
 *
 * @example
 * await writeFile('circle.svg', await renderToSvg(Circle({ fill: 'tomato' }), { width: 200, height: 200 }));
 */
export async function renderToSvg(scene: Child, options: RenderOptions): Promise<string> {
  return await render('renderToSvg', scene, options, (mounted, background) =>
    writeSvg('renderToSvg', mounted, { background }),
  );
}
