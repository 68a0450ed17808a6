// The ways to measure a trial. Each returns named figures. The runner provides `window.devTools`.
import { mean, median } from '../statistics.js';
import { HEIGHT, seeded, times, WIDTH } from '../workloads/common.js';
import { countTraffic } from './gl-traffic.js';
import { heapSize } from './heap.js';

const MOST_FRAMES = 120;
const MOST_WARM_UPS = 40;
/** Enough for the engine to have used all of its space for new objects once. A page's first use costs a fault. */
const STEADY_FRAMES = 600;

/** Calls `run` until the time is up, but at least `least` and at most `most` times. */
function repeat(run, { least, most, time }) {
  const results = [];
  const end = performance.now() + time;
  while (results.length < least || (results.length < most && performance.now() < end)) {
    results.push(run(results.length));
  }
  return results;
}

async function profiled(trial, run) {
  if (trial.settings.profile) await window.devTools('startProfile');
  const result = await run();
  if (trial.settings.profile) await window.devTools('stopProfile');
  return result;
}

const timeFrames = (trial, count) => times(count, () => trial.frame());

/** The time of the update and the render call, and what the mean frame asks of the GPU. */
export async function script(trial) {
  const { budget, leastFrames, isPaired, isSteady, hitsFirst } = trial.settings;
  await trial.start({ isInteractive: hitsFirst });
  if (hitsFirst) trial.surface.hitTest(WIDTH / 2, HEIGHT / 2);
  trial.stopDrawing();
  if (isSteady) repeat(() => trial.frame(), { least: 0, most: STEADY_FRAMES, time: (budget * 10) / 3 });
  // Paired trials must be equally warm. Otherwise a slow contestant gets fewer frames.
  const [least, time] = isPaired ? [leastFrames * 20, 0] : [leastFrames, budget];
  repeat(() => trial.frame(), { least: least / 2, most: MOST_WARM_UPS, time: time / 2 });
  const samples = await profiled(trial, () =>
    repeat(() => trial.frame(), { least, most: MOST_FRAMES, time }),
  );
  const figures = { script: median(samples), meanScript: mean(samples) };
  if (!trial.gl) return figures;
  const traffic = times(leastFrames, () => countTraffic(trial.gl, () => trial.frame()));
  const meanOf = (name) => mean(traffic.map((frame) => frame[name]));
  return { ...figures, drawCalls: meanOf('drawCalls'), uploaded: meanOf('uploaded') };
}

/** The first mount in a page, with and without starting the renderer, and the memory that the scene holds. */
export async function mount(trial) {
  const startUp = await trial.open();
  const before = await heapSize();
  const build = await profiled(trial, () => trial.build());
  // The picture is the harness's own memory, not the contestant's.
  const heap = (await heapSize()) - before - trial.picture.words.byteLength;
  const { count } = trial.model;
  return { total: startUp + build, build, buildPerNode: build / count, heap, heapPerNode: heap / count };
}

/** The time of a hit test in a still scene, and of a frame in which all move and one point is then tested. */
export async function hits(trial) {
  const { budget, leastFrames } = trial.settings;
  await trial.start({ isInteractive: true });
  trial.stopDrawing();
  const random = seeded(7);
  const BATCH = 50;
  let found = 0;
  const timeTests = (count) => {
    const points = times(count, () => [random() * WIDTH, random() * HEIGHT]);
    const start = performance.now();
    for (const [x, y] of points) if (trial.surface.hitTest(x, y)) found++;
    return (performance.now() - start) / count;
  };
  const limits = { least: leastFrames / 2, most: 200, time: budget / 3 };
  timeTests(BATCH);
  const batches = await profiled(trial, () => repeat(() => timeTests(BATCH), limits));
  // The primitives cover a little over half of the stage.
  const share = found / ((batches.length + 1) * BATCH);
  if (share < 0.35 || share > 0.75) throw new Error(`hit something at ${Math.round(share * 100)}% of points`);
  const moving = repeat(() => trial.frame() + timeTests(1), limits);
  return { hit: median(batches), moveAndHit: median(moving) };
}

/** The time to find the point under the pointer, and the memory that each takes once its index is built. */
export async function pointSearch(trial) {
  await trial.open();
  const before = await heapSize();
  await trial.build();
  const random = seeded(7);
  const timeSearch = () => {
    // The middle of the stage is covered many times over.
    const place = { x: (0.4 + random() * 0.2) * WIDTH, y: (0.4 + random() * 0.2) * HEIGHT };
    const start = performance.now();
    const index = trial.surface.indexAt(place);
    const time = performance.now() - start;
    const [x, y] = trial.model.points.subarray(index * 2);
    if (!(Math.hypot(x - place.x, y - place.y) <= trial.model.size)) throw new Error('found the wrong point');
    return time;
  };
  const firstSearch = timeSearch();
  const search = mean(await profiled(trial, () => times(200, timeSearch)));
  const heap = (await heapSize()) - before - trial.picture.words.byteLength;
  return { firstSearch, search, heapPerNode: heap / trial.model.count };
}

/** Bytes allocated per node in a steady frame, whether or not they were collected since. */
export async function allocation(trial) {
  const { leastFrames } = trial.settings;
  await trial.start();
  trial.stopDrawing();
  times(leastFrames * 10, () => trial.frame());
  const samples = [];
  for (let i = 0; i < leastFrames; i++) {
    trial.advance();
    await window.devTools('startCounting');
    trial.draw();
    samples.push(await window.devTools('stopCounting'));
    trial.finish();
  }
  if (trial.settings.profile) await window.devTools('listAllocations');
  return { allocated: median(samples) / trial.model.count };
}

/** The script time to add a point to a stroke and draw it, when the stroke has about 100 and 10,000 points. */
export async function growingStroke(trial) {
  const { budget, leastFrames } = trial.settings;
  await trial.start();
  trial.stopDrawing();
  const count = leastFrames * 16;
  // The last points before the timed ones come one by one too, and the garbage of the rest is cleared away.
  const growTo = (length) => {
    trial.model.restart(length - count / 2 - 20);
    trial.frame();
    window.gc();
    timeFrames(trial, 19);
  };
  const timeAt = (length) => {
    growTo(length);
    return timeFrames(trial, count);
  };
  times(leastFrames, () => timeAt(100));
  // Both lengths in turn, so that their code is equally warm.
  const round = () => ({ long: timeAt(10_000), short: timeAt(100) });
  const rounds = repeat(round, { least: 1, most: 5, time: budget * 3 });
  if (trial.settings.profile) {
    growTo(10_000);
    await profiled(trial, () => timeFrames(trial, count));
  }
  const [short, long] = ['short', 'long'].map((name) => rounds.flatMap((samples) => samples[name]));
  return { short: median(short), long: median(long), meanShort: mean(short), meanLong: mean(long) };
}
