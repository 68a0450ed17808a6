import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blurUnder, planBlur } from '../../../../src/backends/shared/blur-plan.js';
import { Extent } from '../../../../src/geometry/extent.js';
import { scaling } from '../../../../src/geometry/matrix.js';
import { forAll } from '../../../support/figures.js';

const place = fc.integer({ min: -400, max: 400 });
const length = fc.integer({ min: 1, max: 600 });
const anyPixels = fc
  .tuple(place, place, length, length)
  .map(([x, y, width, height]) => new Extent().set(x, y, x + width, y + height));
const sigma = fc.integer({ min: 5, max: 3000 }).map((tenths) => tenths / 10);
const anyBlur = fc.record({ sigmaX: sigma, sigmaY: sigma });
const anyLimit = fc.constantFrom(3, 5, 12);

const fullSize = (extent) => ({ surface: { extent }, across: 1, down: 1 });
const copyOf = (extent) => new Extent().copy(extent);
const enlarged = (extent, { across, down }) => copyOf(extent).transform(scaling(across, down));

test('each axis is halved just until its blur is within the limit, and the whole blur is kept', () =>
  forAll(anyPixels, anyBlur, anyLimit, (pixels, blur, limit) => {
    const plan = planBlur(fullSize(pixels), blur, pixels, limit);
    for (const [name, span] of [
      ['sigmaX', plan.across],
      ['sigmaY', plan.down],
    ]) {
      expect(plan[name]).toBeLessThanOrEqual(limit);
      if (span > 1) expect(blur[name] / span).toBeGreaterThan(limit / 2);
      // A box filter one small pixel wide has a variance of 1/12, and bilinear stretching one of 1/6.
      const resampling = span > 1 ? 1 / 12 + 1 / 6 : 0;
      expect(Math.sqrt(plan[name] ** 2 + resampling) * span).toBeCloseTo(blur[name], 6);
    }
  }));

test('each halving holds all of the one before', () =>
  forAll(anyPixels, anyBlur, anyLimit, (pixels, blur, limit) => {
    const plan = planBlur(fullSize(pixels), blur, pixels, limit);
    let [before, across, down] = [pixels, 1, 1];
    for (const halving of plan.halvings) {
      expect(enlarged(halving.extent, halving).covers(before)).toBe(true);
      [before, across, down] = [halving.extent, across * halving.across, down * halving.down];
    }
    expect([across, down]).toEqual([plan.across, plan.down]);
  }));

test('the result holds all that is wanted and reached, and what is needed holds all that reaches the result', () =>
  forAll(anyPixels, anyPixels, anyBlur, anyLimit, (pixels, wanted, blur, limit) => {
    const plan = planBlur(fullSize(pixels), blur, wanted, limit);
    // Resampling does a little of the blur, which so stops just short of three deviations.
    const reached = copyOf(pixels)
      .grow(blur.sigmaX * 2.8, blur.sigmaY * 2.8)
      .intersect(wanted);
    if (!reached.isEmpty) expect(enlarged(plan.result, plan).covers(reached)).toBe(true);
    if (!plan) return;
    const read = copyOf(plan.result).grow(plan.sigmaX * 3, plan.sigmaY * 3);
    expect(plan.needed.covers(read.intersect(plan.halvings.at(-1)?.extent ?? pixels))).toBe(true);
    expect(plan.needed.covers(plan.result)).toBe(true);
  }));

test('a picture that is out of reach needs no blur', () => {
  const source = fullSize(new Extent().set(0, 0, 10, 10));
  expect(planBlur(source, { sigmaX: 2, sigmaY: 50 }, new Extent().set(20, 0, 30, 10), 5)).toBeNull();
});

test('a source that is already small is halved that much less', () => {
  const extent = new Extent().set(0, 0, 10, 10);
  const plan = planBlur({ surface: { extent }, across: 8, down: 2 }, { sigmaX: 40, sigmaY: 40 }, extent, 5);
  expect(plan.halvings.map(({ across, down }) => [across, down])).toEqual([
    [1, 2],
    [1, 2],
  ]);
});

test("a blur is measured along the pixels' axes", () => {
  expect(blurUnder(2, { a: 0, b: 3, c: -5, d: 0, e: 7, f: 7 })).toEqual({ sigmaX: 10, sigmaY: 6 });
});
