import { Brush, Color, HSLColor, HSVColor } from 'drawscope';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { forAll } from '../../support/figures.js';

test('the channels of a known colour', () => {
  expect(HSVColor.from('#336699')).toMatchObject({
    hue: 210,
    saturation: expect.closeTo(2 / 3),
    value: 0.6,
    alpha: 1,
  });
  expect(HSLColor.from('#336699')).toMatchObject({
    hue: 210,
    saturation: expect.closeTo(0.5),
    lightness: 0.4,
  });
  expect(`${new HSVColor(0, 1, 1).withHue(120).withSaturation(0.5).withValue(0.8).withAlpha(0.2)}`).toBe(
    '#66cc6633',
  );
  expect(`${new HSLColor(0, 1, 1).withHue(120).withSaturation(0.5).withLightness(0.8).withAlpha(0.2)}`).toBe(
    '#b3e6b333',
  );
});

describe.each([
  ['HSVColor', HSVColor],
  ['HSLColor', HSLColor],
])('%s', (name, Model) => {
  test('pinks and magentas have hues below 360, not below 0', () => {
    expect(
      ['magenta', 'deeppink', 'hotpink', 'crimson'].map((color) => Math.round(Model.from(color).hue)),
    ).toEqual([300, 328, 330, 348]);
  });

  test('every colour survives the round trip', () => {
    forAll(fc.integer(), (argb) => Model.from(Color.fromArgb(argb)).toColor().equals(Color.fromArgb(argb)));
    for (const grey of ['black', 'white']) expect(Model.from(grey)).toMatchObject({ hue: 0, saturation: 0 });
  });

  test('is taken wherever a colour is', () => {
    expect(Brush.solid(Model.from('teal')).equals(Brush.solid('teal'))).toBe(true);
  });

  test('hue wraps, and other channels are checked', () => {
    expect([-30, 360, 400].map((hue) => new Model(hue, 1, 1).hue)).toEqual([330, 360, 40]);
    expect(() => new Model(0, 50, 1)).toThrow(`${name}: saturation must be from 0 to 1, got 50`);
    expect([0.5, 4].map((factor) => new Model(0, 1, 1, 0.5).scaleAlpha(factor).alpha)).toEqual([0.25, 1]);
  });

  test('lerp is per channel and clamped, and a missing end is transparent', () => {
    const [a, b] = [new Model(20, 0, 0.5), new Model(300, 1, 1)];
    expect(Model.lerp(a, b, 0.5).equals(new Model(160, 0.5, 0.75))).toBe(true);
    expect(Model.lerp(a, b, 1.5)).toEqual(new Model(80, 1, 1));
    expect([Model.lerp(null, b, 0.25), Model.lerp(a, undefined, 0.25)]).toEqual([
      b.withAlpha(0.25),
      a.withAlpha(0.75),
    ]);
    expect(a.equals(a.withHue(21))).toBe(false);
  });
});
