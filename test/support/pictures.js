// Compares what the library drew with what Skia draws.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import loadCanvasKit from 'canvaskit-wasm';
import { PNG } from 'pngjs';
import { expect } from 'vitest';
import { ROOT } from '../../.ci/build/entry-points.js';

export const CK = await loadCanvasKit();

/** A pixel is off when it is further than this from Skia's, on 0–255, plus a share of the local contrast. */
const FLAT_TOLERANCE = 8;
const EDGE_TOLERANCE = 0.3;
/** Only beside a change of colour. Elsewhere a wrong pixel is a hole or a stain. */
const MOST_PIXELS_OFF = 10;
const EDGE_CONTRAST = 48;
/** On 0–255, over all painted pixels away from edges, so that a slightly wrong colour shows. */
const MOST_MEAN_FLAT_ERROR = 2;
const MOST_MEAN_EDGE_ERROR = 0.05;

/** Turns the result of `kit.picture` into premultiplied RGBA. */
export function decode({ width, height, base64 }) {
  const bytes = Buffer.from(base64, 'base64');
  const data = new Float32Array(bytes.length);
  for (let i = 0; i < bytes.length; i++) data[i] = i % 4 === 3 ? bytes[i] : (bytes[i] * bytes[i | 3]) / 255;
  return { width, height, data };
}

/** Draws with Skia at `samples` times the size each way and averages, which gives true pixel coverage. */
export function drawWithSkia(draw, { width = 200, height = 160, pixelRatio = 1, samples = 4 } = {}) {
  const size = { width: Math.round(width * pixelRatio), height: Math.round(height * pixelRatio) };
  const fine = { width: size.width * samples, height: size.height * samples };
  const surface = CK.MakeSurface(fine.width, fine.height);
  const canvas = surface.getCanvas();
  canvas.clear(CK.TRANSPARENT);
  canvas.scale(pixelRatio * samples, pixelRatio * samples);
  draw(canvas);
  const format = {
    colorType: CK.ColorType.RGBA_8888,
    alphaType: CK.AlphaType.Premul,
    colorSpace: CK.ColorSpace.SRGB,
  };
  const bytes = canvas.readPixels(0, 0, { ...fine, ...format });
  surface.dispose();

  const data = new Float32Array(size.width * size.height * 4);
  const share = 1 / samples ** 2;
  for (let y = 0, from = 0; y < fine.height; y++) {
    const row = Math.floor(y / samples) * size.width;
    for (let x = 0; x < fine.width; x++) {
      const to = (row + Math.floor(x / samples)) * 4;
      for (let channel = 0; channel < 4; channel++) data[to + channel] += bytes[from++] * share;
    }
  }
  return { ...size, data };
}

/** An anti-aliased Skia paint. With `strokeWidth` it strokes; `setUp` may change anything else. */
export function skiaPaint(color, { strokeWidth, cap = 'Butt', join = 'Miter', miter = 4 } = {}, setUp) {
  const paint = new CK.Paint();
  paint.setAntiAlias(true);
  if (typeof color === 'string') paint.setColor(CK.parseColorString(color));
  else paint.setShader(color);
  if (strokeWidth !== undefined) {
    paint.setStyle(CK.PaintStyle.Stroke);
    paint.setStrokeWidth(strokeWidth);
    paint.setStrokeCap(CK.StrokeCap[cap]);
    paint.setStrokeJoin(CK.StrokeJoin[join]);
    paint.setStrokeMiter(miter);
  }
  setUp?.(paint);
  return paint;
}

function contrastAt({ data, width, height }, x, y, channel) {
  let low = Infinity;
  let high = -Infinity;
  for (let row = y && y - 1; row <= y + 1 && row < height; row++) {
    for (let column = x && x - 1; column <= x + 1 && column < width; column++) {
      const value = data[(row * width + column) * 4 + channel];
      if (value < low) low = value;
      if (value > high) high = value;
    }
  }
  return high - low;
}

