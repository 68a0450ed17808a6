import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { AffineTransform, Bounds, Easing, Ray, Segment, Triangle } from 'drawscope';
import { InkBrush, InkStroke, StockBrushes, StrokeInputBatch } from 'drawscope/ink';
import { fuzz } from '../../support/fuzz.js';

/** 100 units to the right in a second. */
const line = (more = {}) => Array.from({ length: 101 }, (_, i) => ({ x: i, y: 0, time: i * 10, ...more }));
const edges = ({ bounds: { minX, minY, maxX, maxY } }) => [minX, minY, maxX, maxY];
const near = (numbers) => numbers.map((number) => expect.closeTo(number, 1));

describe('the tip', () => {
  const dot = (tip) => InkStroke.from(new InkBrush({ size: 10, tip }), [{ x: 0, y: 0, time: 0 }]);

  it('is scaled, slanted and turned', () => {
    expect(edges(dot({}))).toEqual(near([-5, -5, 5, 5]));
    expect(edges(dot({ scaleX: 2, rotation: 90 }))).toEqual(near([-5, -10, 5, 10]));
    expect(edges(dot({ cornerRounding: 0, slant: 30 }))).toEqual(near([-7.5, -4.33, 7.5, 4.33]));
  });

  it('is pinched at the top', () => {
    const { outline } = dot({ cornerRounding: 0, pinch: 1 });
    expect([4, -4].map((y) => outline.contains({ x: 4, y }))).toEqual([true, false]);
  });

  it('is stamped once both gaps have passed', () => {
    const count = (tip) => InkStroke.from(new InkBrush({ tip }), line()).outline.contours().length;
    expect(count({ particleGapDistance: 3 })).toBe(9);
    expect(count({ particleGapDuration: 300 })).toBe(4);
    expect(count({ particleGapDistance: 3, particleGapDuration: 50 })).toBe(9);
    expect(count({ particleGapDistance: 3, particleGapDuration: 300 })).toBe(4);
  });
});

it('has an outline that fills just what the tip sweeps, however it turns and swells', () => {
  const unit = fc.integer({ min: 0, max: 100 }).map((n) => n / 100);
  const tip = fc.record({
    scaleY: unit,
    cornerRounding: unit,
    pinch: unit,
    slant: unit.map((n) => n * 120 - 60),
  });
  const steps = fc.array(fc.tuple(unit, unit, unit, unit), { minLength: 2, maxLength: 6 });
  const behaviors = [
    { source: 'pressure', target: 'size', to: [0.2, 1.5] },
    { source: 'tilt', from: [0, 90], target: 'rotation', to: [0, 11] },
  ];
  const property = fc.property(tip, steps, (tip, steps) => {
    const inputs = steps.map(([x, y, pressure, tilt], time) => ({
      x: x * 20,
      y: y * 20,
      time,
      pressure,
      tilt: tilt * 90,
    }));
    const stroke = InkStroke.from(
      new InkBrush({ size: 20, epsilon: 0.01, smoothing: null, tip, behaviors }),
      inputs,
    );
    const { outline } = stroke;
    for (let i = 0; i < 144; i++) {
      const [x, y] = [(i % 12) * 4.13 - 14.01, Math.floor(i / 12) * 4.17 - 14.02];
      // Queries use convex hulls, which share no code with the outline's tangents.
      if (outline.contains({ x, y })) expect(stroke.intersects(new Bounds(x - 1, y - 1, 2, 2))).toBe(true);
      else {
        const corners = new Bounds(x - 0.3, y - 0.3, 0.6, 0.6).corners;
        const isDeepInside =
          stroke.intersects({ x, y }) && corners.every((point) => stroke.intersects(point));
        expect(isDeepInside && corners.every((point) => !outline.contains(point))).toBe(false);
      }
    }
  });
  fc.assert(property, fuzz(40, 6));
});

it('smooths jitter away and keeps the ends', () => {
  const zigzag = line().map((input, i) => ({ ...input, time: i * 5, y: i % 100 ? (i % 2 ? 3 : -3) : 0 }));
  const middle = new Bounds(20, 2, 60, 5);
  const [smooth, raw] = [{}, null].map((smoothing) =>
    InkStroke.from(new InkBrush({ size: 2, smoothing }), zigzag),
  );
  expect([smooth.intersects(middle), raw.intersects(middle)]).toEqual([false, true]);
  expect([smooth.bounds.minX, smooth.bounds.maxX]).toEqual(near([-1, 101]));
});

