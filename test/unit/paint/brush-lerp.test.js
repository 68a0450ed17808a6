import { Brush, Color } from 'drawscope';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forAll } from '../../support/figures.js';

const middle = (a, b) => Color.lerp(a, b, 0.5);

test('gradients with as many stops slide them, and move their geometry', () => {
  const from = Brush.radialGradient(
    [
      [0, 'red'],
      [0.25, 'red'],
      [1, 'blue'],
    ],
    { radius: 10 },
  );
  const to = Brush.radialGradient(
    [
      [0, 'red'],
      [0.75, 'gold'],
      [1, 'blue'],
    ],
    { radius: 30 },
  );
  expect(Brush.lerp(from, to, 0.5)).toEqual(
    Brush.radialGradient(['red', middle('red', 'gold'), 'blue'], { radius: 20 }),
  );
  expect([Brush.lerp(from, to, -1), Brush.lerp(from, to, 1)]).toEqual([from, to]);
});

test('a colour becomes a gradient, and a transparent end brings no grey', () => {
  const gradient = Brush.sweepGradient(['red', 'lime', 'blue']);
  expect(Brush.lerp('white', gradient, 0.5)).toEqual(
    Brush.sweepGradient(['red', 'lime', 'blue'].map((color) => middle('white', color))),
  );
  expect(Brush.lerp('red', 'transparent', 0.5)).toEqual(Brush.solid('#ff000080'));
});

test('what has no halfway cross-fades', () => {
  const from = Brush.horizontalGradient(['red', 'blue']);
  const to = Brush.horizontalGradient(['red', 'blue'], { endX: 50 });
  const fadedFrom = Brush.horizontalGradient(['#ff0000cc', '#0000ffcc']);
  expect(Brush.lerp(from, to, 0.2)).toEqual(
    Brush.composite(fadedFrom, Brush.horizontalGradient(['#ff000033', '#0000ff33'], { endX: 50 }), 'plus'),
  );
  const image = Brush.image('a.png');
  expect(Brush.lerp(from, image, 0.2)).toEqual(
    Brush.composite(fadedFrom, Brush.composite(image, '#00000033', 'dstIn'), 'plus'),
  );
});

test('fading from a fade, again and again, stays within the limit on composites', () => {
  const parts = (spec) => (spec.kind === 'composite' ? parts(spec.dst) + parts(spec.src) : 1);
  let brush = Brush.solid('red');
  for (let i = 0; i < 100; i++) brush = Brush.lerp(brush, Brush.image(`${i}.png`), 0.3);
  expect(parts(brush.spec)).toBeLessThanOrEqual(16);
});

/** The premultiplied colour of a gradient at `x`. */
function sample({ spec: { ramp } }, x) {
  const next = ramp.offsets.findIndex((offset) => offset > x);
  const t = (x - ramp.offsets[next - 1]) / (ramp.offsets[next] - ramp.offsets[next - 1]);
  const channel = (rgba, shift) => (shift === 24 ? 1 : ((rgba >> shift) & 255) / 255) * (rgba >>> 24);
  return [0, 8, 16, 24].map(
    (shift) => channel(ramp.colors[next - 1], shift) * (1 - t) + channel(ramp.colors[next], shift) * t,
  );
}

test('with any stops, hard ones too, it starts as one gradient and ends as the other', () => {
  const stop = fc.tuple(
    fc.nat(8).map((n) => n / 8),
    fc.integer().map((argb) => Color.fromArgb(argb)),
  );
  const gradient = fc
    .array(stop, { minLength: 1, maxLength: 6 })
    .map((stops) => Brush.linearGradient(stops.sort((a, b) => a[0] - b[0])));
  forAll(gradient, gradient, fc.nat(15), (from, to, place) => {
    const x = (place + 0.5) / 16;
    for (const [t, end] of [
      [1e-7, from],
      [1 - 1e-7, to],
    ]) {
      const between = Brush.lerp(from, to, t);
      const { offsets } = between.spec.ramp;
      expect([offsets[0], offsets.at(-1), offsets]).toEqual([0, 1, offsets.toSorted((a, b) => a - b)]);
      sample(between, x).forEach((value, i) => expect(Math.abs(value - sample(end, x)[i])).toBeLessThan(1.1));
    }
  });
});
