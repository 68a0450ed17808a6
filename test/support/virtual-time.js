const FRAME = 1000 / 60;
/** Far above the browser's own, so that either kind can be cancelled. */
const FIRST_ID = 1e9;

/** Time, timers and animation frames that move only when a test says so, however busy the machine is. */
export class VirtualTime {
  now = 1000;
  /** How many frames and timers have been asked for. */
  requests = { frames: 0, timers: 0 };
  #nextId = FIRST_ID;
  #frameTasks = new Map();
  #timers = new Map();

  /** The members of `window` that deal with time. */
  window = {
    performance: { now: () => this.now },
    requestAnimationFrame: (task) => this.#add('frames', this.#frameTasks, task),
    cancelAnimationFrame: (id) => this.#frameTasks.delete(id),
    setTimeout: (task, delay = 0) => this.#add('timers', this.#timers, { task, due: this.now + delay }),
    setInterval: (task, period) =>
      this.#add('timers', this.#timers, { task, due: this.now + period, period }),
    clearTimeout: (id) => this.#timers.delete(id),
    clearInterval: (id) => this.#timers.delete(id),
  };

  /** Lets frames pass, 60 to a second, with the timers that fall between them. */
  async frames(count = 1) {
    for (let i = 0; i < count; i++) {
      await this.#runTimers(this.now + FRAME);
      const { now } = this;
      for (const [id, task] of [...this.#frameTasks]) if (this.#frameTasks.delete(id)) await void task(now);
    }
  }

  wait(milliseconds) {
    return this.frames(Math.ceil(milliseconds / FRAME));
  }

  /** Time passes and nothing runs, as when a script or the GPU is slow. */
  stall(milliseconds) {
    this.now += milliseconds;
  }

  /** Takes the place of a page's own time. Returns a function that gives it back. */
  install(page) {
    const { performance, ...functions } = this.window;
    const real = Object.fromEntries(Object.keys(functions).map((name) => [name, page[name]]));
    Object.assign(page, functions);
    for (const name of ['cancelAnimationFrame', 'clearTimeout', 'clearInterval'])
      page[name] = (id) => (id < FIRST_ID ? real : functions)[name].call(page, id);
    page.performance.now = performance.now;
    return () => {
      Object.assign(page, real);
      delete page.performance.now;
      // A loop that outlives the test would otherwise wait for its frame for ever.
      for (const task of this.#frameTasks.values()) page.requestAnimationFrame(task);
    };
  }

  #add(kind, pending, entry) {
    this.requests[kind]++;
    pending.set(this.#nextId, entry);
    return this.#nextId++;
  }

  async #runTimers(end) {
    for (;;) {
      const [id, timer] = [...this.#timers].sort(([, a], [, b]) => a.due - b.due)[0] ?? [];
      if (!timer || timer.due > end) break;
      this.now = Math.max(this.now, timer.due);
      if (timer.period) timer.due += timer.period;
      else this.#timers.delete(id);
      await void timer.task();
    }
    this.now = Math.max(this.now, end);
  }
}