function measure(actual, expected) {
  const off = new Set();
  let edgeError = 0;
  let edges = 0;
  const strays = new Set();
  let flatError = 0;
  let flats = 0;
  for (let i = 0; i < expected.data.length; i++) {
    const pixel = i >> 2;
    const contrast = contrastAt(expected, pixel % expected.width, Math.floor(pixel / expected.width), i & 3);
    const error = Math.abs(actual.data[i] - expected.data[i]);
    if (error > FLAT_TOLERANCE + contrast * EDGE_TOLERANCE) off.add(pixel);
    if (contrast > EDGE_CONTRAST) {
      edgeError += error / contrast;
      edges++;
    }
    if ((i & 3) < 3) continue;
    const channels = [0, 1, 2, 3];
    if (!off.has(pixel) && !expected.data[i]) continue;
    const [x, y] = [pixel % expected.width, Math.floor(pixel / expected.width)];
    const mostContrast = Math.max(...channels.map((channel) => contrastAt(expected, x, y, channel)));
    if (mostContrast > FLAT_TOLERANCE) continue;
    if (off.has(pixel)) strays.add(pixel);
    flatError += Math.max(
      ...channels.map((back) => Math.abs(actual.data[i - back] - expected.data[i - back])),
    );
    flats++;
  }
  return {
    pixelsOff: off.size,
    strays: strays.size,
    meanEdgeError: edges && edgeError / edges,
    meanFlatError: flats && flatError / flats,
  };
}

/** Writes pictures next to each other, over white, to test/.output, and returns the file's path. */
export function savePictures(name, ...pictures) {
  const { width, height } = pictures[0];
  const png = new PNG({ width: width * pictures.length, height });
  for (const [place, { data }] of pictures.entries()) {
    for (let i = 0; i < data.length; i++) {
      const to =
        (Math.floor((i >> 2) / width) * png.width + place * width + ((i >> 2) % width)) * 4 + (i & 3);
      png.data[to] = Math.min(255, data[i] + 255 - data[i | 3]);
    }
  }
  const folder = join(ROOT, 'test/.output');
  mkdirSync(folder, { recursive: true });
  const file = join(folder, `${name.replace(/\W+/g, '-').slice(-120)}.png`);
  writeFileSync(file, PNG.sync.write(png));
  return file;
}

/** Fails unless a `kit.picture` looks like the reference, and then saves both (the reference on the left). */
export function expectAlike(picture, expected) {
  const actual = decode(picture);
  expect([actual.width, actual.height]).toEqual([expected.width, expected.height]);
  const { pixelsOff, strays, meanEdgeError, meanFlatError } = measure(actual, expected);
  const checks = [
    ['wrong pixels away from any edge', strays, 0],
    ['pixels unlike the reference', pixelsOff, MOST_PIXELS_OFF],
    ['mean edge error', meanEdgeError, MOST_MEAN_EDGE_ERROR],
    ['mean error away from edges', meanFlatError, MOST_MEAN_FLAT_ERROR],
  ];
  const isAlike = checks.every(([, value, most]) => value <= most);
  const file = isAlike ? '' : savePictures(expect.getState().currentTestName, expected, actual);
  for (const [name, value, most] of checks) expect(value, `${name}; see ${file}`).toBeLessThanOrEqual(most);
}

/**
 * Mounts `scene(data)` in the browser and compares it with `skia(canvas, data)`. `scene` runs in the
 * page, so it can use only `ds`, `kit` and its argument.
 */
export async function expectLikeSkia(browser, { scene, skia, data, samples, ...options }) {
  const picture = await browser.run(`(async () => {
    const stage = await kit.mount(await (${scene})(${JSON.stringify(data)}), ${JSON.stringify(options)});
    const picture = kit.picture(stage);
    stage.dispose();
    return picture;
  })()`);
  expectAlike(
    picture,
    drawWithSkia((canvas) => skia(canvas, data), { ...options, samples }),
  );
}
