import { Color } from 'drawscope';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cssColor, damagedCssColor } from '../../support/css-colors.js';
import { forAll } from '../../support/figures.js';
import { fuzz } from '../../support/fuzz.js';

const anyColor = fc.integer().map((argb) => Color.fromArgb(argb));

test.each([
  ['RebeccaPurple', '#663399'],
  [' transparent\n', '#00000000'],
  ['#f0a', '#ff00aa'],
  ['#F0A8', '#ff00aa88'],
  ['#fedcba98', '#fedcba98'],
  ['rgba(255, 127.5, -4, .5)', '#ff800080'],
  ['rgb(100% 50% none / 20%)', '#ff800033'],
  ['hsl(-0.25turn 100% 50%)', '#8000ff'],
  ['hwb(120 60% 60%)', '#808080'],
  ['lab(54.29 80.8 69.89)', '#ff0000'],
  ['oklch(62.8% 0.2577 29.23)', '#ff0000'],
  ['color(display-p3 0 1 0)', '#00ff00'],
  ['rgb(1e999 -1e999 0)', '#ff0000'],
  ['hsl(1e68, 100%, 50%)', '#ff0000'],
  ['hsl(120 150% 40%)', '#00cc00'],
  [0x12abef, '#12abef'],
  [0, '#000000'],
])('%j is %s', (value, expected) => {
  expect(Color.from(value).toString()).toBe(expected);
});

test.each([
  '',
  'bleu',
  '#12',
  '#12345',
  'rgb(1, 2)',
  'rgb(1, 2, 3',
  'rgb(1, 2%, 3)',
  'red blue',
  'constructor',
  'color(constructor 1 1 1)',
  'currentcolor',
  -1,
  1.5,
  0x1000000,
  NaN,
  null,
  undefined,
  {},
  true,
])('%j is refused', (value) => {
  expect(() => Color.from(value)).toThrow(/^Color.from: color must be a CSS colour.*, got /);
});

test('any text gives a colour or a clear error, and the same one twice', () => {
  const text = fc.oneof(cssColor, damagedCssColor, fc.string({ unit: 'binary' }));
  const holds = (value) => {
    const color = Color.tryParse(value);
    if (color) expect(Color.parse(value).equals(Color.parse(color.toString()))).toBe(true);
    else expect(() => Color.parse(value)).toThrow('Color.parse: text must be a CSS colour, got "');
  };
  fc.assert(fc.property(text, holds), fuzz(4000, 5));
});

test('more strings than the cache holds are all read right', () => {
  const wrong = [];
  for (let i = 0; i < 300_000; i++) {
    const [r, g, b] = [i % 250, Math.floor(i / 250) % 240, Math.floor(i / 60_000)];
    if (Color.parse(`rgb(${r} ${g} ${b})`).toArgb() !== 0xff000000 + (r << 16) + (g << 8) + b) wrong.push(i);
  }
  expect(wrong).toEqual([]);
});

test('a megabyte of text is read in one pass', () => {
  const long = (piece) => piece.repeat(1e6);
  expect(Color.parse(`rgb(${long('9')} 0.${long('0')} 0${long(' ')})`).toString()).toBe('#ff0000');
  for (const text of [long('('), `(${long(' ')}`, `#${long('f')}`, long('/*'), long('a')])
    expect(Color.tryParse(text)).toBeNull();
});

test('channels', () => {
  const color = Color.fromArgb(0x33ff8001);
  expect([color.red, color.green, color.blue, color.alpha, color.toArgb()]).toEqual([
    255, 128, 1, 0.2, 0x33ff8001,
  ]);
  expect(color.withAlpha(1).toArgb()).toBe(0xffff8001);
  expect(
    [Color.fromRgb(255, 128, 1, 0.2), color.withAlpha(0), '#ff800133'].map((other) => color.equals(other)),
  ).toEqual([true, false, false]);
  expect(() => color.withAlpha(2)).toThrow('Color.withAlpha: alpha must be from 0 to 1, got 2');
  expect(() => Color.fromArgb(2 ** 32)).toThrow('got 4294967296');
});

test('luminance and compositing', () => {
  expect(['black', 'white', 'lime', 'gray'].map((name) => Color.parse(name).luminance.toFixed(4))).toEqual([
    '0.0000',
    '1.0000',
    '0.7152',
    '0.2159',
  ]);
  expect(`${Color.parse('#ff000033').compositeOver('blue')}`).toBe('#3300cc');
  expect(`${Color.parse('#ff000080').compositeOver('#0000ff80')}`).toBe('#aa0055c0');
  expect(`${Color.parse('#ff000080').compositeOver('transparent')}`).toBe('#ff000080');
});

test('lerp runs through Oklab, with alpha on its own and t clamped', () => {
  expect(`${Color.lerp('black', 'white', 0.5)}`).toBe('#636363');
  expect(`${Color.lerp('red', '#0000ff00', 0.5)}`).toBe('#8c53a280');
  forAll(anyColor, anyColor, (a, b) => Color.lerp(a, b, -1).equals(a) && Color.lerp(a, b, 2).equals(b));
});

test('new Color says what to call instead', () => {
  expect(() => new Color(0xff0000)).toThrow(/Color\.from/);
});
