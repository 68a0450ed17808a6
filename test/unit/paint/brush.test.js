import { AffineTransform, Brush, Color } from 'drawscope';
import { expect, test } from 'vitest';

const RED_BLUE = ['red', 'blue'];
const texture = () => ({ isTexture: true, width: 8, height: 4 });

test.each([
  [['red', 'lime', 'blue'], [0, 0.5, 1], 'red lime blue'],
  [['red'], [0, 1], 'red red'],
  [
    [
      [0.2, 'red'],
      [0.8, 'blue'],
    ],
    [0, 0.2, 0.8, 1],
    'red red blue blue',
  ],
  [
    [
      [0, 'red'],
      [0.5, 'red'],
      [0.5, 'blue'],
      [1, 'blue'],
    ],
    [0, 0.5, 0.5, 1],
    'red red blue blue',
  ],
  [
    [
      [-1, 'red'],
      [0.6, 'lime'],
      [0.3, 'blue'],
      [7, 'red'],
    ],
    [0, 0.6, 0.6, 1],
    'red lime blue red',
  ],
  [[[1, 'red']], [0, 1], 'red red'],
])('the stops %j are normalised', (stops, offsets, colors) => {
  expect(Brush.sweepGradient(stops).spec.ramp).toEqual({
    offsets,
    colors: colors.split(' ').map((name) => Color.parse(name).rgba),
  });
});

test('defaults follow the area', () => {
  expect(Brush.linearGradient(RED_BLUE).spec).toMatchObject({
    x0: 0,
    y0: 0,
    x1: Infinity,
    y1: Infinity,
    tileMode: 'clamp',
    relativeTo: 'area',
  });
  expect(Brush.horizontalGradient(RED_BLUE, { startX: 3 }).spec).toMatchObject({
    x0: 3,
    y0: 0,
    x1: Infinity,
    y1: 0,
  });
  expect(Brush.verticalGradient(RED_BLUE, { endY: 9 }).spec).toMatchObject({ x0: 0, y0: 0, x1: 0, y1: 9 });
  expect(Brush.radialGradient(RED_BLUE).spec).toMatchObject({ x: NaN, y: NaN, radius: Infinity });
  expect(Brush.image('a.png', { tileMode: 'mirror', tileModeY: 'decal' }).spec).toMatchObject({
    tileModeX: 'mirror',
    tileModeY: 'decal',
    filterQuality: 'low',
  });
});

test('brushes are equal exactly when made from the same values', () => {
  const [first, second] = [texture(), texture()];
  const make = () => [
    Brush.solid('red'),
    Brush.linearGradient(RED_BLUE),
    Brush.linearGradient(['red', 'lime']),
    Brush.linearGradient(RED_BLUE, { tileMode: 'mirror' }),
    Brush.linearGradient(RED_BLUE, { relativeTo: 'shape' }),
    Brush.radialGradient(RED_BLUE),
    Brush.sweepGradient(RED_BLUE),
    Brush.sweepGradient(RED_BLUE, { center: { x: 0, y: 0 } }),
    Brush.image(first),
    Brush.image(second),
    Brush.image(first, { transform: AffineTransform.scale(2) }),
    Brush.composite(Brush.sweepGradient(RED_BLUE), 'red', 'xor'),
    Brush.composite('red', Brush.sweepGradient(RED_BLUE), 'xor'),
  ];
  make().forEach((a, i) => make().forEach((b, j) => expect(a.equals(b), `${i} and ${j}`).toBe(i === j)));
});

test('changing an argument afterwards changes nothing', () => {
  const transform = { ...AffineTransform.identity };
  const brush = Brush.image('a.png', { transform });
  transform.e = 5;
  expect(brush.equals(Brush.image('a.png'))).toBe(true);
});

test('an image scaled to nothing paints nothing', () => {
  expect(
    Brush.image('a.png', { transform: AffineTransform.scale(0) }).equals(Brush.solid('transparent')),
  ).toBe(true);
});

test.each([
  [Brush.linearGradient(RED_BLUE, { start: { x: 30, y: 5 }, end: { x: 10, y: Infinity } }), 20, undefined],
  [Brush.radialGradient(RED_BLUE, { radius: 7 }), 14, 14],
  [Brush.radialGradient(RED_BLUE), undefined, undefined],
  [Brush.image(texture(), { transform: AffineTransform.rotate(90).scale(2) }), 8, 16],
  [Brush.image('a.png'), undefined, undefined],
])('intrinsic size %#', (brush, width, height) => {
  expect(brush.intrinsicSize).toEqual({ width, height });
});

test('a composite holds at most 16 brushes, however they nest', () => {
  let brush = Brush.solid('red');
  for (let i = 0; i < 4; i++) brush = Brush.composite(brush, brush);
  expect(() => Brush.composite(brush, 'red')).toThrow('must be at most 16, got 17');
});

test.each([
  [
    () => Brush.linearGradient([]),
    'Brush.linearGradient: stops must be a list of at least one colour, got []',
  ],
  [() => Brush.sweepGradient(['red', 'bleu']), /stops\[1] must be .*got "bleu"/],
  [() => Brush.sweepGradient([[0, 'red'], 'blue']), 'stops[1] must be an [offset, colour] pair'],
  [() => Brush.sweepGradient([[NaN, 'red']]), 'got [NaN, "red"]'],
  [() => Brush.radialGradient(RED_BLUE, { radius: NaN }), /radius must be .*got NaN/],
  [() => Brush.radialGradient(RED_BLUE, { center: null }), 'center.x must be'],
  [() => Brush.radialGradient(RED_BLUE, { centre: { x: 0, y: 0 } }), /one of "center".*got "centre"/],
  [() => Brush.verticalGradient(RED_BLUE, { endY: -Infinity }), /endY must be .*got -Infinity/],
  [() => Brush.linearGradient(RED_BLUE, { tileMode: 'repeat' }), /"repeated".*got "repeat"/],
  [() => Brush.linearGradient(RED_BLUE, null), 'options must be an object, got null'],
  [() => Brush.image({ width: 1, height: 1 }), 'image must be a URL'],
  [() => Brush.image('a.png', { transform: {} }), 'transform.a must be a finite number'],
  [() => Brush.composite('red', undefined), 'src must be a Brush or a colour, got undefined'],
])('bad input %#', (make, message) => {
  expect(make).toThrow(message);
});
