// Runs a scene as an app would: visible, in a `requestAnimationFrame` loop, with nothing read back. The browser
// holds the next frame until it has dealt with the last, so the time between frames is what a user sees.
import { mean, quantile } from '../statistics.js';
import * as animated from '../workloads/animated.js';
import { LAP_SECONDS } from '../workloads/common.js';
import * as large from '../workloads/large.js';
import { heapSize } from './heap.js';

const workloads = { ...animated, ...large };
const WARM_UP_SECONDS = 0.3;
/** However slow a contestant is, this many of its frames are timed. */
const LEAST_FRAMES = 3;
/** The moment at which all contestants' pictures are compared. */
const POSE_SECONDS = 0.6;
/** Long enough for a picture that was resampled in motion to be exact again. */
const REST_MILLISECONDS = 250;

const nextFrame = () => new Promise(requestAnimationFrame);

/** Waits until the browser has taken what was drawn last: a frame to draw in, and the start of the next. */
const untilShown = () => nextFrame().then(nextFrame);

/**
 * Plays the scene from the time `from` until `isDone(seconds, frames)`. Returns the milliseconds between the frames
 * in which the contestant drew, and its script time for each of them.
 */
function play({ model, update, countFrames }, from, isDone) {
  const intervals = [];
  let start, lastShown, lastCount, scriptAtStart;
  let seeking = 0;
  return new Promise((resolve) => {
    requestAnimationFrame(function onFrame() {
      // Not the callback's argument, which is rounded to the display's beat and can lag far behind.
      const now = performance.now();
      const count = countFrames?.() ?? now;
      if (start === undefined) [start, lastShown, scriptAtStart] = [now, now, window.frameScriptTime];
      else if (count !== lastCount) {
        intervals.push(now - lastShown);
        lastShown = now;
      }
      lastCount = count;
      const seconds = (now - start) / 1000;
      if (isDone(seconds, intervals.length)) {
        const script = (window.frameScriptTime - scriptAtStart - seeking) / intervals.length;
        return resolve({ intervals, script });
      }
      model.seek(from + seconds);
      seeking += performance.now() - now;
      // Asked for first, as many apps do, so that this callback runs ahead of any that `update` asks for.
      requestAnimationFrame(onFrame);
      update();
    });
  });
}

async function profiled(isWanted, run) {
  if (isWanted) await window.devTools('startProfile');
  const result = await run();
  if (isWanted) await window.devTools('stopProfile');
  return result;
}

async function timeFrames(shown, { laps, profile, screenshots }) {
  await play(shown, LAP_SECONDS - WARM_UP_SECONDS, (seconds) => seconds > WARM_UP_SECONDS);
  const isOver = (seconds, frames) => seconds > laps * LAP_SECONDS && frames >= LEAST_FRAMES;
  const { intervals, script } = await profiled(profile === 'frames', () => play(shown, LAP_SECONDS, isOver));
  if (screenshots) {
    let isTaken = false;
    setTimeout(() => window.devTools('photographMotion').then(() => (isTaken = true)), POSE_SECONDS * 1000);
    await play(shown, 0, () => isTaken);
  }
  return { frame: mean(intervals), slowest: quantile(intervals, 0.95), script };
}

/**
 * Makes this page a contestant's. `show(host, scene, model, settings)` draws the first picture of one of the
 * `scenes`. It returns `update()`, which is called in each frame, and `countFrames()` if the contestant chooses
 * for itself when to draw.
 */
export function enterLoop({ show, scenes, drawsInk = false }) {
  window.runTrial = async ({ workload, params, ...settings }) => {
    const model = await workloads[workload]({ ...params, needsOutlines: !drawsInk });
    model.seek(0);
    const host = document.body.appendChild(document.createElement('div'));
    const heapBefore = settings.measuresHeap ? await heapSize() : window.gc();
    await untilShown();
    const [shown, firstPixels] = await profiled(settings.profile === 'mount', async () => {
      const start = performance.now();
      const shown = { model, ...(await show(host, scenes[model.scene], model, settings)) };
      await untilShown();
      return [shown, performance.now() - start];
    });
    const figures = { ...(!model.isStill && (await timeFrames(shown, settings))), firstPixels };
    if (settings.measuresHeap) figures.heap = (await heapSize()) - heapBefore;
    if (!settings.wantsPicture) return { figures };
    model.seek(POSE_SECONDS);
    shown.update();
    await untilShown();
    if (shown.countFrames) await new Promise((resolve) => setTimeout(resolve, REST_MILLISECONDS));
    return { figures };
  };
}
