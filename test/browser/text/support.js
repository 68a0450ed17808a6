// What the text tests share. They compare with the same browser's canvas and DOM, so need no installed font.
import { beforeEach } from 'vitest';
import { useBrowser } from '../../support/browser.js';

/** Runs in the page, and puts its helpers on `kit.text`. */
async function install() {
  if (kit.text) return;
  const url = (name) => `url(/node_modules/@fontsource/lato/files/lato-latin-${name}.woff2)`;
  document.fonts.add(await new FontFace('Lato', url('400-normal')).load());
  document.fonts.add(await new FontFace('Lato', url('400-italic'), { style: 'italic' }).load());

  const { prototype } = OffscreenCanvasRenderingContext2D;
  const { fillText } = prototype;
  const atlasPages = new Set();
  prototype.fillText = function (...args) {
    if (this.canvas.width >= 512) {
      kit.text.rasterised++;
      atlasPages.add(this.canvas);
    }
    fillText.apply(this, args);
  };

  const alphas = ({ data }) => data.filter((_, i) => i % 4 === 3);
  kit.text = {
    url,
    /** How many strings have been drawn into the atlas. */
    rasterised: 0,
    pageCount: () => [...atlasPages].filter(({ width }) => width).length,

    /** What a 2D canvas of the same size as a stage's draws. */
    reference({ canvas: { width, height } }, draw) {
      const canvas = Object.assign(document.createElement('canvas'), { width, height });
      const context = canvas.getContext('2d', { willReadFrequently: true });
      draw(context);
      return context.getImageData(0, 0, width, height);
    },

    /** How much the coverage of two pictures differs, as a share of the second's ink. */
    mismatch(actual, expected) {
      const [a, b] = [alphas(actual), alphas(expected)];
      return (
        b.reduce((sum, value, i) => sum + Math.abs(value - a[i]), 0) /
        b.reduce((sum, value) => sum + value, 0)
      );
    },

    /** The mean coverage of the ink itself, which blurring lowers. */
    sharpness(picture) {
      const values = alphas(picture);
      return (
        values.reduce((sum, value) => sum + value * value, 0) /
        values.reduce((sum, value) => sum + value, 0) /
        255
      );
    },

    /** The box around the pixels that pass a test of `r, g, b, a`; null if none does. */
    inkBox({ data, width }, passes = (r, g, b, a) => a > 32) {
      const box = { left: Infinity, top: Infinity, right: 0, bottom: 0 };
      for (let i = 0; i < data.length / 4; i++) {
        if (!passes(data[i * 4], data[i * 4 + 1], data[i * 4 + 2], data[i * 4 + 3])) continue;
        const [x, y] = [i % width, Math.floor(i / width)];
        box.left = Math.min(box.left, x);
        box.top = Math.min(box.top, y);
        box.right = Math.max(box.right, x + 1);
        box.bottom = Math.max(box.bottom, y + 1);
      }
      return box.right ? box : null;
    },

    async until(isDone) {
      for (let i = 0; i < 200 && !isDone(); i++) await new Promise((resolve) => setTimeout(resolve, 20));
    },
  };
}

export function useTextBrowser(options) {
  const browser = useBrowser(options);
  beforeEach(() => browser.run(install));
  return browser;
}
