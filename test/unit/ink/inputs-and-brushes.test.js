import { describe, expect, it } from 'vitest';
import { BrushTip, InkBrush, InkStroke, StockBrushes, StrokeInputBatch } from 'drawscope/ink';

const first = { x: 0, y: 0, time: 10, toolType: 'stylus', pressure: 0.5 };
const next = { ...first, x: 1, time: 20 };

describe('StrokeInputBatch', () => {
  it.each([
    [{ x: NaN }, /x must be a finite number, got NaN/],
    [{ time: undefined }, /time must be a finite number/],
    [{ time: 5 }, /time must never decrease, got 5 after 10/],
    [{ x: 0, time: 10 }, /must differ in position or time/],
    [{ toolType: 'mouse' }, /toolType must be the same/],
    [{ toolType: 'brush' }, /toolType must be one of/],
    [{ pressure: 1.5 }, /pressure must be from 0 to 1, got 1.5/],
    [{ pressure: undefined }, /pressure must be given for all inputs or for none/],
    [{ tilt: 91 }, /tilt must be from 0 to 90/],
    [{ tilt: 10 }, /tilt must be given for all/],
    [{ orientation: -1 }, /orientation must be from 0 to 360/],
  ])('refuses %o, alone or in bulk, and changes nothing', (change, message) => {
    const batch = new StrokeInputBatch().add(first);
    expect(() => batch.add({ ...next, ...change })).toThrow(message);
    expect([...batch]).toEqual([first]);
    const empty = new StrokeInputBatch();
    expect(() => empty.add([first, { ...next, ...change }])).toThrow(message);
    expect(empty.size).toBe(0);
  });

  it('takes a pause, a jump, and another batch with the same unit', () => {
    const batch = new StrokeInputBatch().add([first, { ...first, time: 20 }, next]);
    expect([batch.size, batch.duration, batch.toolType]).toEqual([3, 10, 'stylus']);
    expect(new StrokeInputBatch().add(batch).size).toBe(3);
    const begun = new StrokeInputBatch({ unitLength: 1 }).add({ ...first, time: 0 });
    expect(() => begun.add(batch)).toThrow(/unitLength must be the same/);
  });

  it("takes on another's unit while it is empty", () => {
    const { inputs } = InkStroke.from(
      StockBrushes.marker(),
      new StrokeInputBatch({ unitLength: 0.03 }).add(first),
    );
    expect(new StrokeInputBatch().add(inputs).unitLength).toBe(0.03);
    expect(new StrokeInputBatch({ unitLength: 1 }).add(first).clear().add(inputs).unitLength).toBe(0.03);
  });

  it('says which readings it has', () => {
    const readings = (inputs) => {
      const { hasPressure, hasTilt, hasOrientation } = new StrokeInputBatch().add(inputs);
      return [hasPressure, hasTilt, hasOrientation];
    };
    expect(readings([])).toEqual([false, false, false]);
    expect(readings({ ...first, pressure: 0, orientation: 0 })).toEqual([true, false, true]);
    expect(readings({ ...first, pressure: undefined, tilt: 0 })).toEqual([false, true, false]);
  });

  it('is copied by a stroke, whose own inputs cannot change', () => {
    const batch = new StrokeInputBatch().add(first);
    const stroke = InkStroke.from(StockBrushes.marker(), batch);
    batch.add(next);
    expect(stroke.inputs.size).toBe(1);
    expect(() => stroke.inputs.add(next)).toThrow(/cannot change/);
  });
});

it('a stroke takes six numbers wherever it takes a matrix', () => {
  const from = (matrix) => InkStroke.from(StockBrushes.marker(), [first, next], matrix);
  const six = [2, 0, 0, 2, 7, 9];
  const stroke = from(six);
  expect(stroke.bounds).toEqual(from({ a: 2, b: 0, c: 0, d: 2, e: 7, f: 9 }).bounds);
  expect(from().transform(six).bounds).toEqual(stroke.bounds);
  expect([stroke.intersects({ x: 0, y: 0 }), stroke.intersects({ x: 0, y: 0 }, six)]).toEqual([false, true]);
  expect(() => from([2, 0, 0, 2])).toThrow(/strokeToWorld must be a 2D matrix of six finite numbers/);
  expect(() => from([0, 0, 0, 0, 7, 9])).toThrow(/has an inverse/);
});

describe('brushes', () => {
  const behavior = { source: 'pressure', target: 'size', to: [0, 1] };
  it.each([
    [{ size: 0 }, /size must be a number above 0, got 0/],
    [{ size: 2, epsilon: 3 }, /epsilon must be at most the size/],
    [{ colour: 'red' }, /no field "colour"/],
    [{ color: 'blurple' }, /color must be a CSS colour/],
    [{ tip: { scaleX: 0, scaleY: 0 } }, /scaleX or scaleY/],
    [{ tip: { slant: 91 } }, /slant must be from -90 to 90/],
    [{ tip: { particleGapDuration: -1 } }, /particleGapDuration must be at least 0/],
    [{ behaviors: [{ ...behavior, source: 'mood' }] }, /behaviors\[0\].source must be one of/],
    [{ behaviors: [{ ...behavior, from: [1, 1] }] }, /two different numbers/],
    [{ behaviors: [{ ...behavior, source: 'timeSinceEnd', outOfRange: 'repeat' }] }, /one of "clamp", got/],
    [{ behaviors: [{ ...behavior, easing: { steps: 0 } }] }, /behaviors\[0\].easing.*count/],
    [{ texture: { image: 'a.png', mapping: 'stamped' } }, /no particle gap/],
  ])('refuses %j', (options, message) => expect(() => new InkBrush(options)).toThrow(message));

  it('copies and compares by value', () => {
    const tip = new BrushTip({ pinch: 0.5 }).copy({ slant: 10 });
    expect(tip.equals(new BrushTip({ pinch: 0.5, slant: 10 }))).toBe(true);
    const pen = StockBrushes.pressurePen();
    expect(pen.copy({ size: 0.01 }).equals(StockBrushes.pressurePen({ size: 0.01 }))).toBe(true);
    expect(pen.equals(pen.copy({ color: 'red' }))).toBe(false);
    expect(pen.equals(StockBrushes.marker())).toBe(false);
  });
});

describe('copying a brush or tip', () => {
  it('keeps what is undefined, and names changes that are no object', () => {
    const brush = StockBrushes.highlighter({ color: 'red' });
    expect(brush.copy({ color: undefined, size: undefined }).equals(brush)).toBe(true);
    expect(brush.tip.copy({ scaleX: undefined }).scaleX).toBe(0.25);
    expect(() => StockBrushes.marker(8)).toThrow('InkBrush: options must be an object, got 8');
    expect(() => StockBrushes.marker('red')).toThrow('InkBrush: options must be an object, got "red"');
    expect(() => brush.tip.copy(null)).toThrow('BrushTip: options must be an object, got null');
  });
});
