import fc from 'fast-check';
import { expect, test } from 'vitest';
import { partsOf, planLayer, planPasses } from '../../../../src/backends/shared/layer-plan.js';
import { OPAQUE } from '../../../../src/figures/painter.js';
import { Extent } from '../../../../src/geometry/extent.js';
import { IDENTITY, scaling } from '../../../../src/geometry/matrix.js';
import { Projection } from '../../../../src/geometry/projection.js';
import { forAll, invertibleTransform, numberWithin } from '../../../support/figures.js';

const VISIBLE = new Extent().set(0, 0, 800, 600);
const MAX_SIZE = 2048;
const BLACK = 0xff000000 | 0;

const copyOf = (extent) => new Extent().copy(extent);
const around = (reach) => new Extent().set(-reach, -reach, reach, reach);
const effectsOf = (given) => ({
  ...OPAQUE,
  sigma: 0,
  shadows: [],
  projection: null,
  cacheLimit: 0,
  ...given,
});
const planOf = (effects, content, matrix = IDENTITY) =>
  planLayer(effectsOf(effects), content, matrix, VISIBLE, MAX_SIZE);

const anySigma = fc.constantFrom(0, 0.8, 6, 45, 400, 5000);
const anyOffset = fc.oneof(numberWithin(20), numberWithin(5000));
const anyShadow = fc.record({ x: anyOffset, y: anyOffset, sigma: anySigma, rgba: fc.constant(BLACK) });
const anyContent = fc
  .tuple(numberWithin(500), numberWithin(500), fc.constantFrom(5, 300, 1e5))
  .map(([x, y, reach]) => around(reach).transform(scaling(1, 1, x, y)));
const anyPlan = fc
  .tuple(
    fc.record({ sigma: anySigma, shadows: fc.array(anyShadow, { maxLength: 3 }) }),
    anyContent,
    invertibleTransform,
  )
  .map((args) => planOf(...args))
  .filter(({ wanted }) => !wanted.isEmpty);

test('a pass draws all of the children that its parts can bring into sight', () =>
  forAll(anyPlan, (plan) => {
    const children = copyOf(plan.content).transform(plan.flat);
    for (const { extent, across, down, parts } of planPasses(plan, plan.wanted)) {
      for (const { x, y, sigmaX, sigmaY } of parts) {
        const from = copyOf(plan.wanted).transform(scaling(1, 1, -x, -y));
        from.grow(sigmaX * 3, sigmaY * 3).intersect(children);
        expect(copyOf(extent).transform(scaling(across, down)).covers(from)).toBe(true);
      }
    }
  }));

test('every pass is whole pixels that fit the device, and is coarse only under a wide blur', () =>
  forAll(anyPlan, (plan) => {
    const passes = planPasses(plan, plan.wanted);
    expect(passes.flatMap(({ parts }) => parts)).toEqual(partsOf(plan, plan.wanted));
    for (const { extent, across, down, parts } of passes) {
      expect(extent.isEmpty).toBe(false);
      expect([extent.minX, extent.minY, extent.maxX, extent.maxY].every(Number.isInteger)).toBe(true);
      expect(Math.max(extent.width, extent.height)).toBeLessThanOrEqual(MAX_SIZE);
      if (across > 1) expect(parts[0].sigmaX / across).toBeGreaterThan(16);
      if (down > 1) expect(parts[0].sigmaY / down).toBeGreaterThan(16);
    }
  }));

test('near shadows share a pass, and a far one has its own', () => {
  const colorsOfPasses = (x) => {
    const plan = planOf({ shadows: [{ x, y: 0, sigma: 4, rgba: BLACK }] }, around(1e5));
    return planPasses(plan, plan.wanted).map(({ parts }) => parts.map(({ rgba }) => rgba));
  };
  expect(colorsOfPasses(900)).toEqual([[BLACK, null]]);
  expect(colorsOfPasses(1100)).toEqual([[BLACK], [null]]);
});

test('parts that are clear or out of sight are left out', () => {
  const shadows = [
    { x: 0, y: 0, sigma: 3, rgba: 0 },
    { x: 300, y: 50, sigma: 3, rgba: BLACK },
    { x: -300, y: 0, sigma: 3, rgba: BLACK },
  ];
  const plan = planOf({ shadows }, new Extent().set(-200, 0, -100, 100));
  expect(partsOf(plan, plan.wanted)).toMatchObject([{ x: 300, y: 50 }]);
});

test('a layer is cached only within its own limit and the size of a surface', () => {
  expect(planOf({ cacheLimit: 300 ** 2 }, around(100)).isCached).toBe(true);
  expect(planOf({ cacheLimit: 200 ** 2 }, around(100)).isCached).toBe(false);
  expect(planOf({ cacheLimit: Infinity }, around(MAX_SIZE / 2)).isCached).toBe(false);
});

test('each point of a turned layer that is in sight is in its picture, which is placed where the point belongs', () => {
  const tilt = numberWithin(1).map((n) => n / 1000);
  const inside = fc.integer({ min: 0, max: 400 });
  forAll(tilt, tilt, inside, inside, (g, h, x, y) => {
    const projection = new Projection(1, 0, 0, 1, 0, 0, g, h, 1);
    const plan = planOf({ projection }, new Extent().set(0, 0, 400, 400), scaling(1.5, 1.5, 20, -30));
    const turned = projection.project(x, y);
    const onTarget = new Extent()
      .set(turned.x, turned.y, turned.x, turned.y)
      .transform(scaling(1.5, 1.5, 20, -30));
    fc.pre(VISIBLE.covers(onTarget));
    const inPicture = new Extent().set(x, y, x, y).transform(plan.flat);
    expect(plan.wanted.covers(inPicture) && plan.shown.covers(onTarget)).toBe(true);
    const placed = plan.placement.project(inPicture.minX, inPicture.minY);
    expect(Math.hypot(placed.x - onTarget.minX, placed.y - onTarget.minY)).toBeLessThan(1e-6);
    expect(Math.max(plan.wanted.width, plan.wanted.height)).toBeLessThanOrEqual(MAX_SIZE);
  });
});
