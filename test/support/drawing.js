// What the drawing tests share: a test image, and short ways to say things to Skia.
import { CK, skiaPaint } from './pictures.js';

export const BLEND_MODES = (
  'clear src dst srcOver dstOver srcIn dstIn srcOut dstOut srcAtop dstAtop xor plus modulate screen overlay darken ' +
  'lighten colorDodge colorBurn hardLight softLight difference exclusion multiply hue saturation color luminosity'
).split(' ');

const capital = (name) => name[0].toUpperCase() + name.slice(1);
export const skiaMode = (mode) =>
  CK.BlendMode[mode === 'srcAtop' ? 'SrcATop' : mode === 'dstAtop' ? 'DstATop' : capital(mode)];
export const skiaTile = (mode) => CK.TileMode[mode === 'repeated' ? 'Repeat' : capital(mode)];
export const color = (text) => CK.parseColorString(text);
export const box = (x, y, width, height) => CK.XYWHRect(x, y, width, height);
export const path = (data) => CK.Path.MakeFromSVGString(data);
export const paintWith = (setUp, source = '#000000') => skiaPaint(source, {}, setUp);
export const sigmaOf = (radius) => 0.57735 * radius + 0.5;

/** A premultiplied linear gradient. */
export function linear(from, to, colors, offsets = null, tileMode = 'clamp') {
  return CK.Shader.MakeLinearGradient(from, to, colors.map(color), offsets, skiaTile(tileMode), undefined, 1);
}

/** Runs `draw` between a save and a restore. */
export function saved(canvas, draw) {
  const count = canvas.save();
  draw();
  canvas.restoreToCount(count);
}

/** 24 by 16, unpremultiplied, with no symmetry, and partly translucent. */
export const IMAGE = { width: 24, height: 16, bytes: [] };
for (let y = 0; y < IMAGE.height; y++) {
  for (let x = 0; x < IMAGE.width; x++)
    IMAGE.bytes.push(x * 11, y * 16, ((x >> 2) + (y >> 2)) % 2 ? 230 : 30, x > 13 && y > 9 ? 110 : 255);
}

export function skiaImage({ width, height, bytes } = IMAGE) {
  const info = { width, height, colorType: CK.ColorType.RGBA_8888, colorSpace: CK.ColorSpace.SRGB };
  const premultiplied = Uint8ClampedArray.from(bytes, (byte, i) =>
    i % 4 === 3 ? byte : (byte * bytes[i | 3]) / 255,
  );
  return CK.MakeImage({ ...info, alphaType: CK.AlphaType.Premul }, new Uint8Array(premultiplied), width * 4);
}

/** Puts `art` in the page: the test image as `data()` and `canvas()`, and `solid(colour)`, a canvas of one colour. */
export function installArt(browser) {
  return browser.run(({ width, height, bytes }) => {
    const data = () => new ImageData(Uint8ClampedArray.from(bytes), width);
    const blank = (size) => Object.assign(document.createElement('canvas'), size);
    window.art = {
      data,
      canvas() {
        const canvas = blank({ width, height });
        canvas.getContext('2d').putImageData(data(), 0, 0);
        return canvas;
      },
      solid(fillStyle, canvas = blank({ width: 20, height: 20 })) {
        Object.assign(canvas.getContext('2d'), { fillStyle }).fillRect(0, 0, canvas.width, canvas.height);
        return canvas;
      },
    };
  }, IMAGE);
}
