import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { launchOptions } from '../tools/chromium.js';
import { bundle, serve } from '../tools/serve.js';
import { exposeDevTools } from './dev-tools.js';
import { without } from './fast-paths.js';
import { HEIGHT, WIDTH } from './workloads/common.js';

/** Cross-origin isolation makes `performance.now()` count in steps of 5 µs instead of 100. */
const ISOLATION = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};
/** A 2D canvas rasterises early once it has recorded a few megabytes, which would count as its library's script. */
const NO_EARLY_RASTER =
  '--enable-features=Canvas2DAutoFlushParams:max_recorded_op_kb/500000/max_pinned_image_kb/500000';
const LONGEST_TRIAL = 60_000;

/** Runs in a page before any library: adds up the time of all animation frame callbacks, whoever asked for them. */
function timeFrameCallbacks() {
  const request = window.requestAnimationFrame.bind(window);
  window.frameScriptTime = 0;
  window.requestAnimationFrame = (callback) =>
    request((time) => {
      const start = performance.now();
      callback(time);
      window.frameScriptTime += performance.now() - start;
    });
}

/** One Chromium, in which every trial gets a fresh page with only its contestant's code. */
export class Arena {
  #sites = new Map();

  constructor(browser) {
    this.browser = browser;
  }

  static async open() {
    const options = launchOptions();
    return new Arena(await chromium.launch({ ...options, args: [...options.args, NO_EARLY_RASTER] }));
  }

  async describe() {
    const page = await this.browser.newPage();
    const gpu = await page.evaluate(() => {
      const gl = document.createElement('canvas').getContext('webgl2');
      return gl.getParameter(gl.getExtension('WEBGL_debug_renderer_info').UNMASKED_RENDERER_WEBGL);
    });
    await page.close();
    const machine = `${cpus()[0].model.trim()}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GB`;
    const kind = /swiftshader|llvmpipe|software/i.test(gpu) ? 'Software GPU' : 'GPU';
    return `Chromium ${this.browser.version()} on ${machine}. ${kind}: ${gpu}.`;
  }

  /** Runs one trial of one contestant's `file`. Rejects if its page throws, logs an error, crashes or hangs. */
  async run(file, { pixelRatio = 1, fastPathOff, ...settings }) {
    const { script, server } = await this.#site(file, fastPathOff);
    const page = await this.browser.newPage({
      viewport: { width: WIDTH, height: HEIGHT },
      deviceScaleFactor: pixelRatio,
    });
    let timer;
    const failure = new Promise((_, reject) => {
      page.on('pageerror', reject);
      page.on('console', (message) => message.type() === 'error' && reject(new Error(message.text())));
      timer = setTimeout(() => reject(new Error(`took over ${LONGEST_TRIAL / 1000} s`)), LONGEST_TRIAL);
    });
    const play = async () => {
      const findings = await exposeDevTools(page, script);
      await page.addInitScript(timeFrameCallbacks);
      await page.goto(server.url);
      const { figures, png } = await page.evaluate((trial) => window.runTrial(trial), settings);
      if (!settings.wantsPicture) return { figures, ...findings };
      // A page that shows its canvas is photographed.
      const picture = png ? Buffer.from(png, 'base64') : await page.screenshot({ scale: 'css' });
      return { figures, png: picture, ...findings };
    };
    try {
      return await Promise.race([play(), failure]);
    } finally {
      clearTimeout(timer);
      await page.close();
    }
  }

  async close() {
    for (const { server } of this.#sites.values()) server.close();
    await this.browser.close();
  }

  async #site(file, fastPathOff) {
    const key = `${file} ${fastPathOff}`;
    if (!this.#sites.has(key)) {
      const plugins = fastPathOff ? [without(fastPathOff)] : [];
      const script = await bundle(join(import.meta.dirname, file), { plugins });
      this.#sites.set(key, { script, server: await serve(script, ISOLATION) });
    }
    return this.#sites.get(key);
  }
}
