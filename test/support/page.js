// Runs in the browser: puts the library and a few helpers on `window` for tests.
import * as ds from 'drawscope';
import * as debug from 'drawscope/debug';
import * as ink from 'drawscope/ink';
import * as svg from 'drawscope/svg';
import { seededRandom } from './random.js';
import { VirtualTime } from './virtual-time.js';

const stages = [];
let restoreTime;

const kit = {
  /** Mounts a scene in a new host, 200 by 160 at pixel ratio 1 unless told otherwise, and draws it. */
  async mount(scene, { host = kit.host(), ...options } = {}) {
    const defaults = { renderer: window.testRenderer ?? 'webgl', width: 200, height: 160, pixelRatio: 1 };
    const stage = await ds.mount(host, scene, { ...defaults, ...options });
    stages.push(stage);
    stage.flush();
    return stage;
  },

  /** Mounts enough stages, for good, that all later ones share a renderer that is never freed. */
  async useUpContexts() {
    for (let i = 0; i < 4; i++)
      await ds.mount(document.createElement('div'), null, { renderer: 'webgl', width: 1, height: 1 });
  },

  host(style = '', parent = document.body) {
    const host = parent.appendChild(document.createElement('div'));
    host.style.cssText = style;
    return host;
  },

  /** Flushes and returns the frame as `ImageData`. */
  pixels(stage) {
    stage.flush();
    return kit.onCanvas(stage);
  },

  /** What the canvas shows now, without drawing. */
  onCanvas(stage) {
    const { width, height } = stage.canvas;
    const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
    context.drawImage(stage.canvas, 0, 0);
    return context.getImageData(0, 0, width, height);
  },

  /** `pixels`, and whether only part of that frame was drawn. For a stage with a context of its own. */
  patchedPixels(stage) {
    const gl = stage.canvas.getContext('webgl2');
    let isPatched = false;
    gl.scissor = (...box) => ((isPatched = true), WebGL2RenderingContext.prototype.scissor.apply(gl, box));
    const pixels = kit.pixels(stage);
    delete gl.scissor;
    return { pixels, isPatched };
  },

  /** Flushes and returns `[r, g, b, a]` at a device pixel. */
  pixel(stage, x, y) {
    const { data, width } = kit.pixels(stage);
    const at = (Math.floor(y) * width + Math.floor(x)) * 4;
    return [...data.subarray(at, at + 4)];
  },

  /** Flushes and returns the frame in a form that crosses to Node; `decode` in pictures.js reads it. */
  picture(stage) {
    const { data, width, height } = kit.pixels(stage);
    let bytes = '';
    for (let i = 0; i < data.length; i += 8192) bytes += String.fromCharCode(...data.subarray(i, i + 8192));
    return { width, height, base64: btoa(bytes) };
  },

  /** The largest difference in any premultiplied channel between two `ImageData` of one size. */
  difference(a, b) {
    let most = a.data.length === b.data.length ? 0 : Infinity;
    const channel = ({ data }, i) => (i % 4 === 3 ? data[i] : (data[i] * data[i | 3]) / 255);
    for (let i = 0; i < a.data.length; i++) most = Math.max(most, Math.abs(channel(a, i) - channel(b, i)));
    return most;
  },

  /** The same over the pixels at which `expected` has the colour of all its neighbours. */
  differenceOffEdges(actual, expected) {
    const { width, height } = expected;
    const colors = new Uint32Array(expected.data.buffer);
    const masked = new Uint32Array(actual.data.buffer.slice());
    for (let i = 0; i < width * height; i++) {
      const around = [-1, 0, 1].flatMap((dy) =>
        [-1, 0, 1].map((dx) => colors[i + dy * width + dx] ?? colors[i]),
      );
      if (around.some((color) => color !== colors[i])) masked[i] = colors[i];
    }
    return kit.difference({ data: new Uint8ClampedArray(masked.buffer) }, expected);
  },

  random: (seed) => seededRandom(seed + (window.testSeed ?? 0)),

  pixi: () => import('./pixi.js'),

  /** The page's `VirtualTime`, or null while time is real. */
  time: null,

  /** From now until the test ends, time passes only in `frames`, `wait` and `rest`. Call it before mounting. */
  stopTime() {
    if (kit.time) return;
    kit.time = new VirtualTime();
    restoreTime = kit.time.install(window);
  },

  async frames(count = 1) {
    if (kit.time) return kit.time.frames(count);
    for (let i = 0; i < count; i++) await new Promise(requestAnimationFrame);
  },

  wait: (ms) => kit.time?.wait(ms) ?? new Promise((resolve) => setTimeout(resolve, ms)),

  /** Waits until a stage has drawn nothing for longer than it takes to come to rest. */
  async rest(stage) {
    for (let frames; frames !== stage.stats.frames;) {
      frames = stage.stats.frames;
      await kit.wait(150);
      await kit.frames(2);
    }
  },

  reset() {
    for (const stage of stages.splice(0)) stage.dispose();
    if (kit.time) restoreTime();
    kit.time = null;
    document.body.replaceChildren();
    scrollTo(0, 0);
  },

  /** Takes away what a test file has put on `window` and `kit`, before another gets the page. */
  forgetGlobals() {
    for (const [object, names] of firstNames)
      for (const name of Object.keys(object)) if (!names.has(name)) delete object[name];
  },
};

Object.assign(window, { debug, ds, ink, kit, svg });
const firstNames = [window, kit].map((object) => [object, new Set(Object.keys(object))]);
