import { lastPassing } from '../../base/binary-search.js';
import { wrapDegrees, wrapDegreesAboutZero } from '../../geometry/angle.js';
import { lerp } from '../../geometry/scalar.js';

/** A point of the smoothed stroke. Readings that the tool lacks are NaN. */
export class StrokeSample {
  /** Along the stroke, from its start. */
  distance = 0;
  /** In units a second. */
  vx = 0;
  vy = 0;
  ax = 0;
  ay = 0;

  constructor(
    readonly x: number,
    readonly y: number,
    /** Milliseconds since the first input. */
    readonly time: number,
    readonly pressure: number,
    readonly tilt: number,
    readonly orientation: number,
  ) {}
}

export function lerpSamples(a: StrokeSample, b: StrokeSample, t: number): StrokeSample {
  const sample = new StrokeSample(
    lerp(a.x, b.x, t),
    lerp(a.y, b.y, t),
    lerp(a.time, b.time, t),
    lerp(a.pressure, b.pressure, t),
    lerp(a.tilt, b.tilt, t),
    wrapDegrees(a.orientation + wrapDegreesAboutZero(b.orientation - a.orientation) * t),
  );
  for (const name of ['distance', 'vx', 'vy', 'ax', 'ay'] as const) sample[name] = lerp(a[name], b[name], t);
  return sample;
}

/** The index of the last item whose time is at most `time`, or 0 if there is none. */
export function indexAt(items: readonly { readonly time: number }[], time: number): number {
  return lastPassing(0, items.length - 1, (i) => items[i].time <= time);
}
