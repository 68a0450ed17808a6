import * as workloads from '../workloads/index.js';
import { emptyDrawCalls } from './gl-traffic.js';
import * as measures from './measures.js';
import { capture, finisher } from './pixels.js';

/** One contestant showing one workload. */
class Trial {
  #frames = 0;

  constructor(contestant, model, settings) {
    Object.assign(this, { contestant, model, settings });
  }

  /** Starts the contestant's renderer, and returns the milliseconds that took. */
  async open({ isInteractive = false } = {}) {
    const { isBusy, isAllPictures } = this.model;
    const host = document.body.appendChild(document.createElement('div'));
    // Else the browser's compositor would compete with the timed frames for a software GPU.
    host.style.visibility = 'hidden';
    const start = performance.now();
    this.surface = await this.contestant.open(host, { isInteractive, isBusy, isAllPictures });
    const time = performance.now() - start;
    this.gl = this.surface.canvas.getContext('webgl2');
    this.finish = finisher(this.surface.canvas);
    this.finish();
    return time;
  }

  /** Builds the scene and draws it, and returns the milliseconds of script that took. */
  async build() {
    const { contestant, model, surface } = this;
    const start = performance.now();
    this.update = await contestant.scenes[model.scene](surface, model);
    surface.render();
    const time = performance.now() - start;
    this.finish();
    this.picture = capture(surface.canvas);
    return time;
  }

  /** Gets as far as the first changed frame, which is the same for every contestant, and keeps its picture. */
  async start(hints) {
    await this.open(hints);
    await this.build();
    const before = this.picture;
    this.frame();
    this.picture = capture(this.surface.canvas);
    if (this.model.count <= 10_000 && this.picture.equals(before)) throw new Error('did not draw the change');
  }

  /**
   * From now on WebGL's draw calls are still made, but for no triangles. A software GPU would otherwise take
   * the script's core and caches, and leave it too few frames to get warm, the more so the slower it draws.
   */
  stopDrawing() {
    if (this.gl) emptyDrawCalls(this.gl);
  }

  advance() {
    this.model.advance(this.#frames++);
  }

  draw() {
    this.update();
    this.surface.render();
  }

  /** Times a frame's script. Each is finished before the next starts, so no script waits for a GPU that is behind. */
  frame() {
    this.advance();
    const start = performance.now();
    this.draw();
    const script = performance.now() - start;
    this.finish();
    return script;
  }
}

/**
 * Makes this page a contestant's. `open(host, hints)` gives a surface with `canvas`, `render()` and
 * `hitTest(x, y)`. `scenes[name](surface, model)` builds a scene, and returns what brings it up to date.
 */
export function enter(contestant) {
  window.runTrial = async ({ workload, params = {}, measure = 'script', ...settings }) => {
    const trial = new Trial(contestant, await workloads[workload](params), settings);
    const figures = await measures[measure](trial);
    return { figures, png: trial.picture.png() };
  };
}
