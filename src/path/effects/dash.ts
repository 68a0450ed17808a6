import { MAX_REPEATS, refusePath } from '../limits.js';
import { measurePath } from '../measure.js';
import type { PathData } from '../path-data.js';
import { PathWriter } from '../path-writer.js';

/** Cuts a path into dashes. `intervals` are on, off pairs with a positive sum; each contour starts `phase` into them. */
export function dashPath(path: PathData, intervals: readonly number[], phase: number): PathData {
  const { contours, length } = measurePath(path);
  const period = intervals.reduce((sum, interval) => sum + interval);
  const refuseDashes = (): never => refusePath('PathEffect.dash', 'the number of dashes', MAX_REPEATS);
  if ((length / period - contours.length) * (intervals.length / 2) > MAX_REPEATS) refuseDashes();

  let firstIndex = 0;
  let skipped = (phase % period) + (phase % period < 0 ? period : 0);
  // An interval of no length that the phase lands on is kept: it is a dot.
  while (skipped > 0 && skipped >= intervals[firstIndex]) {
    skipped -= intervals[firstIndex];
    firstIndex = (firstIndex + 1) % intervals.length;
  }
  const firstLength = intervals[firstIndex] - skipped;

  const writer = new PathWriter();
  let count = 0;
  for (const measure of contours) {
    // A closed contour's first dash is drawn last, so that it can join the dash which runs into it.
    const defersFirst = measure.contour.closed && firstIndex % 2 === 0;
    if (defersFirst && firstLength >= measure.length) {
      measure.writeStretch(writer, 0, measure.length, true);
      writer.close();
      continue;
    }
    let isOn = false;
    for (let index = firstIndex, distance = 0; distance < measure.length; index++) {
      const isFirst = index === firstIndex;
      const end = distance + (isFirst ? firstLength : intervals[index % intervals.length]);
      isOn = index % 2 === 0 && !(isFirst && defersFirst);
      if (isOn && ++count > MAX_REPEATS) refuseDashes();
      if (isOn) measure.writeStretch(writer, distance, end, true);
      distance = end;
    }
    if (defersFirst) measure.writeStretch(writer, 0, firstLength, !isOn);
  }
  return writer.finish();
}