describe('behaviours', () => {
  const pen = { toolType: 'stylus', pressure: 0.25, tilt: 45, orientation: 270 };
  const missing = { source: 'pressure', toolTypes: ['mouse'] };

  /** The value half way along, read from how far it has moved the tip. */
  function valueOf(value, inputs = new StrokeInputBatch({ unitLength: 0.1 }).add(line(pen))) {
    const behaviors = [{ ...value, target: 'offsetY', to: [0, 100] }];
    const tip = { particleGapDistance: 0.25, scaleX: 0.1, scaleY: 0.1 };
    const stamps = InkStroke.from(new InkBrush({ size: 2, tip, behaviors }), inputs).outline.contours();
    return stamps[100].bounds.center.y / 200;
  }

  it.each([
    [{ source: 'pressure' }, 0.25],
    [{ source: 'pressure', from: [1, 0] }, 0.75],
    [{ source: 'pressure', from: [0, 0.2] }, 1],
    [{ source: 'pressure', from: [0, 0.2], outOfRange: 'repeat' }, 0.25],
    [{ source: 'pressure', from: [0, 0.2], outOfRange: 'mirror' }, 0.75],
    [{ source: 'pressure', easing: Easing.steps(2, 'jumpStart') }, 0.5],
    [{ source: 'pressure', easing: (t) => t * t }, 0.0625],
    [{ source: 'tilt', from: [0, 90] }, 0.5],
    [{ source: 'tiltX', from: [-90, 90] }, 0.5],
    [{ source: 'tiltY', from: [-90, 90] }, 0.25],
    [{ source: 'orientation', from: [0, 360] }, 0.75],
    [{ source: 'orientationAboutZero', from: [-180, 180] }, 0.25],
    [{ source: 'directionX', from: [0, 2] }, 0.5],
    [{ source: 'speed', from: [0, 100] }, 0.5],
    [{ source: 'velocityX', unit: 'cm', from: [0, 100] }, 0.1],
    [{ source: 'distance', from: [0, 100] }, 0.25],
    [{ source: 'distanceRemaining', unit: 'cm', from: [0, 20] }, 0.25],
    [{ source: 'fractionRemaining' }, 0.5],
    [{ source: 'timeRemaining', from: [0, 2000] }, 0.25],
    [{ source: 'timeSinceEnd', from: [0, 2000] }, 1],
    [{ source: 'time', from: [0, 1000], damping: 100 }, 0.403],
    [{ integral: { source: 'time', from: [0, 1000] }, from: [0, 1000] }, 0.125],
    [{ op: 'sum', of: [0.5, { source: 'pressure' }] }, 0.75],
    [{ op: 'product', of: [0.5, missing] }, 0],
    [{ op: 'orElse', of: [missing, 0.3] }, 0.3],
    [{ op: 'xorElse', of: [0.2, 0.3] }, 0],
    [{ op: 'inverseLerp', of: [3, 2, 6] }, 0.25],
    [{ op: 'lerp', of: [0.5, 0.2, 0.6] }, 0.4],
  ])('%j gives %d', (value, expected) => expect(valueOf(value)).toBeCloseTo(expected, 2));

  it('repeats noise for one seed only', () => {
    const values = [1, 1, 2].map((noiseSeed) =>
      valueOf({ noise: 7, period: 3 }, new StrokeInputBatch({ noiseSeed }).add(line())),
    );
    expect(values[0]).toBe(values[1]);
    expect(values[0]).not.toBeCloseTo(values[2], 2);
  });

  it('measures a clockwise turn as positive lateral acceleration, and offsets to its inside', () => {
    const circle = line().map(({ time }) => ({
      x: 50 * Math.cos(time / 100),
      y: 50 * Math.sin(time / 100),
      time,
    }));
    const behaviors = [{ source: 'accelerationLateral', from: [0, 10], target: 'offsetLateral', to: [0, 5] }];
    const stroke = InkStroke.from(new InkBrush({ size: 2, behaviors }), circle);
    expect([-40, -50].map((y) => stroke.intersects({ x: 0, y }))).toEqual([true, false]);
  });
});

describe('queries', () => {
  const stroke = InkStroke.from(StockBrushes.marker({ size: 4 }), line());

  it('meets figures, paths and strokes by its ink', () => {
    const across = stroke.transform(AffineTransform.translate(50, -50).rotate(90));
    const meets = (y) => [
      stroke.intersects({ x: 50, y }),
      stroke.intersects(new Segment({ x: 50, y }, { x: 60, y: 30 })),
      stroke.intersects(new Ray({ x: -500, y }, { x: -400, y })),
      stroke.intersects(new Triangle({ x: 50, y }, { x: 60, y: 30 }, { x: 40, y: 30 })),
      stroke.intersects(`M10 ${y}h50v50z`),
      stroke.intersects(across, AffineTransform.translate(0, 52 + y)),
    ];
    expect(meets(1.8)).toEqual(Array(6).fill(true));
    expect(meets(2.2)).toEqual(Array(6).fill(false));
  });

  it('gives the share that is covered', () => {
    expect(stroke.coverage(new Bounds(-10, -10, 200, 20))).toBe(1);
    expect(stroke.coverage('M-10 -10h58v20h-58z')).toBeCloseTo(0.5, 1);
    expect(stroke.coverage(new Bounds(0, 10, 100, 10))).toBe(0);
    expect(InkStroke.from(stroke.brush, []).coverage(Bounds.unit)).toBe(0);
  });
});
